import type { Expression } from '../../ast/index.js';
import type { Context } from '../context.js';

/** The expression before the cursor's dot. */
export function baseExpression({ path }: Context): Expression | undefined {
  const node = path.at(-1);
  return node?.kind === 'member' ? node.base : undefined;
}

export function isNamed(expression: Expression | undefined, name: string): boolean {
  return expression?.kind === 'name' && expression.name === name;
}
