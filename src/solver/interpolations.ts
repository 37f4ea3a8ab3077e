import type * as ast from '../ast/index.js';
import * as types from '../types/index.js';
import type { Type } from '../types/index.js';
import { isBare, siteFor } from './chains.js';
import type { Generator } from './generate.js';
import { instantiate } from './open.js';
import { hasLeadingDot } from './type-expressions.js';

/** A string with `\(…)` in it. Its values say nothing about its type, so only the one with the cursor is solved. */
export function generateInterpolated(generator: Generator, node: ast.InterpolatedString): Type {
  const { system } = generator;
  const literal = generator.literal(node, 'interpolation');
  for (const written of node.interpolations) {
    // One plain value is taken as it is. A leading dot needs the type of a parameter, and a first word may be a label.
    const isCall =
      written.length > 1 ||
      written.some(({ label, value }) => label !== undefined || hasLeadingDot(value) || isBare(value));
    if (isCall && written.some(({ value }) => system.checker.holdsCursor(value))) {
      const base = instantiate(system, types.dependent(literal, 'StringInterpolation'), node);
      const site = siteFor(generator, node, { ...node, kind: 'call', callee: node, arguments: written });
      system.add({ kind: 'member', base, name: 'appendInterpolation', site });
      continue;
    }
    const wanted = isCall ? undefined : system.lookup.standard.conformingTo('CustomStringConvertible');
    for (const { value } of written) generator.aside(value, wanted);
  }
  return literal;
}
