/** A tab stop. Without snippets it becomes `plain`, or nothing. */
export interface Placeholder {
  readonly hint: string;
  readonly plain?: string;
}

/** Text to insert. In it, a tab stands for one level of indentation from the cursor's line. */
export type Snippet = readonly (string | Placeholder)[];

/** A body on lines of its own, with the cursor in it. */
export const BODY: Snippet = [' {\n\t', { hint: 'code' }, '\n}'];

const RESERVED = new Set(
  `as associatedtype break case catch class continue default defer deinit do else enum extension fallthrough false
  fileprivate for func guard if import in init inout internal is let nil operator precedencegroup private protocol
  public repeat rethrows return static struct subscript super switch throw throws true try typealias var where while`.split(
    /\s+/,
  ),
);

/** A name as source must spell it where a keyword could stand. */
export function escapedName(name: string): string {
  return RESERVED.has(name) ? `\`${name}\`` : name;
}

/** A label or a parameter's name, which every other keyword may be as it is. */
export function escapedLabel(label: string): string {
  return label === 'inout' ? '`inout`' : label;
}

export function separated(items: readonly Snippet[], separator: string): Snippet {
  const parts: Snippet[number][] = [];
  for (const item of items) {
    if (parts.length) parts.push(separator);
    parts.push(...item);
  }
  return parts;
}

const SPECIAL_IN_TEXT = /[$\\]/g;
const SPECIAL_IN_HINT = /[$\\}]/g;

/** In the LSP's syntax. */
export function snippetText(snippet: Snippet): string {
  let stop = 0;
  let text = '';
  for (let index = 0; index < snippet.length; index++) {
    const part = snippet[index] as Snippet[number];
    if (typeof part === 'string') text += escaped(part, SPECIAL_IN_TEXT);
    else text += `\${${++stop}:${escaped(part.hint, SPECIAL_IN_HINT)}}`;
  }
  return text;
}

function escaped(text: string, special: RegExp): string {
  // A failed test and a replacement both leave the pattern at its start.
  return text !== '' && special.test(text) ? text.replace(special, '\\$&') : text;
}

export function plainText(snippet: Snippet): string {
  let text = '';
  for (let index = 0; index < snippet.length; index++) {
    const part = snippet[index] as Snippet[number];
    text += typeof part === 'string' ? part : (part.plain ?? '');
  }
  return text;
}
