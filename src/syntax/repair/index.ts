import {
  headerLength,
  hole,
  isBlock,
  isCollectionLiteral,
  isLabel,
  isString,
  isSymbol,
  keyword,
  holdsCursor,
  indexOfCursor,
  mapBracketed,
  withElements,
  withItems,
  withStatements,
  type Block,
  type Clause,
  type Item,
  type List,
} from '../items.js';
import type { Role } from '../statement-reader.js';
import { madeUp } from '../token.js';
import { INTRODUCERS } from '../words.js';
import { completeClosureHeader } from './bodies.js';
import * as declarations from './declarations.js';
import * as operands from './operands.js';
import { insertSeparators } from './separators.js';
import * as statements from './statements.js';

type Repair = (items: readonly Item[]) => readonly Item[];

const EXPRESSION_REPAIRS: readonly Repair[] = [
  operands.completeDots,
  operands.dropLoneCommas,
  operands.fillOperands,
  operands.completeTernaries,
  statements.joinElseIf,
];

const LIST_REPAIRS: readonly Repair[] = [
  operands.completeDots,
  operands.insertCommas,
  operands.fillOperands,
  operands.completeFunctionTypes,
  operands.dropLoneCommas,
  operands.completeTernaries,
];

const STATEMENT_REPAIRS: readonly Repair[] = [
  statements.adoptOrphan,
  statements.closeGuard,
  statements.completeLoop,
  ...EXPRESSION_REPAIRS,
  statements.closeWithBlocks,
  statements.completeConditions,
];

const DECLARATION_REPAIRS: readonly ((clause: Clause) => readonly Item[])[] = [
  declarations.fillName,
  declarations.moveInnerRequirements,
  declarations.closeAngles,
  declarations.completeSignature,
  declarations.completeRequirements,
  declarations.completeType,
];

function apply(repairs: readonly Repair[], items: readonly Item[]): readonly Item[] {
  for (let index = 0; index < repairs.length; index++) items = (repairs[index] as Repair)(items);
  return items;
}

/** Completes whatever is half written in a block, at any depth. */
export function repairBlock(written: Block): Block {
  const block = completeClosureHeader(written);
  const { role } = block;
  if (role === 'precedence') return block;
  const header = headerLength(block);
  const repaired = block.statements.flatMap((clause, index) => (index < header ? clause : repairClause(clause, role)));
  return withStatements(block, role === 'cases' ? statements.closeCases(repaired) : repaired);
}

/** As `repairBlock`, for the cursor's own statement alone. A `switch` with the cursor in a label is repaired whole. */
export function repairAtCursor(written: Block): Block {
  const block = completeClosureHeader(written);
  const index = indexOfCursor(block.statements);
  const clause = block.statements[index];
  if (!clause || isLabel(clause, block.role) || index < headerLength(block)) return repairBlock(block);
  let isInner = false;
  const descend = (item: List | Block): Item => {
    if (!holdsCursor(item)) return item;
    if (!isBlock(item)) return withElements(item, mapBracketed(item.items, descend));
    isInner = true;
    return repairAtCursor(item);
  };
  const items = mapBracketed(clause.items, descend);
  const repaired = isInner ? withItems(clause, items) : repairClause(clause, block.role);
  return withStatements(
    block,
    Array.isArray(repaired) ? block.statements.toSpliced(index, 1) : block.statements.with(index, repaired),
  );
}

function repairClause(clause: Clause, role: Role): Clause | [] {
  const { head } = clause;
  const items = repairInside(insertSeparators(clause));
  if (head === 'operator' || head === 'import') return declarations.lacksName(clause) ? [] : clause;
  if (isLabel(clause, role)) {
    return withItems(clause, apply(EXPRESSION_REPAIRS, isSymbol(items.at(-1), ':') ? items.slice(0, -1) : items));
  }
  if (head === undefined) {
    const hasCursor = items.some(holdsCursor);
    return hasCursor ? { ...clause, items: [...items, keyword('var'), hole(), madeUp('operator', '='), hole()] } : [];
  }
  if (!INTRODUCERS.has(head)) return withItems(clause, apply(STATEMENT_REPAIRS, items));
  if (declarations.lacksName(clause)) return [];
  const completed = statements.closeWithBlocks(apply(EXPRESSION_REPAIRS, items));
  let repaired = withItems(clause, completed);
  for (const repair of DECLARATION_REPAIRS) repaired = withItems(repaired, repair(repaired));
  return repaired;
}

function repairInside(items: readonly Item[]): readonly Item[] {
  return mapBracketed(items, (item, index) => (isBlock(item) ? repairBlock(item) : repairList(item, items[index - 1])));
}

function repairList(list: List, previous: Item | undefined): List {
  if (isString(list)) return withElements(list, repairInside(list.items));
  if (list.items.length === 0 && list.text.startsWith('\\')) return withElements(list, [hole('')]);
  if (operands.isOnlyLabels(list)) return list;
  const items = apply(LIST_REPAIRS, repairInside(list.items));
  const isLiteral = isCollectionLiteral(list, previous);
  return withElements(list, isLiteral ? operands.completeEntries(operands.separateElements(items)) : items);
}
