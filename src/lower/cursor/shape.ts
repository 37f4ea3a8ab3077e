/** Puts `CURSOR` into the form that its site promises. */
import type { CursorSite } from '../../ast/index.js';
import {
  angleChange,
  clauseOf,
  hole,
  isBlock,
  isSymbol,
  itemEndsValue,
  keyword,
  punctuation,
  type Block,
  type Item,
} from '../../syntax/items.js';
import { madeUp, NOWHERE, type Token } from '../../syntax/token.js';
import { STARTING_KEYWORDS } from '../../syntax/words.js';
import { innermost, replaceClause, replaceItems, type ListStep, type Place } from './path.js';

/** What is written right after the cursor, and cannot go on from it, is read as if it began a line. */
export function separateFromCursor(tokens: readonly Token[], offset: number): readonly Token[] {
  const index = tokens.findIndex(({ start }) => start === offset) + 1;
  const next = tokens[index];
  if (!next || next.gap === '\n') return tokens;
  const isStatement = next.kind === 'keyword' && STARTING_KEYWORDS.has(next.text);
  const isValue =
    (next.kind === 'word' && next.text !== 'async') || next.kind === 'literal' || next.kind === 'attribute';
  return isStatement || isValue ? tokens.with(index, { ...next, gap: '\n' }) : tokens;
}

/** The member with the cursor in place, or nothing when the site needs no code. */
export function shapeForSite(site: CursorSite, place: Place): Block | undefined {
  const { items, index } = innermost(place);
  const cursor = items[index] as Item;
  switch (site.kind) {
    case 'code':
      return replaceItems(place, closeAngles(spaceOperator(dropRestOfArgument(place), index), index));
    case 'suffix':
      return replaceItems(place, items.toSpliced(index, 1, punctuation('.'), { ...cursor, gap: '' }));
    case 'directive':
      return place.block.role === 'members' ? undefined : replaceItems(place, items);
    case 'accessor':
      return place.block.role === 'code' ? replaceItems(place, items) : undefined;
    case 'keywords':
      if (place.block.role !== 'cases' || site.words[0] !== 'case') return undefined;
      return replaceClause(
        place,
        clauseOf('case', keyword('case'), { ...punctuation('.'), gap: ' ' }, { ...cursor, gap: '' }),
      );
    case 'declaration':
      // A local type is in no outline, so only the focus can show it.
      if (!place.outer || site.isLocal) return undefined;
      return replaceClause(place, clauseOf('var', keyword('var'), hole(), punctuation(':'), { ...cursor, gap: ' ' }));
    case 'nothing':
    case 'attribute':
    case 'attributeArgument':
    case 'effects':
    case 'compilationCondition':
    case 'platform':
    case 'import':
    case 'importedName':
    case 'precedenceGroup':
      return undefined;
  }
}

/**
 * `f(|: value)` and `f(| value)` become `f(|)`, since the label is being completed. So does `f(|` before a line that
 * goes on with the expression.
 */
function dropRestOfArgument(place: Place): readonly Item[] {
  const { items, index } = innermost(place);
  const step = place.lists.at(-1);
  const next = items[index + 1];
  if (!step) return isSymbol(next, ':') && isBlock(items[index - 1]) ? items.slice(0, index + 1) : items;
  const isUnclosedAtLineEnd = next?.gap === '\n' && step.list.close.start === NOWHERE;
  const isChainBelow = isUnclosedAtLineEnd && (isSymbol(next, '.') || next.kind === 'operator');
  // Without a label, the line below is as likely to be the next condition as the next argument.
  const isValueBelow = isUnclosedAtLineEnd && next.kind === 'word' && !isSymbol(items[index + 2], ':');
  if (isValueBelow && step.list.text === '(') return items.slice(0, index + 1);
  if (!isSymbol(next, ':') && !isChainBelow && !precedesOwnValue(step)) return items;
  const isDictionary =
    step.list.text === '[' &&
    !(step.list.gap === '' && itemEndsValue(step.outer.items[step.outer.index - 1], undefined));
  if (isDictionary || (index > 0 && !isSymbol(items[index - 1], ',') && items[index]?.gap !== '\n')) return items;
  const comma = items.findIndex((item, at) => at > index && isSymbol(item, ','));
  return [...items.slice(0, index + 1), ...(comma < 0 ? [] : items.slice(comma))];
}

/** Whether the cursor is in a call, and a value without a label follows in its line or is indented under it. */
function precedesOwnValue({ list, items, index }: ListStep): boolean {
  const [cursor, next, afterNext] = items.slice(index, index + 3);
  if (list.text !== '(' || list.gap !== '' || !cursor || !next || next.gap === '' || isSymbol(afterNext, ':'))
    return false;
  const isInLine = next.start <= cursor.end + 1;
  if (!isInLine && next.indent <= cursor.indent) return false;
  if (next.kind === 'operator' || next.kind === 'punctuation')
    return isInLine && next.text !== ',' && afterNext?.gap === '';
  return next.kind !== 'keyword' || next.text === 'try' || next.text === 'await';
}

/** In `a +|` the operator is infix, though it touches only the cursor. */
function spaceOperator(items: readonly Item[], index: number): readonly Item[] {
  const [operand, operator, cursor] = [items[index - 2], items[index - 1], items[index]];
  if (!cursor || operator?.kind !== 'operator' || operator.text === '<' || !itemEndsValue(operand, operator))
    return items;
  if (operator.gap === '\n' && cursor.gap === '') return items;
  return items.toSpliced(index - 1, 2, { ...operator, gap: operator.gap || ' ' }, { ...cursor, gap: ' ' });
}

/** `Set<|` gets its `>` right after the cursor, so that what follows is not read as more of the type. */
function closeAngles(items: readonly Item[], index: number): readonly Item[] {
  const next = items[index + 1];
  if (next && next.gap !== '\n' && !isSymbol(next, ',')) return items;
  let [open, missing] = [0, 0];
  items.forEach((item, at) => {
    open = Math.max(0, open + angleChange(item, items[at - 1]));
    missing = at === index ? open : Math.min(missing, open);
  });
  return missing > 0 ? items.toSpliced(index + 1, 0, madeUp('operator', '>'.repeat(missing), '')) : items;
}
