/** The repairs of last resort, for code that still does not parse. Each gives up some of it to save the rest. */
import { CURSOR } from '../../ast/index.js';
import {
  blockOf,
  clauseOf,
  headerLength,
  hole,
  indexOf,
  isBlock,
  isBody,
  isLabel,
  isList,
  isString,
  isSymbol,
  itemEndsValue,
  keyword,
  listOf,
  punctuation,
  holdsCursor,
  type Block,
  type Clause,
  type Item,
} from '../items.js';
import { madeUp } from '../token.js';
import { BINDING_INTRODUCERS } from '../words.js';

/** Says whether statements parse without errors. */
export type Check = (statements: readonly Clause[]) => boolean;

/** In items: how much of a broken signature is tried, at one parse each. */
const MAX_HEAD_LENGTH = 32;

function mapBlocks(items: readonly Item[], change: (block: Block) => Block): Item[] {
  return items.map((item) =>
    isBlock(item) ? change(item) : isList(item) ? { ...item, items: mapBlocks(item.items, change) } : item,
  );
}

const emptied = (clause: Clause): Clause => ({
  ...clause,
  items: mapBlocks(clause.items, (block) => ({ ...block, statements: [] })),
});

/** Drops each statement that does not parse alone, except the cursor's. Of a variable, the name stays. */
export function dropBrokenStatements(block: Block, isValid: Check, isRoot = true): Block {
  const { role } = block;
  const header = headerLength(block);
  const statements = block.statements.map((written, index) => {
    if (index < header || role === 'precedence') return written;
    const clause = {
      ...written,
      items: mapBlocks(written.items, (inner) => dropBrokenStatements(inner, isValid, false)),
    };
    if (role === 'accessors' || clause.items.some(holdsCursor)) return clause;
    if (isLabel(clause, role)) {
      const cases = blockOf('cases', [clause, clauseOf('break', keyword('break'))]);
      return isValid([clauseOf('switch', keyword('switch'), hole(), cases)])
        ? clause
        : clauseOf('case', keyword('case'), hole(), punctuation(':'));
    }
    return isValid([emptied(clause)]) ? clause : (salvageVariable(clause, isValid) ?? (isRoot ? clause : nothing()));
  });
  return { ...block, statements };
}

const nothing = (): Clause => clauseOf('let', keyword('let'), hole(), madeUp('operator', '='), hole());

function salvageVariable(clause: Clause, isValid: Check): Clause | undefined {
  const { head = '', prefixLength, items } = clause;
  if (!BINDING_INTRODUCERS.has(head)) return undefined;
  const ends = [indexOf(items, '='), prefixLength + 2].filter((end) => end > 0);
  const shorter = ends.map((end) => ({ ...clause, items: [...items.slice(0, end), madeUp('operator', '='), hole()] }));
  return shorter.find((candidate) => isValid([candidate]));
}

/** Drops what follows the cursor in each statement and list around it. The result needs repairing again. */
export function cutAtCursor(block: Block): Block {
  const cut = (items: readonly Item[]): readonly Item[] => {
    const index = items.findIndex(holdsCursor);
    const item = items[index];
    if (!item) return items;
    const inner = isBlock(item) ? cutAtCursor(item) : isList(item) ? { ...item, items: cut(item.items) } : item;
    return [...items.slice(0, index), inner];
  };
  return { ...block, statements: block.statements.map((clause) => ({ ...clause, items: cut(clause.items) })) };
}

/** Keeps of the cursor's statement only the chain that ends at the cursor, and of broken statements around it only their blocks. */
export function keepCursorChain(block: Block, isValid: Check, keepsCall: boolean): Block {
  const statements = block.statements.flatMap((clause): readonly Clause[] => {
    if (!clause.items.some(holdsCursor)) return [clause];
    const inner = innermostBlock(clause.items);
    if (!inner) {
      const chain = clauseOf('', ...chainTo(clause.items, keepsCall));
      return [
        isLabel(clause, block.role)
          ? { ...chain, head: 'case', items: [keyword('case'), ...chain.items, punctuation(':')] }
          : chain,
      ];
    }
    const reduced = keepCursorChain(inner, isValid, keepsCall);
    if (block.role === 'accessors' || isValid([emptied(clause)])) {
      return [{ ...clause, items: mapBlocks(clause.items, (other) => (other === inner ? reduced : other)) }];
    }
    const shortened = isBody(inner) ? shortenHead(clause, reduced, isValid) : undefined;
    if (shortened) return [shortened];
    if (inner.role === 'cases') return [clauseOf('switch', keyword('switch'), hole(), reduced)];
    if (inner.role === 'closure') return [clauseOf('', hole(), madeUp('operator', '='), { ...reduced, gap: ' ' })];
    return [clauseOf('func', keyword('func'), hole(), listOf(), reduced)];
  });
  return { ...block, statements };
}

/** The longest start of a broken signature or condition that parses before its block. */
function shortenHead(clause: Clause, body: Block, isValid: Check): Clause | undefined {
  const longest = Math.min(clause.items.findIndex(holdsCursor), MAX_HEAD_LENGTH);
  for (let length = longest; length > clause.prefixLength; length--) {
    const shorter = { ...clause, items: [...clause.items.slice(0, length), body] };
    if (isValid([emptied(shorter)])) return shorter;
  }
  return undefined;
}

function innermostBlock(items: readonly Item[]): Block | undefined {
  const item = items.find(holdsCursor);
  return isBlock(item) ? item : isList(item) ? innermostBlock(item.items) : undefined;
}

function chainTo(items: readonly Item[], keepsCall: boolean): readonly Item[] {
  const end = items.findIndex(holdsCursor);
  let last = items[end] as Item;
  if (isList(last)) {
    const inner = chainTo(last.items, keepsCall);
    if (!keepsCall || last.text.endsWith('\\(') || isString(last) || !inner.some(({ text }) => text === CURSOR))
      return inner;
    last = { ...last, items: inner };
  }
  let start = end;
  for (let item: Item | undefined = last; item && start > 0; item = items[--start]) {
    const previous = items[start - 1];
    const isSuffix =
      isSymbol(item, '.') || isBlock(item) || (item.gap === '' && item.kind !== 'word' && item.kind !== 'punctuation');
    if (!(
      isSymbol(previous, '.') ||
      isSymbol(previous, '\\') ||
      (isSuffix && !isBody(item) && itemEndsValue(previous, undefined))
    ))
      break;
  }
  return [...items.slice(start, end), last];
}
