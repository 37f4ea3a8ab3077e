/** Where the longer lexical forms end. Each function takes the offset at which its form begins. */
import { endOfLine, endOfMatch, indentAt, isLineBreak, continuesOperator, isSpace } from './characters.js';

/** How far a regex literal, a placeholder or a backticked name is looked for, so that long lines stay cheap. */
export const MAX_INLINE_LENGTH = 1000;

const COMMENT_DELIMITER = /\/\*|\*\//g;

/** Nothing when the comment is not closed. */
export function endOfBlockComment(text: string, at: number): number | undefined {
  COMMENT_DELIMITER.lastIndex = at;
  let depth = 0;
  while (COMMENT_DELIMITER.test(text)) {
    depth += text[COMMENT_DELIMITER.lastIndex - 1] === '*' ? 1 : -1;
    if (depth === 0) return COMMENT_DELIMITER.lastIndex;
  }
  return undefined;
}

const BLANK = /\s*/y;
const DECLARATION_LINE =
  /(?:@\w|(?:public|private|fileprivate|internal|open|static|final|override|mutating|func|init|subscript|var|let|case|struct|class|enum|actor|protocol|extension|typealias|import)\b)/y;

/** An unclosed comment or string ends before the first line that is indented less, or as much and declares. */
export function endOfUnclosed(text: string, at: number, indent: number): number {
  for (let end = endOfLine(text, at); ;) {
    const first = endOfMatch(BLANK, text, end);
    if (first >= text.length) return text.length;
    let lineStart = first;
    while (!isLineBreak(text.charCodeAt(lineStart - 1))) lineStart--;
    const width = indentAt(text, lineStart);
    if (width < indent || (width === indent && endOfMatch(DECLARATION_LINE, text, first) > first)) return end;
    end = endOfLine(text, first);
  }
}

/** `/…/`. Nothing when the slash is an operator, as in `reduce(1, /)` and `/Route.home`. */
export function endOfBareRegex(text: string, at: number): number | undefined {
  if (isSpace(text.charCodeAt(at + 1))) return undefined;
  const limit = Math.min(text.length, at + MAX_INLINE_LENGTH);
  let [groups, classes] = [0, 0];
  for (let end = at + 1; end < limit && !isLineBreak(text.charCodeAt(end)); end++) {
    const character = text[end];
    if (character === '\\') end++;
    else if (character === '/') return text[end - 1] === ' ' && text[end - 2] !== '\\' ? undefined : end + 1;
    else if (character === '[') classes++;
    else if (character === ']') classes = Math.max(0, classes - 1);
    else if (classes === 0 && character === '(') groups++;
    else if (classes === 0 && character === ')' && --groups < 0) break;
  }
  return undefined;
}

/** Only an operator that begins with a dot may hold more of them. A comment or a placeholder ends it. */
export function endOfOperator(text: string, at: number): number {
  const takesDots = text[at] === '.';
  let end = at + 1;
  for (; continuesOperator(text.charCodeAt(end)) || (takesDots && text[end] === '.'); end++) {
    if (text.startsWith('//', end) || text.startsWith('/*', end) || text.startsWith('<#', end)) break;
  }
  return end;
}

const NUMBER = /0x[\da-fA-F_]+(?:\.[\da-fA-F_]+)?[pP][-+]?\d+|\d[\d_]*(?:\.\d[\d_]*)?(?:[eE][-+]?\d)?\w*/y;

export const endOfNumber = (text: string, at: number): number => endOfMatch(NUMBER, text, at);

const CONDITION_LINE = /[^\r\n/]*/y;
const CONDITION_JOINT = /\s*(?:&&|\|\||\))/y;

/** A condition goes on in the next line after an operator or an open parenthesis, and before one. */
export function endOfCondition(text: string, at: number): number {
  for (;;) {
    const end = endOfMatch(CONDITION_LINE, text, at);
    const next = endOfMatch(BLANK, text, end);
    const isJoined = endOfMatch(CONDITION_JOINT, text, end) > end;
    const isOpen = /(?:&&|\|\||(?:^|[\s!])\()$/.test(text.slice(at, end).trimEnd()) && text[next] !== '#';
    if (next === end || !(isJoined || isOpen)) return end;
    at = next;
  }
}

/** Where the next character that is not space lies. */
export const endOfBlank = (text: string, at: number): number => endOfMatch(BLANK, text, at);
