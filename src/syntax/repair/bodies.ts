import { blockOf, isBlock, type Clause } from '../items.js';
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
