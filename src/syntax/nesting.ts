import { MAX_NESTING } from './limits.js';
import { matches } from './balance/index.js';
import { depthChange, type Token } from './token.js';
import { PREFIX_WORDS } from './words.js';

const WRAPPING_KEYWORDS = /^(?:try|await|repeat|inout)$/;

/**
 * Whether the tokens surely have no directive, balance, and nest within the limit, as those of most members do. It
 * takes one pass where finding out exactly takes three.
 */
export function areOrdinary(tokens: readonly Token[]): boolean {
  const open: Token[] = [];
  /** No less than `deepestNesting` counts. */
  let wrappers = 0;
  for (let index = 0; index < tokens.length; index++) {
    const token = tokens[index] as Token;
    const { kind } = token;
    if (kind === 'word') wrappers = token.gap === '\n' ? 0 : wrappers + 1;
    else if (kind === 'punctuation') wrappers = token.text === '.' ? wrappers + 1 : 0;
    else if (kind === 'open') open.push(token);
    else if (kind === 'directive' || (kind === 'close' && !matches(open.pop(), token))) return false;
    else if (kind === 'operator' || kind === 'keyword' || kind === 'attribute') wrappers += token.text.length;
    if (wrappers > MAX_NESTING || open.length > MAX_NESTING) return false;
  }
  return open.length === 0;
}

/**
 * About how deep the tokens nest: by brackets, and by the wrappers that need none, as in `A.B??` and `() -> () -> C`.
 * A call or an infix operator starts the count of those anew, since long chains of them occur in real code.
 */
export function deepestNesting(tokens: readonly Token[]): number {
  let brackets = 0;
  let wrappers = 0;
  let deepest = 0;
  let previous: Token | undefined;
  for (let index = 0; index < tokens.length; index++) {
    const token = tokens[index] as Token;
    brackets = Math.max(0, brackets + depthChange(token));
    const added = wrappersIn(token, previous);
    wrappers = added === undefined ? 0 : wrappers + added;
    deepest = Math.max(deepest, brackets, wrappers);
    previous = token;
  }
  return deepest;
}

/** Nothing when the token ends a run of wrappers. */
function wrappersIn({ kind, text, gap }: Token, previous: Token | undefined): number | undefined {
  const followsValue = previous?.kind === 'word' || previous?.kind === 'literal' || previous?.kind === 'close';
  switch (kind) {
    case 'word':
      if (gap === '\n') return undefined;
      return gap === ' ' && PREFIX_WORDS.has(text) ? 1 : 0;
    case 'operator':
      if (text === '->' || text === '<' || !followsValue) return 1;
      return gap === '' && /^[?!]+$/.test(text) ? text.length : undefined;
    case 'keyword':
      return WRAPPING_KEYWORDS.test(text) && !followsValue ? 1 : undefined;
    case 'punctuation':
      return text === '.' && gap !== '\n' ? 1 : undefined;
    case 'open':
      return text === '(' && !followsValue ? 0 : undefined;
    case 'close':
      return text === ')' ? 0 : undefined;
    case 'attribute':
      return 1;
    case 'literal':
    case 'text':
    case 'directive':
      return undefined;
  }
}
