import type { MarkupContent, MarkupKind } from 'vscode-languageserver';

/** Code spans and fenced blocks, whose text Markdown leaves alone. */
const CODE = /^ {0,3}(`{3,})[^`\n]*\n[^]*?^ {0,3}\1`* *$|(?<![`\\])(`+)(?!`)(?:[^\n`]|(?!\2)`)+\2(?!`)/gm;

/** A declaration and a doc comment, in the format that the client likes best. */
export function markup(
  formats: readonly MarkupKind[] | undefined,
  code?: string,
  documentation?: string,
): MarkupContent {
  const kind = formats?.[0] === 'markdown' ? 'markdown' : 'plaintext';
  const parts =
    kind === 'markdown' ? [code && fenced(code), documentation && inert(documentation)] : [code, documentation];
  return { kind, value: parts.filter(Boolean).join('\n\n') };
}

/** The fence is longer than any run of backticks in the code. */
function fenced(code: string): string {
  const longest = (code.match(/`+/g) ?? []).reduce((length, run) => Math.max(length, run.length), 2);
  const fence = '`'.repeat(longest + 1);
  return `${fence}swift\n${code}\n${fence}`;
}

/** A doc comment is Markdown, and keeps its lists, emphasis and code. Its HTML, links and images stay text. */
function inert(documentation: string): string {
  const escape = (prose: string): string =>
    prose.replace(/\\[!-/:-@[-`{-~]|[\\<[\]`]|~(?=~~)/g, (found) => (found.length > 1 ? found : `\\${found}`));
  let [text, end] = ['', 0];
  for (const { 0: code, index } of documentation.matchAll(CODE)) {
    text += escape(documentation.slice(end, index)) + code;
    end = index + code.length;
  }
  return text + escape(documentation.slice(end));
}
