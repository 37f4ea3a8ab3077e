import { isDeclaration, walk } from '../ast/index.js';
import type { CaseClause, Node } from '../ast/index.js';

/** What a closure's text alone says about its type. */
export interface BodyTraits {
  /** One more than the highest `$n` in it. */
  readonly implicitCount: number;
  readonly throws: boolean;
  readonly isAsync: boolean;
}

const known = new WeakMap<Node, BodyTraits>();

export function traitsOf(body: Node): BodyTraits {
  let traits = known.get(body);
  if (!traits) known.set(body, (traits = scan(body)));
  return traits;
}

function scan(body: Node): BodyTraits {
  let [implicitCount, throws, isAsync] = [0, false, false];
  /** Errors before this offset are caught. */
  let caughtUntil = -1;
  walk(body, (node) => {
    if (node.kind === 'name' && /^\$\d{1,2}$/.test(node.name)) {
      implicitCount = Math.max(implicitCount, Number(node.name.slice(1)) + 1);
    } else if (node.kind === 'do' && node.catches.some(catchesAll)) caughtUntil = Math.max(caughtUntil, node.body.end);
    else if (node.kind === 'throw' || (node.kind === 'marked' && node.marker === 'try'))
      throws ||= node.start >= caughtUntil;
    else if (node.kind === 'marked' ? node.marker === 'await' : node.kind === 'for' && node.isAwait) isAsync = true;
    return node.kind !== 'closure' && (!isDeclaration(node) || node.kind === 'variable');
  });
  return { implicitCount, throws, isAsync };
}

export function catchesAll({ items }: CaseClause): boolean {
  const isIrrefutable = ({ pattern, guard }: CaseClause['items'][number]): boolean =>
    !guard && (pattern.kind === 'bindingPattern' || pattern.kind === 'wildcardPattern');
  return !items.length || items.some(isIrrefutable);
}
