/** Two operands side by side on a line lack what goes between them. The keyword before them tells what that is. */
import {
  angleChange,
  isBlock,
  isBody,
  isList,
  isString,
  isSymbol,
  itemEndsValue,
  type Clause,
  type Item,
} from '../items.js';
import { isCapitalized } from '../characters.js';
import { isMarkOfKeyword, madeUp, type Token } from '../token.js';
import { BINDING_INTRODUCERS, FUNCTION_INTRODUCERS, PREFIX_WORDS, setOf, TYPE_INTRODUCERS } from '../words.js';

type Items = readonly Item[];
type Separator = '=' | ':' | ',' | '->' | 'in';

const CONDITION_HEADS = setOf('if guard while');
const OPERAND_KEYWORDS = setOf('try await let var case');

export function insertSeparators({ head = '', prefixLength, items }: Clause): Items {
  const isCondition = CONDITION_HEADS.has(head);
  const afterward = isCondition || TYPE_INTRODUCERS.has(head) ? ',' : undefined;
  let due = firstSeparator(head);
  if (!due) return items;
  const result = items.slice(0, prefixLength + 1);
  let index = prefixLength + 1;
  if (TYPE_INTRODUCERS.has(head) || FUNCTION_INTRODUCERS.has(head)) index = addGenericParameters(result, items, index);
  for (; index < items.length; index++) {
    const item = items[index] as Item;
    if (due && index > prefixLength + 1 && isSeam(items, index, due)) {
      const separator: Separator = due === '=' && isAnnotation(items, index, isCondition) ? ':' : due;
      result.push(tokenFor(separator));
      due = afterward;
    }
    result.push(item);
    if (item.kind === 'word' || item.kind === 'open') continue;
    if (isCondition && (item.text === 'case' || BINDING_INTRODUCERS.has(item.text))) due = '=';
    else if (item.text === 'where') due = head === 'for' ? undefined : ':';
    else if (item.text === due || (item.text === ':' && due === '=') || item.text === '==') due = afterward;
  }
  return result.length === items.length ? items : result;
}

/** Adds a declaration's name and its generic parameters, if it has any. Returns the index after them. */
function addGenericParameters(result: Item[], items: Items, start: number): number {
  const opener = items[start]?.text === '<' ? start : start + 1;
  if (items[opener]?.text !== '<' || items[opener].gap !== '') return start;
  result.push(...items.slice(start, opener + 1));
  let index = opener + 1;
  for (let angles = 1; angles > 0 && index < items.length && items[index]?.kind !== 'open'; index++) {
    const item = items[index] as Item;
    angles += angleChange(item, items[index - 1]);
    if (item.kind === 'word' && isSeam(items, index, ':'))
      result.push(tokenFor(isSymbol(items[index + 1], ':') ? ',' : ':'));
    result.push(item);
  }
  return index;
}

function firstSeparator(head: string): Separator | undefined {
  if (BINDING_INTRODUCERS.has(head) || head === 'typealias') return '=';
  if (TYPE_INTRODUCERS.has(head) || head === 'associatedtype') return ':';
  if (FUNCTION_INTRODUCERS.has(head)) return '->';
  return head === 'for' ? 'in' : CONDITION_HEADS.has(head) ? ',' : undefined;
}

function tokenFor(separator: Separator): Token {
  if (separator === ':' || separator === ',') return madeUp('punctuation', separator, '');
  return madeUp(separator === 'in' ? 'keyword' : 'operator', separator);
}

function isSeam(items: Items, index: number, due: Separator): boolean {
  const [before, previous, item] = [items[index - 2], items[index - 1] as Item, items[index] as Item];
  if (item.gap !== ' ' || isBlock(item) || item.text === 'async') return false;
  if (due === '->') return beginsType(item) && endsParameters(previous, item);
  if (!itemEndsValue(previous, item) || isMarkOfKeyword(previous, before)) return false;
  if (PREFIX_WORDS.has(previous.text) || before?.kind === 'attribute') return false;
  // Elsewhere, brackets after a space are a call or a subscript.
  if (isList(item)) return isString(item) || (before?.kind === 'keyword' && takesName(before, items[index - 3]));
  if (item.kind === 'keyword') return OPERAND_KEYWORDS.has(item.text);
  return item.kind === 'word' || item.kind === 'literal' || item.kind === 'attribute';
}

const takesName = ({ text }: Item, before: Item | undefined): boolean =>
  text === 'for' || text === 'typealias' || (BINDING_INTRODUCERS.has(text) && !isSymbol(before, 'case'));

function endsParameters(previous: Item, next: Item): boolean {
  if (previous.text === 'throws') return next.text !== '(';
  return previous.text === '(' || previous.text === 'async' || previous.text === 'rethrows';
}

const beginsType = (item: Item): boolean => isList(item) || PREFIX_WORDS.has(item.text) || isCapitalized(item.text);

/** Whether what follows a variable's name is its type: a value or accessors follow, or it names nothing but types. */
function isAnnotation(items: Items, start: number, isCondition: boolean): boolean {
  if (!BINDING_INTRODUCERS.has(items[start - 2]?.text ?? '')) return false;
  const rest = items.slice(start);
  const endsBinding = (item: Item): boolean => isCondition && (isSymbol(item, ',') || item.kind === 'keyword');
  const end = rest.findIndex((item) => isBody(item) || isSymbol(item, '=') || endsBinding(item));
  if (isSymbol(rest[end], '=')) return true;
  return !isCondition && (end >= 0 || rest.every(isPartOfType));
}

function isPartOfType(item: Item): boolean {
  if (isList(item)) return item.gap !== '' && item.items.length > 0 && item.items.every(isPartOfType);
  return item.kind === 'word' ? beginsType(item) : item.kind === 'operator' || item.kind === 'punctuation';
}
