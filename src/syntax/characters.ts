/** The classes of characters. Those of a word come first, so that one comparison tells them. */
export const LETTER = 0;
export const DIGIT = 1;
export const OPERATOR = 2;
export const SPACE = 3;
const OTHER = 4;

const ASCII_CLASSES = Uint8Array.from({ length: 128 }, (_, code) => {
  const character = String.fromCharCode(code);
  if (/[A-Za-z_$]/.test(character)) return LETTER;
  if (/\d/.test(character)) return DIGIT;
  if (/[-/=+!*%<>&|^~?]/.test(character)) return OPERATOR;
  return code <= 32 || code === 127 ? SPACE : OTHER;
});

const UNICODE_OPERATOR =
  /[\xa1-\xa7\xa9\xab\xac\xae\xb0\xb1\xb6\xbb\xbf\xd7\xf7\u2016\u2017\u2020-\u2027\u2030-\u203e\u2041-\u2053\u2055-\u205e\u2190-\u23ff\u2500-\u2775\u2794-\u2bff\u2e00-\u2e7f\u3001-\u3003\u3008-\u3020\u3030]/;

/** Also the byte-order mark, curly quotes and what undecodable bytes become: none is part of a name. */
const UNICODE_SPACE = /[\s\x80-\x9f\u2018-\u201f\ufffd-\uffff]/;

export function classOf(code: number): number {
  if (code < 128) return ASCII_CLASSES[code] ?? OTHER;
  if (Number.isNaN(code)) return OTHER;
  const character = String.fromCharCode(code);
  return UNICODE_SPACE.test(character) ? SPACE : UNICODE_OPERATOR.test(character) ? OPERATOR : LETTER;
}

export const LINE_FEED = 10;
export const CARRIAGE_RETURN = 13;

export const isLineBreak = (code: number): boolean => code === LINE_FEED || code === CARRIAGE_RETURN;
export const isSpace = (code: number): boolean => classOf(code) === SPACE;
export const isDigit = (code: number): boolean => code >= 48 && code <= 57;
export const isOperatorCharacter = (code: number): boolean => classOf(code) === OPERATOR;

/** Combining marks too: a decomposed `≠` is an `=` and one of them. */
export function continuesOperator(code: number): boolean {
  return isOperatorCharacter(code) || (code > 127 && /\p{M}/u.test(String.fromCharCode(code)));
}

export const isWordCharacter = (code: number): boolean => classOf(code) <= DIGIT;

/** Most of a file's characters pass through here, so it makes no call for one in ASCII. */
export function endOfWord(text: string, at: number): number {
  for (const { length } = text; at < length; at++) {
    const code = text.charCodeAt(at);
    if ((code < 128 ? (ASCII_CLASSES[code] as number) : classOf(code)) > DIGIT) break;
  }
  return at;
}

export function startOfWord(text: string, at: number): number {
  while (at > 0 && isWordCharacter(text.charCodeAt(at - 1))) at--;
  return at;
}

/** As the name of a type is. A pattern with a Unicode property takes a millisecond to compile, so ASCII goes without. */
export function isCapitalized(name: string): boolean {
  return /^_*[A-Z]/.test(name) || (/[^ -~]/.test(name) && /^_*\p{Lu}/u.test(name));
}

const REST_OF_LINE = /[^\r\n]*/y;

export const endOfLine = (text: string, at: number): number => endOfMatch(REST_OF_LINE, text, at);

export function startOfLine(text: string, at: number): number {
  while (at > 0 && !isLineBreak(text.charCodeAt(at - 1))) at--;
  return at;
}

export const TAB_WIDTH = 4;

/** The width of the spaces and tabs at the start of a line. */
export function indentAt(text: string, lineStart: number): number {
  let width = 0;
  for (let at = lineStart; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === 32) width++;
    else if (code === 9) width += TAB_WIDTH;
    else break;
  }
  return width;
}

/** Where a sticky pattern's match at `at` ends, or `at` when there is none. */
export function endOfMatch(pattern: RegExp, text: string, at: number): number {
  pattern.lastIndex = at;
  return pattern.test(text) ? pattern.lastIndex : at;
}

/** FNV-1a, which can be continued from an earlier result. */
export function digestOf(text: string, digest = 0x811c9dc5): number {
  for (let at = 0; at < text.length; at++) digest = Math.imul(digest ^ text.charCodeAt(at), 0x01000193);
  return digest >>> 0;
}
