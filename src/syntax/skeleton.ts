import { digestOf } from './characters.js';
import { beginsAccessors, beginsAccessorsAfterValue, introducerAt } from './introducers.js';
import { angleChange, changed, closerOf, depthChange, madeUp, opensBlock, skipBrackets, type Token } from './token.js';
import { BINDING_INTRODUCERS, TYPE_INTRODUCERS } from './words.js';

/**
 * What the outline needs of a declaration's balanced tokens. Bodies are emptied, and an initializer becomes one word,
 * which spells a digest of it when the variable's type comes from it.
 */
export function skeletonOf(tokens: readonly Token[]): Token[] {
  const result: Token[] = [];
  const introducer = introducerAt(tokens, 0) ?? '';
  const isVariable = BINDING_INTRODUCERS.has(introducer);
  let isTyped = false;
  let angles = 0;
  for (let index = 0, token = tokens[0]; token; token = tokens[index]) {
    const { kind } = token;
    let end = kind === 'open' ? skipBrackets(tokens, index) : index + 1;
    if (opensBlock(token) && introducer !== 'precedencegroup' && !TYPE_INTRODUCERS.has(introducer)) {
      pushBlock(result, tokens, index, end, isVariable || introducer === 'subscript');
    } else if (isVariable && kind === 'operator' && token.text === '=') {
      end = endOfInitializer(tokens, end);
      result.push(token);
      if (end > index + 1) result.push(standIn(tokens.slice(index + 1, end), isTyped));
    } else {
      angles = Math.max(0, angles + angleChange(token, tokens[index - 1]));
      if (kind === 'punctuation' && angles === 0) isTyped = token.text === ':' || (isTyped && token.text !== ',');
      for (let at = index; at < end; at++) result.push(tokens[at] as Token);
    }
    index = end;
  }
  return result;
}

/** A skeleton as text, with one space or line break for each gap, so that neither comments nor indentation change it. */
export function textOf(skeleton: readonly Token[]): string {
  return skeleton.map(({ gap, text }, index) => (index > 0 ? gap + text : text)).join('');
}

function pushBlock(result: Token[], tokens: readonly Token[], start: number, end: number, hasAccessors: boolean): void {
  result.push(tokens[start] as Token);
  if (hasAccessors && beginsAccessors(tokens, start + 1)) {
    for (let index = start + 1; index < end - 1;) {
      const after = opensBlock(tokens[index]) ? skipBrackets(tokens, index) : index + 1;
      if (after > index + 1) pushBlock(result, tokens, index, after, false);
      else result.push(tokens[index] as Token);
      index = after;
    }
  } else if (hasAccessors) result.push(madeUp('literal', '0'));
  result.push(changed(tokens[end - 1] ?? closerOf('{'), { gap: '' }));
}

/** At the accessors, or at the comma before the next binding. */
function endOfInitializer(tokens: readonly Token[], start: number): number {
  let [depth, angles] = [0, 0];
  for (let index = start; index < tokens.length; index++) {
    const token = tokens[index] as Token;
    if (depth === 0) {
      angles = Math.max(0, angles + angleChange(token, tokens[index - 1]));
      if (token.text === ';' || (token.text === ',' && angles === 0 && beginsBinding(tokens, index + 1))) return index;
      if (opensBlock(token) && beginsAccessorsAfterValue(tokens, index + 1)) return index;
    }
    depth += depthChange(token);
  }
  return tokens.length;
}

/** Commas also part the conditions of an `if` that is a value. */
function beginsBinding(tokens: readonly Token[], index: number): boolean {
  const after = tokens[skipBrackets(tokens, index)];
  return tokens[index]?.kind !== 'keyword' && (!after || /^[=:,]$/.test(after.text));
}

function standIn(initializer: readonly Token[], isTyped: boolean): Token {
  const digest = isTyped ? 0 : initializer.reduce((sum, { gap, text }) => digestOf(text, digestOf(gap, sum)), 1);
  const written = initializer.filter(({ start }) => start >= 0);
  return changed(madeUp('word', `_${digest.toString(36)}`), { start: written[0]?.start, end: written.at(-1)?.end });
}
