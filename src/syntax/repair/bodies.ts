/** Tells a body from what stands before it, where no brace or `in` does. */
import {
  blockOf,
  headerLength,
  isBlock,
  isList,
  isSymbol,
  keyword,
  someToken,
  type Block,
  type Clause,
  type Item,
} from '../items.js';
import { setOf } from '../words.js';

const BINDS_FOR_BODY = setOf('if for while');

const indentOf = (clause: Clause | undefined): number => clause?.items[0]?.indent ?? 0;
const lacksBody = ({ head = '', items }: Clause): boolean => BINDS_FOR_BODY.has(head) && !items.some(isBlock);

/** The lines that are indented under `if let x = y` or `for x in y` are its body, though its braces are not written yet. */
export function adoptIndented(statements: readonly Clause[]): readonly Clause[] {
  if (!statements.some(lacksBody)) return statements;
  const result: Clause[] = [];
  let next = 0;
  for (let clause = statements[next]; clause; clause = statements[next]) {
    const first = ++next;
    if (lacksBody(clause)) while (indentOf(statements[next]) > indentOf(clause)) next++;
    const body = statements.slice(first, next);
    result.push(body.length ? { ...clause, items: [...clause.items, blockOf('code', body)] } : clause);
  }
  return result;
}

/** Names that stand alone after a closure's brace, and that the lines below use, are its parameters. */
export function completeClosureHeader(block: Block): Block {
  const first = block.statements[0];
  if (block.role !== 'closure' || first?.head !== '' || block.statements[1]?.items[0]?.gap !== '\n') return block;
  if (first.items[0]?.gap === '\n' || headerLength(block) > 0) return block;
  const arrow = first.items.findIndex((item) => isSymbol(item, '->'));
  const written = first.items.slice(first.items[0]?.text === '[' ? 1 : 0, arrow < 0 ? undefined : arrow);
  const listed = written.length === 1 && isList(written[0]) ? written[0].items : written;
  const isNames = listed.every((item, index) => (index % 2 === 0 ? item.kind === 'word' : isSymbol(item, ',')));
  const body = block.statements.slice(1);
  const isUsed = ({ kind, text }: Item): boolean =>
    kind === 'word' && body.some(({ items }) => items.some((item) => someToken(item, (token) => token.text === text)));
  if (!isNames || !listed.some(isUsed)) return block;
  return { ...block, statements: [{ ...first, items: [...first.items, keyword('in')] }, ...body] };
}
