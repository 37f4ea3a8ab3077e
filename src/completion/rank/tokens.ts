/*
 * Ranking compares the text before the cursor with other text, in this file and in public code. It reads both as flat
 * lists of tokens without comments, so that neither comments nor blank lines can change the order of a list.
 *
 * A token is a word, one character of punctuation, `NEWLINE`, `STRING` or `NUMBER`.
 */

export const NEWLINE = '\n';
export const STRING = '"';
export const NUMBER = '0';

const MULTILINE_QUOTE = '"""';
const [LINE_FEED, CARRIAGE_RETURN, SPACE, QUOTE, HASH] = [10, 13, 32, 34, 35];
const [OPEN_PAREN, CLOSE_PAREN, STAR, SLASH, BACKSLASH, BACKTICK] = [40, 41, 42, 47, 92, 96];
const BYTE_ORDER_MARK = 0xfeff;
/** Code with its indentation and comments has about so many characters for each token. */
const CHARACTERS_PER_TOKEN = 6;
const SPARE_TOKENS = 50;
const REST_OF_LINE = /[^\r\n]*/y;

const [OTHER, DIGIT, LETTER] = [0, 1, 2];
/** Any other character is a letter. */
const ASCII_CLASSES = Uint8Array.from({ length: 128 }, (_, code) => {
  const character = String.fromCharCode(code);
  return /\d/.test(character) ? DIGIT : /[\w$]/.test(character) ? LETTER : OTHER;
});

const isLineEnd = (code: number): boolean => code === LINE_FEED || code === CARRIAGE_RETURN;

export const isWord = (token: string | undefined): token is string =>
  !!token && (ASCII_CLASSES[token.charCodeAt(0)] ?? LETTER) === LETTER;

/** The tokens on both sides of the word at the cursor. */
export interface TokenWindow {
  readonly tokens: readonly string[];
  /** The index of the first token after the cursor. */
  readonly cursor: number;
}

/** A string literal whose interpolation is being read, and the parentheses that are open in that. */
interface Interpolation {
  readonly closer: string;
  depth: number;
}

export function tokenize(text: string): string[] {
  return scan(text, [], [], Infinity);
}

/** Up to `before` tokens from the end of `textBefore`, and up to `after` from the start of `textAfter`. */
export function tokensAround(textBefore: string, textAfter: string, before: number, after: number): TokenWindow {
  const open: Interpolation[] = [];
  let tokens: string[] = [];
  // Reads backwards in parts, each long enough for the tokens that are still wanted. Comments may make it too short.
  for (let end = textBefore.length, parts = 1; end > 0 && tokens.length <= before; parts++) {
    const length = (before - tokens.length + SPARE_TOKENS) * CHARACTERS_PER_TOKEN * parts;
    const text = length >= end ? textBefore.slice(0, end) : fromCodeLine(textBefore.slice(end - length, end));
    const earlier = scan(text, [], end === textBefore.length ? open : [], Infinity);
    if (earlier.at(-1) === NEWLINE && tokens[0] === NEWLINE) earlier.pop();
    tokens = earlier.concat(tokens);
    end -= text.length;
  }
  tokens = tokens.slice(-before);
  return { cursor: tokens.length, tokens: tokens.concat(scan(textAfter, [], open, after)) };
}

/** Text that is cut from a file may begin inside a line, a block comment or a multi-line string. This skips that part. */
function fromCodeLine(cut: string): string {
  let text = cut.slice(cut.search(/[\r\n]/) + 1);
  const [opened, closed] = [text.indexOf('/*'), text.indexOf('*/')];
  if (closed >= 0 && (opened < 0 || closed < opened)) text = text.slice(closed + 2);
  const parts = text.split(MULTILINE_QUOTE);
  return parts.length % 2 ? text : text.slice(text.indexOf(MULTILINE_QUOTE) + MULTILINE_QUOTE.length);
}

function scan(text: string, tokens: string[], open: Interpolation[], limit: number): string[] {
  let at = 0;
  for (const { length } = text; at < length && tokens.length < limit;) {
    const start = at;
    const code = text.charCodeAt(at++);
    if (code === SPACE) continue;
    if (code === LINE_FEED || code === CARRIAGE_RETURN) {
      if (tokens.length === 0 || tokens[tokens.length - 1] !== NEWLINE) tokens.push(NEWLINE);
    } else if (code <= SPACE || code === BACKTICK || code === BYTE_ORDER_MARK) continue;
    else if (code === QUOTE || (code === HASH && /^#+"/.test(text.slice(start, start + 8)))) {
      tokens.push(STRING);
      const quote = text.indexOf('"', start);
      const quotes = text.startsWith(MULTILINE_QUOTE, quote) ? MULTILINE_QUOTE : '"';
      at = scanString(text, quote + quotes.length, quotes + text.slice(start, quote), tokens, open);
    } else if (ASCII_CLASSES[code] !== OTHER) {
      while (at < length && ASCII_CLASSES[text.charCodeAt(at)] !== OTHER) at++;
      tokens.push(ASCII_CLASSES[code] === DIGIT ? NUMBER : text.slice(start, at));
    } else if (code === SLASH && text.charCodeAt(at) === SLASH) {
      REST_OF_LINE.lastIndex = at;
      REST_OF_LINE.test(text);
      at = REST_OF_LINE.lastIndex;
    } else if (code === SLASH && text.charCodeAt(at) === STAR) at = endOfBlockComment(text, at + 1);
    else {
      tokens.push(text.charAt(start));
      const interpolation = open.length > 0 ? open.at(-1) : undefined;
      if (interpolation && code === OPEN_PAREN) interpolation.depth++;
      else if (interpolation && code === CLOSE_PAREN && interpolation.depth-- === 0) {
        open.pop();
        at = scanString(text, at, interpolation.closer, tokens, open);
      }
    }
  }
  return tokens;
}

/** Returns where code goes on: after the `closer`, at the end of an unclosed line, or inside an interpolation. */
function scanString(text: string, start: number, closer: string, tokens: string[], open: Interpolation[]): number {
  const isMultiline = closer.startsWith(MULTILINE_QUOTE);
  const hashes = closer.slice(isMultiline ? MULTILINE_QUOTE.length : 1);
  for (let at = start; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === QUOTE && text.startsWith(closer, at)) return at + closer.length;
    if (!isMultiline && isLineEnd(code)) return at;
    if (code !== BACKSLASH || !text.startsWith(hashes, at + 1)) continue;
    at += hashes.length + 1;
    if (text.charCodeAt(at) !== OPEN_PAREN) continue;
    tokens.push('(');
    open.push({ closer, depth: 0 });
    return at + 1;
  }
  return text.length;
}

/** Block comments nest. */
function endOfBlockComment(text: string, start: number): number {
  const delimiter = /\/\*|\*\//g;
  delimiter.lastIndex = start;
  for (let depth = 1, match; (match = delimiter.exec(text));) {
    depth += match[0] === '/*' ? 1 : -1;
    if (depth === 0) return delimiter.lastIndex;
  }
  return text.length;
}
