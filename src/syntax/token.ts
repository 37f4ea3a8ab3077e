import { isCapitalized } from './characters.js';

/** What stands before a token. Comments count as space. */
export type Gap = '' | ' ' | '\n';

export interface Token {
  /**
   * - `word`: an identifier, `#name`, or a keyword that is a value, a label, a member or only contextual.
   * - `literal`: a number, a regex, an editor placeholder, or a closed string without interpolations.
   * - `open` and `close`: brackets, the quotes of any other string, and the `\(` and `)` inside it.
   * - `text`: what lies between those quotes. `directive`: `#if` with its condition, and the like.
   */
  readonly kind:
    'word' | 'keyword' | 'attribute' | 'literal' | 'operator' | 'punctuation' | 'open' | 'close' | 'text' | 'directive';
  readonly text: string;
  /** Both are `NOWHERE` for a token that is missing from the text, and was made up. */
  readonly start: number;
  readonly end: number;
  readonly gap: Gap;
  /** The indentation of its line. */
  readonly indent: number;
  /** The cursor follows on its line. */
  readonly precedesCursor: boolean;
}

export const NOWHERE = -1;

export function madeUp(kind: Token['kind'], text: string, gap: Gap = ' '): Token {
  return { kind, text, start: NOWHERE, end: NOWHERE, gap, indent: 0, precedesCursor: false };
}

export function closerOf(opener: string): Token {
  return madeUp('close', opener === '{' ? '}' : opener === '[' ? ']' : ')', '');
}

/** The brace that is missing after this token. */
export function openerAfter({ indent }: Token): Token {
  return changed(madeUp('open', '{'), { indent });
}

/** A copy with other values. A spread would give it another hidden class, which slows all code that reads tokens. */
export function changed(token: Token, changes: Partial<Pick<Token, 'start' | 'end' | 'gap' | 'indent'>>): Token {
  const { start = token.start, end = token.end, gap = token.gap, indent = token.indent } = changes;
  return { kind: token.kind, text: token.text, start, end, gap, indent, precedesCursor: token.precedesCursor };
}

export function moved(token: Token, shift: number): Token {
  return changed(token, { start: token.start + shift, end: token.end + shift });
}

const isWordy = (token: Token | undefined): boolean =>
  token?.kind === 'word' || token?.kind === 'keyword' || token?.kind === 'literal' || token?.kind === 'attribute';

/** The token, with a space before it if it would run together with `previous`, as after one between them is dropped. */
export function apartFrom(previous: Token | undefined, token: Token): Token {
  const wouldJoin = token.gap === '' && previous?.end !== token.start && isWordy(token) && isWordy(previous);
  return wouldJoin ? changed(token, { gap: ' ' }) : token;
}

export const opensBlock = (token: Token | undefined): boolean => token?.kind === 'open' && token.text === '{';
export const closesBlock = (token: Token | undefined): boolean => token?.kind === 'close' && token.text === '}';

/** How a token changes the depth of all brackets. */
export const depthChange = ({ kind }: Token): number => (kind === 'open' ? 1 : kind === 'close' ? -1 : 0);

/** How a token changes the depth of braces. */
export const braceChange = (token: Token): number => (opensBlock(token) ? 1 : closesBlock(token) ? -1 : 0);

/** How a token changes the depth of generic brackets, which touch a capitalized name. */
export function angleChange({ kind, text, gap }: Token, previous: Token | undefined): number {
  if (kind !== 'operator') return 0;
  if (/^[?!]?<~?$/.test(text)) return gap === '' && isCapitalized(previous?.text.replace(/^@/, '') ?? '') ? 1 : 0;
  return /^[?!]*>[>?!]*(?:\.\.\.)?$/.test(text) ? 1 - text.split('>').length : 0;
}

/** The index of the bracket that is open at `index`, or -1. Given a closer, that is its own opener. */
export function enclosingOpener(tokens: readonly Token[], index: number): number {
  let depth = 0;
  while (--index >= 0 && (depth += depthChange(tokens[index] as Token)) <= 0);
  return index;
}

/** The token at an index, from an array or from a lexer that reads on demand. */
export interface Tokens {
  at(index: number): Token | undefined;
}

/** The index after the bracket that closes the one at `index`, or after the last token. It passes at most `limit`. */
export function skipBrackets(tokens: Tokens, index: number, limit = Infinity): number {
  // Node 20 takes many times as long for an array's `at` as for indexing it, and each edit passes over its body.
  const list = Array.isArray(tokens) ? (tokens as readonly Token[]) : undefined;
  for (let depth = 0, last = index + limit; index < last;) {
    const token = list ? list[index] : tokens.at(index);
    if (!token) break;
    index++;
    if ((depth += depthChange(token)) <= 0) break;
  }
  return index;
}

/** Whether a value or a type may end with this token. `next` tells a postfix operator from an infix one. */
export function endsValue(token: Token | undefined, next: Token | undefined): boolean {
  switch (token?.kind) {
    case 'word':
    case 'literal':
    case 'close':
      return true;
    case 'operator':
      return (
        token.gap === '' && token.text !== '=' && token.text !== '->' && token.text !== '<' && !isBoundOnLeft(next)
      );
    case 'keyword':
      return token.text === 'init' && token.gap === '';
    default:
      return false;
  }
}

/** The mark of `try?` or `as!`, which looks like a postfix operator but ends no value. */
export function isMarkOfKeyword(token: Token | undefined, previous: Token | undefined): boolean {
  const takesMark = previous?.kind === 'keyword' && (previous.text === 'try' || previous.text === 'as');
  return takesMark && token?.kind === 'operator' && token.gap === '';
}

/** It touches the token before it, as an operand touches its prefix operator. */
function isBoundOnLeft(token: Token | undefined): boolean {
  if (token?.gap !== '' || token.kind === 'close') return false;
  return token.kind !== 'punctuation' || token.text === '\\';
}
