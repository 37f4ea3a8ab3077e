/** Closes statements by their keywords. No repair changes what valid code means. */
import {
  blockOf,
  clauseOf,
  hole,
  indexOf,
  isBlock,
  isBody,
  isLabel,
  isSymbol,
  keyword,
  punctuation,
  withItems,
  type Clause,
  type Item,
} from '../items.js';
import { madeUp, type Token } from '../token.js';
import { BINDING_INTRODUCERS, CONTROL_KEYWORDS } from '../words.js';

type Items = readonly Item[];

/** In items: `outer:`. */
const LABEL_LENGTH = 2;

const equals = (): Token => madeUp('operator', '=');

/** `else {` and `catch {` whose statement is gone get one. */
export function adoptOrphan(items: Items): Items {
  if (isSymbol(items[0], 'else')) return [keyword('if'), hole(), blockOf('code'), ...items];
  return isSymbol(items[0], 'catch') ? [keyword('do'), blockOf('code'), ...items] : items;
}

/** `guard x` and `guard x {}` get their `else`. */
export function closeGuard(items: Items): Items {
  if (!isSymbol(items[0], 'guard') || indexOf(items, 'else') >= 0) return items;
  const last = items.at(-1);
  const hasBody = isBlock(last) && last.statements.every(({ head }) => head !== '');
  return hasBody ? [...items.slice(0, -1), keyword('else'), { ...last, role: 'code' }] : [...items, keyword('else')];
}

/** `for`, `for x` and `for x in` get a pattern and a sequence. */
export function completeLoop(items: Items): Items {
  const start = indexOf(items, 'for');
  if (start < 0) return items;
  const body = items.findIndex((item) => isBody(item) || isSymbol(item, ';'));
  const end = body < 0 ? items.length : body;
  const found = indexOf(items, 'in', start);
  const sequence = found < 0 ? [] : items.slice(found + 1, end);
  const pattern = items.slice(start + 1, found < 0 ? end : found);
  if (pattern.length > 0 && sequence.length > 0) return items;
  const orHole = (part: Items): Items => (part.length > 0 ? part : [hole()]);
  return [...items.slice(0, start + 1), ...orHole(pattern), keyword('in'), ...orHole(sequence), ...items.slice(end)];
}

/** The grammar takes an `if` on the line after its `else` for another statement. */
export function joinElseIf(items: Items): Items {
  const isApart = (item: Item, index: number): boolean =>
    item.gap === '\n' && isSymbol(item, 'if') && isSymbol(items[index - 1], 'else');
  return items.some(isApart)
    ? items.map((item, index) => (isApart(item, index) ? { ...item, gap: ' ' } : item))
    : items;
}

/** `if x`, `else`, `switch x`, `catch` and the like get an empty block, and `repeat {}` its `while`. */
export function closeWithBlocks(items: Items): Items {
  const result: Item[] = [];
  let awaited: string | undefined;
  const close = (): void => {
    if (awaited) result.push(blockOf(awaited === 'switch' ? 'cases' : 'code'));
  };
  const start = isSymbol(items[1], ':') ? LABEL_LENGTH : 0;
  const isRepeat = isSymbol(items[start], 'repeat') && isBlock(items[start + 1]);
  for (const item of items) {
    if (isBody(item)) awaited = undefined;
    else if (isSymbol(item, ';')) awaited = void close();
    else if (item.kind === 'keyword' && CONTROL_KEYWORDS.has(item.text) && item.text !== 'repeat' && !isRepeat) {
      if (awaited === 'if' && item.text === 'else') close();
      awaited = item.text;
    }
    result.push(item);
  }
  close();
  return isRepeat && indexOf(items, 'while') < 0 ? [...items.slice(0, start + 2), keyword('while'), hole()] : result;
}

/** In a condition, `case pattern` gets `= _`, `let` a name, and `let x.y` loses its `let`. */
export function completeConditions(items: Items): Items {
  const result: Item[] = [];
  let start = -1;
  for (const item of items) {
    const ends = isBody(item) || isSymbol(item, ',') || isSymbol(item, 'else');
    if (ends && start >= 0) result.push(...completeCondition(result.splice(start)));
    result.push(item);
    if (item.kind === 'keyword' && /^(?:if|guard|while)$/.test(item.text)) start = result.length;
    else if (ends) start = isSymbol(item, ',') && start >= 0 ? result.length : -1;
  }
  return result;
}

function completeCondition(condition: Items): Items {
  const [first, , third] = condition;
  if (first?.kind !== 'keyword' || indexOf(condition, '=') >= 0 || indexOf(condition, '<') >= 0) return condition;
  if (first.text === 'case') return [...condition, equals(), hole()];
  if (!BINDING_INTRODUCERS.has(first.text)) return condition;
  if (!third) return condition.length === 1 ? [hole()] : condition;
  return isSymbol(third, ':') ? condition : condition.slice(1);
}

/** Every statement of a `switch` gets a label before it, and every label its colon and a statement after it. */
export function closeCases(statements: readonly Clause[]): readonly Clause[] {
  return statements.flatMap((clause, index): Clause | Clause[] => {
    if (!isLabel(clause, 'cases'))
      return index > 0 ? clause : [clauseOf('case', keyword('case'), hole(), punctuation(':')), clause];
    const label = withItems(clause, [...clause.items, punctuation(':')]);
    const next = statements[index + 1];
    return next && !isLabel(next, 'cases') ? label : [label, clauseOf('break', keyword('break'))];
  });
}
