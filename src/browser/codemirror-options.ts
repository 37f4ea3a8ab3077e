import { type Completion, insertCompletionText, pickedCompletion, snippet } from '@codemirror/autocomplete';
import type { CompletionItem, ItemKind } from '../ide/api.js';

/** The kinds that CodeMirror has icons for. */
const ICONS: Readonly<Record<ItemKind, string>> = {
  keyword: 'keyword',
  literal: 'constant',
  operator: 'function',
  module: 'namespace',
  pattern: 'text',
  struct: 'class',
  class: 'class',
  actor: 'class',
  enum: 'enum',
  protocol: 'interface',
  typealias: 'type',
  associatedtype: 'type',
  genericParameter: 'type',
  function: 'function',
  method: 'method',
  initializer: 'method',
  subscript: 'method',
  variable: 'variable',
  property: 'property',
  case: 'enum',
  macro: 'function',
  precedenceGroup: 'type',
};

/** `erased` counts the characters that the item replaces before the typed word, as `?.` replaces the dot. */
export function optionOf(item: CompletionItem, erased: number): Completion {
  return {
    label: item.name,
    displayLabel: item.label,
    detail: item.type,
    type: item.deprecated ? `${ICONS[item.kind]} deprecated` : ICONS[item.kind],
    apply(view, completion, from, to) {
      if (item.additionalEdit) {
        const { range, text } = item.additionalEdit;
        const offset = view.state.doc.line(range.start.line + 1).from + range.start.character;
        view.dispatch({ changes: { from: offset, insert: text } });
        [from, to] = [from + text.length, to + text.length];
      }
      const template = templateOf(item.insert);
      if (template !== undefined) return snippet(template)(view, completion, from - erased, to);
      const insertion = insertCompletionText(view.state, item.plainInsert, from - erased, to);
      view.dispatch({ ...insertion, annotations: pickedCompletion.of(completion) });
    },
  };
}

const SNIPPET_PART = /\$\{(\d+):((?:\\.|[^\\}])*)\}|(?:\\.|[^$\\])+/gs;

/** An LSP snippet in CodeMirror's syntax, unless it has no tab stop. */
export function templateOf(insert: string): string | undefined {
  let hasStops = false;
  const template = insert.replace(SNIPPET_PART, (text, stop: string | undefined, hint: string) => {
    // To CodeMirror a brace is special only after these characters, and a hint can hold none.
    if (stop === undefined) return unescaped(text).replace(/(?<=[$#])\{|(?<=\\)[{}]/g, '\\$&');
    hasStops = true;
    return `\${${stop}:${unescaped(hint).replace(/[{}]/g, '')}}`;
  });
  // One more stop lets Tab leave the last argument for the end of the call.
  return hasStops ? `${template}\${}` : undefined;
}

function unescaped(text: string): string {
  return text.replace(/\\([$\\}])/g, '$1');
}

/** The starts and ends of the parts of `label` that spell `prefix`: one run if there is one, or else single letters. */
export function matchedRanges(prefix: string, label: string): number[] {
  const [wanted, text] = [prefix.toLowerCase(), label.toLowerCase()];
  const ranges: number[] = [];
  for (const part of wanted && text.includes(wanted) ? [wanted] : wanted) {
    const start = text.indexOf(part, ranges.at(-1));
    if (start < 0) return [];
    ranges.push(start, start + part.length);
  }
  return ranges;
}
