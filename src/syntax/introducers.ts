/** How declarations and accessors begin. */
import { skipBrackets, type Token, type Tokens } from './token.js';
import * as words from './words.js';

/** In tokens: how much of attributes and modifiers is passed over to find an introducer. */
const MAX_PREFIX_LENGTH = 256;

export function isIntroducer(token: Token, next: Token | undefined): boolean {
  if (token.kind === 'keyword') return words.INTRODUCERS.has(token.text) && !isModifier(token, next);
  return words.CONTEXTUAL_INTRODUCERS.has(token.text) && next?.kind === 'word' && next.gap === ' ';
}

/** Most modifiers are also names, and `class` is also an introducer: what follows decides. */
export function isModifier(token: Token, next: Token | undefined): boolean {
  if (token.text === 'class') {
    return next?.gap === ' ' && (words.INTRODUCERS.has(next.text) || words.MODIFIERS.has(next.text));
  }
  if (!words.MODIFIERS.has(token.text)) return false;
  if (token.kind === 'keyword') return true;
  if (next?.text === '(') return next.gap === '' && /^(?:unowned|nonisolated)$/.test(token.text);
  if (next?.gap === '') return false;
  return next?.kind === 'keyword' ? !words.JOINERS.has(next.text) : next?.kind === 'word' || next?.kind === 'attribute';
}

/** Whether a block whose first token is at `index` holds accessors, rather than a getter's body. */
export function beginsAccessors(tokens: Tokens, index: number): boolean {
  const [first, second] = [tokens.at(index), tokens.at(index + 1)];
  if (!first) return false;
  if (first.kind === 'attribute' || isModifier(first, second))
    return (introducerAt(tokens, index) ?? 'init') === 'init';
  if (!words.ACCESSORS.has(first.text)) return false;
  if (!second || words.AFTER_ACCESSOR.has(second.text) || second.kind === 'word' || second.gap === '\n') return true;
  return second.text === '(' && /^(?:set|willSet|didSet|init)$/.test(first.text);
}

/** The same for a block after an initial value, which is else a trailing closure. */
export function beginsAccessorsAfterValue(tokens: Tokens, index: number): boolean {
  const limit = index + MAX_PREFIX_LENGTH;
  while (tokens.at(index)?.kind === 'attribute' && index < limit) index = skipPrefix(tokens, index);
  return words.ACCESSORS_AFTER_VALUE.has(tokens.at(index)?.text ?? '');
}

/** The introducer of the declaration that begins at `index`, after its attributes and modifiers. */
export function introducerAt(tokens: Tokens, index: number): string | undefined {
  const end = endOfPrefix(tokens, index);
  const token = tokens.at(end);
  if (!token || !isIntroducer(token, tokens.at(end + 1))) return undefined;
  return token.text === 'case' && beginsPattern(tokens, end + 1) ? undefined : token.text;
}

/** What follows the `case` of a `switch`, where an enum's has a name. */
function beginsPattern(tokens: Tokens, index: number): boolean {
  const first = tokens.at(index);
  return first?.gap === ' ' && (first.kind !== 'word' || /^[.:]$/.test(tokens.at(index + 1)?.text ?? ''));
}

/** The index after the attributes and modifiers that begin at `index`. */
export function endOfPrefix(tokens: Tokens, index: number): number {
  const limit = index + MAX_PREFIX_LENGTH;
  for (let token = tokens.at(index); token && index < limit; token = tokens.at(index)) {
    if (token.kind !== 'attribute' && !isModifier(token, tokens.at(index + 1))) break;
    index = skipPrefix(tokens, index);
  }
  return index;
}

/** The index after the attribute or modifier at `index`, and after its arguments. */
function skipPrefix(tokens: Tokens, index: number): number {
  return tokens.at(index + 1)?.text === '(' ? skipBrackets(tokens, index + 1, MAX_PREFIX_LENGTH) : index + 1;
}
