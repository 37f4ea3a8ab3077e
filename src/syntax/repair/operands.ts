/** Repairs inside an expression or a list. Each returns valid code as it is. */
import {
  angleChange,
  hole,
  isBody,
  isList,
  isSymbol,
  itemEndsValue,
  joinWithCommas,
  punctuation,
  splitAtCommas,
  type Item,
  type List,
} from '../items.js';
import { apartFrom, isMarkOfKeyword, madeUp } from '../token.js';
import { PREFIX_WORDS, setOf } from '../words.js';

const BEFORE_OPERAND = setOf('= -> : try await as is throw where if guard while switch case inout');
const AFTER_OPERAND = setOf(', : ; = else where in as is');
const EFFECTS = setOf('async throws');
const MAX_ATTRIBUTE_ITEMS = 32;

/** Like `flatMap`, but several times faster, and it copies nothing until an item changes. */
function rewrite(items: readonly Item[], change: (item: Item, index: number) => Item | Item[]): readonly Item[] {
  let result: Item[] | undefined;
  for (let index = 0; index < items.length; index++) {
    const item = items[index] as Item;
    const changed = change(item, index);
    if (changed === item) result?.push(apartFrom(result.at(-1), item));
    else (result ??= items.slice(0, index)).push(...(Array.isArray(changed) ? changed : [changed]));
  }
  return result ?? items;
}

/** `x.` becomes `x._`, so that it cannot take the next line for its member. Where that line has a dot of its own, it goes. */
export function completeDots(items: readonly Item[]): readonly Item[] {
  return rewrite(items, (item, index) => {
    const previous = index > 0 ? items[index - 1] : undefined;
    if (item.text !== '.' && previous?.text !== '.') return item;
    const next = items[index + 1];
    if (isSymbol(previous, '.') && item.gap !== '' && isMemberName(item, previous as Item, next))
      return { ...item, gap: '' };
    if (!isSymbol(item, '.') || (next && isMemberName(next, item, items[index + 2]))) return item;
    if (next?.gap === '\n' && isSymbol(next, '.') && (item.gap === '\n' || itemEndsValue(previous, undefined)))
      return [];
    const isKeyPathStep = next?.gap === '' && (next.text === '[' || next.text === '?' || next.text === '!');
    return isKeyPathStep && items.some(({ text }) => text === '\\') ? item : [item, hole('')];
  });
}

function isMemberName(item: Item, dot: Item, next: Item | undefined): boolean {
  if (item.gap === '\n' && (item.indent <= dot.indent || next?.text === ':')) return false;
  return item.kind === 'word' || (item.kind === 'literal' && /^\d/.test(item.text));
}

/** `a +`, `let x =`, `f(a: )` and `if {` get a hole for what is missing. */
export function fillOperands(items: readonly Item[]): readonly Item[] {
  return rewrite(items, (item, index) => {
    if (item.kind === 'word' || item.kind === 'open') return item;
    const next = items[index + 1];
    if (item.text === 'case' && next?.text === 'is') return item;
    const isMissing = !next || isBody(next) || (next.kind !== 'word' && AFTER_OPERAND.has(next.text));
    // Against its operand it is whole, as a variadic parameter or a one-sided range.
    if (isMissing && item.text === '...' && itemEndsValue(items[index - 1], undefined)) return { ...item, gap: '' };
    return isMissing && expectsOperand(item, items[index - 1]) ? [item, hole(item.text === '\\' ? '' : ' ')] : item;
  });
}

function expectsOperand(item: Item, previous: Item | undefined): boolean {
  if (BEFORE_OPERAND.has(item.text) || item.text === '\\') return true;
  if (item.kind !== 'operator') return false;
  if (isMarkOfKeyword(item, previous)) return true;
  return item.gap !== '' && !item.text.startsWith('>') && itemEndsValue(previous, item);
}

/** A function type that ends with its effects, as in `(body: () throws(E))`, gets its result. */
export function completeFunctionTypes(items: readonly Item[]): readonly Item[] {
  return rewrite(items, (item, index) => {
    const isThrown = item.text === '(' && item.gap === '' && items[index - 1]?.text === 'throws';
    const next = items[index + 1];
    return isThrown && (!next || isSymbol(next, ',')) ? [item, madeUp('operator', '->'), hole()] : item;
  });
}

/** `a ? b` gets its `: _`. */
export function completeTernaries(items: readonly Item[]): readonly Item[] {
  if (!items.some(isTernary)) return items;
  const result: Item[] = [];
  let open = 0;
  const hasGenerics = items.some(({ text }) => text === '<');
  const close = (): void => {
    for (; open > 0; open--) result.push({ ...punctuation(':'), gap: ' ' }, hole());
  };
  for (const item of items) {
    if (isTernary(item)) open++;
    else if (isSymbol(item, ':')) open = Math.max(0, open - 1);
    else if (isBody(item) || isSymbol(item, 'else') || isSymbol(item, ';')) close();
    else if (isSymbol(item, ',') && !hasGenerics) close();
    result.push(item);
  }
  close();
  return result;
}

const isTernary = (item: Item): boolean => item.kind === 'operator' && item.text === '?' && item.gap !== '';

/** A comma with nothing before or after it goes. */
export function dropLoneCommas(items: readonly Item[]): readonly Item[] {
  return rewrite(items, (item, index) => {
    if (item.text !== ',') return item;
    const previous = items[index - 1];
    const next = items[index + 1];
    const followsKeyword = previous?.kind === 'keyword' && BEFORE_OPERAND.has(previous.text);
    const isFirst = !previous || isSymbol(previous, ':') || followsKeyword;
    const isBeforeElse = isSymbol(next, 'else') && isBody(items[index + 2]);
    return !isFirst && next !== undefined && !isBody(next) && !isSymbol(next, ',') && !isBeforeElse ? item : [];
  });
}

/** Elements on lines of their own get the commas between them. */
export function insertCommas(items: readonly Item[]): readonly Item[] {
  return rewrite(items, (item, index) => {
    const previous = items[index - 1];
    if (item.gap !== '\n' || !previous || !itemEndsValue(previous, item) || PREFIX_WORDS.has(previous.text))
      return item;
    if (isMarkOfKeyword(previous, items[index - 2]) || (previous.text === '_' && item.kind === 'word')) return item;
    const isPrefix = /^[!&-]$/.test(item.text) && items[index + 1]?.gap === '';
    const beginsElement =
      (item.kind === 'word' && !EFFECTS.has(item.text)) || item.kind === 'literal' || isList(item) || isPrefix;
    const isTrailingLabel = previous.text === '{' && items[index + 2]?.text === '{' && items[index - 2]?.text !== ':';
    return beginsElement && !isTrailingLabel && !followsAttribute(items, index) ? [punctuation(','), item] : item;
  });
}

/** What an attribute has after its name touches it, or is in its generic brackets: `@Outer.Builder<A, B>(c)`. */
function followsAttribute(items: readonly Item[], index: number): boolean {
  if (items[index - 2]?.kind === 'attribute') return true;
  let angles = 0;
  for (let at = index - 1; at >= Math.max(0, index - MAX_ATTRIBUTE_ITEMS); at--) {
    const item = items[at] as Item;
    angles -= angleChange(item, items[at - 1]);
    if (angles <= 0 && (item.kind === 'attribute' || item.gap !== '')) return item.kind === 'attribute';
  }
  return false;
}

/** In a collection literal, so do elements on one line, where the first ends in a way that no modifier does. */
export function separateElements(items: readonly Item[]): readonly Item[] {
  return rewrite(items, (item, index) => {
    const [before, previous] = [items[index - 2], items[index - 1]];
    const beginsElement = item.kind === 'literal' || (item.kind === 'word' && !EFFECTS.has(item.text));
    if (!beginsElement || !previous || (before?.kind !== 'word' && !isSymbol(before, '.'))) return item;
    const isCall = isList(previous) && before?.text !== 'unowned';
    return isCall || (previous.kind === 'word' && isSymbol(before, '.')) ? [punctuation(','), item] : item;
  });
}

/** In a dictionary literal, a key without a value or a value without a key gets a hole for the other. */
export function completeEntries(items: readonly Item[]): readonly Item[] {
  const hasColon = (run: readonly Item[]): boolean => run.some((item) => isSymbol(item, ':')) && !run.some(isTernary);
  if (!items.some((item) => isSymbol(item, ':'))) return items;
  const runs = splitAtCommas(items);
  const isWhole = (run: readonly Item[]): boolean => run.some((item, index) => index > 0 && isSymbol(item, ':'));
  if (!runs.some(hasColon) || runs.every(isWhole)) return items;
  return joinWithCommas(
    runs.map((run) => (isWhole(run) ? run : hasColon(run) ? [hole(), ...run] : [...run, punctuation(':'), hole()])),
  );
}

/** `[:]`, and the labels of a compound name such as `move(to:by:)`. */
export function isOnlyLabels({ text, items }: List): boolean {
  if (text === '[') return items.length === 1 && isSymbol(items[0], ':');
  return (
    items.length % 2 === 0 && items.every((item, index) => (index % 2 === 0 ? item.kind === 'word' : item.text === ':'))
  );
}
