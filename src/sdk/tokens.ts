export interface Token {
  readonly text: string;
  /** What the spaces and comments before it come to. */
  readonly gap: '' | ' ' | '\n';
  readonly line: number;
}

const SPACE = /(?:\s|\/\/.*)+/y;
const STRING_START = /(#*)("""|")/y;
const WORD_OR_SIGN = /`[^`\n]*`|[@#.]?[\p{L}\p{M}\p{N}_$]+|->|==|[^]/uy;
const COMMENT_MARK = /\/\*|\*\//g;

/** Enough of a lexer to find where an interface's declarations and bodies end. */
export function tokenize(source: string): Token[] {
  const tokens: Token[] = [];
  let gap: Token['gap'] = '';
  let line = 1;
  for (let start = 0; start < source.length;) {
    const triviaEnd = source.startsWith('/*', start) ? endOfComment(source, start) : endOfMatch(SPACE, source, start);
    const end = triviaEnd ?? endOfString(source, start) ?? endOfMatch(WORD_OR_SIGN, source, start) ?? source.length;
    const text = source.slice(start, end);
    const lineBreaks = text.includes('\n') ? text.split('\n').length - 1 : 0;
    if (triviaEnd === undefined) {
      tokens.push({ text, gap, line });
      gap = '';
    } else if (gap !== '\n') {
      gap = lineBreaks > 0 ? '\n' : ' ';
    }
    line += lineBreaks;
    start = end;
  }
  return tokens;
}

function endOfMatch(pattern: RegExp, source: string, start: number): number | undefined {
  pattern.lastIndex = start;
  return pattern.test(source) ? pattern.lastIndex : undefined;
}

function endOfComment(source: string, start: number): number {
  let depth = 0;
  COMMENT_MARK.lastIndex = start;
  for (let mark = COMMENT_MARK.exec(source); mark; mark = COMMENT_MARK.exec(source)) {
    depth += mark[0] === '/*' ? 1 : -1;
    if (depth === 0) return COMMENT_MARK.lastIndex;
  }
  return source.length;
}

function endOfString(source: string, start: number): number | undefined {
  STRING_START.lastIndex = start;
  const [opener, hashes = '', quotes = ''] = STRING_START.exec(source) ?? [];
  if (opener === undefined) return undefined;
  // Inside an interpolation only parentheses count, so that its own quotes do not end the string.
  let parentheses = 0;
  for (let offset = start + opener.length; offset < source.length; offset++) {
    const character = source[offset];
    if (character === '\n' && quotes === '"') return offset;
    if (parentheses > 0) parentheses += Number(character === '(') - Number(character === ')');
    else if (source.startsWith(quotes + hashes, offset)) return offset + opener.length;
    else if (source.startsWith(`\\${hashes}`, offset)) {
      offset += hashes.length + 1;
      if (source[offset] === '(') parentheses = 1;
    }
  }
  return source.length;
}
