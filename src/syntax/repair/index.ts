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

const apply = (repairs: readonly Repair[], items: readonly Item[]): readonly Item[] =>
  repairs.reduce((repaired, repair) => repair(repaired), items);

/** Completes whatever is half written in a block, at any depth. */
export function repairBlock(written: Block): Block {
  const block = completeClosureHeader(written);
  const { role } = block;
  if (role === 'precedence') return block;
  const header = headerLength(block);
  const repaired = block.statements.flatMap((clause, index) => (index < header ? clause : repairClause(clause, role)));
  const result = { ...block, statements: repaired };
  return role === 'cases' ? { ...block, statements: statements.closeCases(result) } : result;
}

function repairClause(clause: Clause, role: Role): Clause | [] {
  const { head, prefixLength } = clause;
  const items = repairInside(insertSeparators(clause));
  if (head === 'operator' || head === 'import') return declarations.lacksName(clause) ? [] : clause;
  if (isLabel(clause, role)) {
    return { ...clause, items: apply(EXPRESSION_REPAIRS, isSymbol(items.at(-1), ':') ? items.slice(0, -1) : items) };
  }
  if (head === undefined) {
    const hasCursor = items.some(holdsCursor);
    return hasCursor ? { ...clause, items: [...items, keyword('var'), hole(), madeUp('operator', '='), hole()] } : [];
  }
  if (!INTRODUCERS.has(head)) return { ...clause, items: apply(STATEMENT_REPAIRS, items) };
  if (declarations.lacksName(clause)) return [];
  const completed = statements.closeWithBlocks(apply(EXPRESSION_REPAIRS, items));
  let repaired: Clause = { head, prefixLength, items: completed };
  for (const repair of DECLARATION_REPAIRS) repaired = { head, prefixLength, items: repair(repaired) };
  return repaired;
}

function repairInside(items: readonly Item[]): readonly Item[] {
  return items.map((item, index) =>
    item.kind !== 'open' ? item : isBlock(item) ? repairBlock(item) : repairList(item as List, items[index - 1]),
  );
}

function repairList(list: List, previous: Item | undefined): List {
  if (isString(list)) return { ...list, items: repairInside(list.items) };
  if (list.items.length === 0 && list.text.startsWith('\\')) return { ...list, items: [hole('')] };
  if (operands.isOnlyLabels(list)) return list;
  const items = apply(LIST_REPAIRS, repairInside(list.items));
  const isLiteral = isCollectionLiteral(list, previous);
  return { ...list, items: isLiteral ? operands.completeEntries(operands.separateElements(items)) : items };
}
