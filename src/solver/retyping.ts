import { walk } from '../ast/index.js';
import type * as ast from '../ast/index.js';
import * as types from '../types/index.js';
import type { Type } from '../types/index.js';
import { flatten } from './constraint.js';
import type { Fact, LiteralKind, Place } from './constraint.js';
import { adoptsLiteral, isUsualType } from './literals.js';
import type { System } from './system.js';
import { settle } from './type-variable.js';

/*
 * What stands before a dot is solved alone, so its literals take their defaults. Where the whole then needs a fix, as
 * `(1..<9).contains(byte)` does, it is solved again with those literals as another of the types that occur in it.
 */

const MAX_ATTEMPTS = 3;

export interface Retyping {
  readonly literals: ReadonlySet<ast.Node>;
  readonly type: Type;
}

export function kindOfLiteral({ literal, isCharacter }: ast.LiteralExpression): LiteralKind | undefined {
  return literal === 'regex' ? undefined : isCharacter ? 'character' : literal;
}

/** The ways to try again. The solution that has the fixes must be in place. */
export function retypings(system: System, place: Place, whole: Type): Retyping[] {
  const literals = literalsOfParts(system.facts);
  if (!literals.length) return [];
  const found: Retyping[] = [];
  for (const type of plainTypesIn(system.facts, whole)) {
    const adopted = literals.filter((node) => {
      const literal = kindOfLiteral(node);
      const seed = literal && ({ kind: 'literal', literal, node, place } as const);
      return seed && !isUsualType(seed, type) && adoptsLiteral(system.lookup, seed, type);
    });
    if (adopted.length && found.push({ literals: new Set(adopted), type }) === MAX_ATTEMPTS) break;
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
