import { walk } from '../ast/index.js';
import type * as ast from '../ast/index.js';
import * as types from '../types/index.js';
import type { Type } from '../types/index.js';
import { flatten } from './constraint.js';
import type { Fact, Place } from './constraint.js';
import { adoptsLiteral, isUsualType, kindOfLiteral } from './literals.js';
import type { System } from './system.js';
import { settle } from './type-variable.js';

/*
 * What stands before a dot is solved alone, so it takes its best overloads and its literals take their defaults. A value
 * decides a generic argument at once. Where the whole then needs a fix, it is solved again with one such decision revised.
 */

const MAX_RETYPINGS = 3;
const MAX_JOINED = 3;
/** Nearly every call takes a lower bound, so only one that was cheap to solve is widened. */
const MAX_WIDENED_STEPS = 1000;

export type Revision =
  /** The literals have another of the types that occur in the expression: `(1..<9).contains(byte)`. */
  | { readonly kind: 'retype'; readonly nodes: ReadonlySet<ast.Node>; readonly type: Type }
  /** The parts are solved with what follows them, which then has a say in their overloads: `list.reversed()[0]`. */
  | { readonly kind: 'join'; readonly nodes: ReadonlySet<ast.Node> }
  /** Literals, closures and operators go before the values beside them, and may widen their type: `equal(names, [maybeName])`. */
  | { readonly kind: 'widen' };

/** The ways to try again. The solution that has the fixes must be in place. */
export function revisions(system: System, place: Place, whole: Type): Revision[] {
  return [...retypings(system, place, whole), ...joinings(system.facts), ...widenings(system)];
}

/** The one way that is also worth trying for a hint that was given up. */
export function widenings({ tookLowerBound, steps }: System): Revision[] {
  return tookLowerBound && steps <= MAX_WIDENED_STEPS ? [{ kind: 'widen' }] : [];
}

/** The last few parts before the first fix that had a choice. */
function joinings(facts: readonly Fact[]): Revision[] {
  const fixedAt = Math.min(...flatten(facts).flatMap((fact) => (fact.kind === 'fix' ? fact.fix.end : [])));
  const parts = facts.flatMap((fact) =>
    fact.kind === 'part' && fact.hadChoice && fact.node.end < fixedAt ? fact.node : [],
  );
  return parts.length ? [{ kind: 'join', nodes: new Set(parts.slice(-MAX_JOINED)) }] : [];
}

function retypings(system: System, place: Place, whole: Type): Revision[] {
  const literals = literalsOfParts(system.facts);
  if (!literals.length) return [];
  const found: Revision[] = [];
  // `2.squareRoot()` mentions no other type.
  for (const type of plainTypesIn(system.facts, whole).add(system.lookup.standard.type('Double'))) {
    const adopted = literals.filter((node) => {
      const literal = kindOfLiteral(node);
      const seed = literal && ({ kind: 'literal', literal, node, place } as const);
      return seed && !isUsualType(seed, type) && adoptsLiteral(system.lookup, seed, type);
    });
    if (adopted.length && found.push({ kind: 'retype', nodes: new Set(adopted), type }) === MAX_RETYPINGS) break;
  }
  return found;
}

/** The first literal of each part, outside closures and subscripts. The others follow it where they must. */
function literalsOfParts(facts: readonly Fact[]): ast.LiteralExpression[] {
  return facts.flatMap((fact) => {
    let first: ast.LiteralExpression | undefined;
    if (fact.kind !== 'part') return [];
    walk(fact.node, (node) => {
      if (node.kind === 'literal' && node.literal !== 'nil' && node.literal !== 'boolean') first ??= node;
      return !first && node.kind !== 'closure' && node.kind !== 'subscriptCall';
    });
    return first ?? [];
  });
}

/** The types without generic arguments that the expression's parts have, or are made of. */
function plainTypesIn(facts: readonly Fact[], whole: Type): Set<Type> {
  const found = new Set<Type>();
  for (const type of [whole, ...flatten(facts).flatMap((fact) => (fact.kind === 'type' ? fact.type : []))]) {
    types.mentions(settle(type), (part) => {
      if (part.kind === 'archetype' || (part.kind === 'nominal' && !part.arguments.length))
        found.add(types.canonical(part));
      return false;
    });
  }
  return found;
}
