/** Completes half-written declarations. Each repair returns valid code as it is. */
import {
  angleChange,
  blockOf,
  hole,
  indexOf,
  isBlock,
  isBody,
  isList,
  isSymbol,
  joinWithCommas,
  listOf,
  punctuation,
  splitAtCommas,
  type Clause,
  type Item,
} from '../items.js';
import { madeUp } from '../token.js';
import { BINDING_INTRODUCERS, FUNCTION_INTRODUCERS, PREFIX_WORDS, TYPE_INTRODUCERS } from '../words.js';
import { completeParameters } from './parameters.js';

type Items = readonly Item[];

const NAMELESS = /^(?:init|deinit|subscript)$/;

/** An introducer alone declares nothing. */
export function lacksName({ head = '', prefixLength, items }: Clause): boolean {
  const name = items[prefixLength + 1];
  return !NAMELESS.test(head) && (!name || isSymbol(name, ';'));
}

/** `func (`, `struct {` and `var : Int` get a hole for a name, so that what follows is kept. */
export function fillName({ head = '', prefixLength, items }: Clause): Items {
  const name = items[prefixLength + 1];
  const isMissing =
    isBlock(name) || isSymbol(name, ':') || (head === 'func' ? name?.text === '(' : isSymbol(name, '='));
  return isMissing && !NAMELESS.test(head) ? items.toSpliced(prefixLength + 1, 0, hole()) : items;
}

/** Early Swift's `<T where T: P>` has its requirements moved to the end of the header. */
export function moveInnerRequirements({ prefixLength, items }: Clause): Items {
  const start = indexOf(items, 'where');
  let depth = 0;
  for (let index = prefixLength + 1; index < items.length && start >= 0; index++) {
    depth += angleChange(items[index] as Item, items[index - 1], index <= prefixLength + 2);
    if (depth > 0) continue;
    if (index === start) break;
    if (index < start) continue;
    const end = endOfHeader(items);
    return [...items.slice(0, start), ...items.slice(index, end), ...items.slice(start, index), ...items.slice(end)];
  }
  return items;
}

/** `struct Box<T` and `let x: Array<Int` get their `>`. */
export function closeAngles(clause: Clause): Items {
  const { head = '', prefixLength, items } = clause;
  const result: Item[] = [];
  let open = 0;
  let isInType = true;
  const close = (): void => {
    if (open > 0 && /^[<,:]$/.test(result.at(-1)?.text ?? '')) result.push(hole(''));
    for (; open > 0; open--) result.push(madeUp('operator', '>', ''));
  };
  items.forEach((item, index) => {
    const previous = items[index - 1];
    const isParameters =
      item.text === '(' && item.gap === '' && previous?.kind === 'word' && !PREFIX_WORDS.has(previous.text);
    if (isBlock(item) || isSymbol(item, '=') || isSymbol(item, 'where') || isParameters) close();
    if (isSymbol(item, '=') && head !== 'typealias') isInType = false;
    const isDeclared = followsName(clause, index);
    if (isInType && index > prefixLength) open = Math.max(0, open + angleChange(item, previous, isDeclared));
    result.push(item);
  });
  close();
  return result;
}

/** A `<` here opens generic parameters, whatever the name looks like. */
function followsName({ head = '', prefixLength, items }: Clause, index: number): boolean {
  return (
    index - prefixLength === (NAMELESS.test(head) ? 1 : 2) && (head !== 'func' || items[index - 1]?.kind === 'word')
  );
}

/** `func f` gets its parentheses, a parameter its type, and a subscript its result. */
export function completeSignature(clause: Clause): Items {
  const { head = '', prefixLength, items } = clause;
  if (!FUNCTION_INTRODUCERS.has(head)) return items;
  let angles = 0;
  const found = items.findIndex((item, at) => {
    if (at <= prefixLength) return false;
    angles = Math.max(0, angles + angleChange(item, items[at - 1], followsName(clause, at)));
    return isBody(item) || (angles === 0 && /^(?:\(|->|where|;)$/.test(item.text));
  });
  const index = found < 0 ? items.length : found;
  const list = items[index];
  const completed = isList(list)
    ? items.with(index, { ...list, items: completeParameters(list.items) })
    : items.toSpliced(index, 0, listOf());
  if (head !== 'subscript' || indexOf(items, '->') >= 0) return completed;
  return completed.toSpliced(endOfHeader(completed), 0, madeUp('operator', '->'), hole());
}

/** `where T` becomes `where T: _`. */
export function completeRequirements({ head = '', items }: Clause): Items {
  const start = indexOf(items, 'where') + 1;
  if (start === 0 || BINDING_INTRODUCERS.has(head)) return items;
  const end = endOfHeader(items);
  const isWhole = (run: Items): boolean => run.some((item) => isSymbol(item, ':') || item.text.endsWith('=='));
  const runs = splitAtCommas(items.slice(start, end));
  if (end < start || runs.every(isWhole)) return items;
  const completed = runs.map((run) => (isWhole(run) ? run : [...run, punctuation(':'), hole()]));
  return [...items.slice(0, start), ...joinWithCommas(completed), ...items.slice(end)];
}

/** A type gets its body, and an alias its `=`. */
export function completeType({ head = '', items }: Clause): Items {
  if (head === 'typealias' && indexOf(items, '=') < 0) return [...items, madeUp('operator', '='), hole()];
  return TYPE_INTRODUCERS.has(head) && !items.some(isBlock)
    ? items.toSpliced(endOfHeader(items), 0, blockOf('members'))
    : items;
}

function endOfHeader(items: Items): number {
  const index = items.findIndex((item) => isBody(item) || isSymbol(item, ';'));
  return index < 0 ? items.length : index;
}
