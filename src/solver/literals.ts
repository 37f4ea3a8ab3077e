import type { LiteralExpression } from '../ast/index.js';
import type { Lookup } from '../lookup/index.js';
import * as types from '../types/index.js';
import type { Type } from '../types/index.js';
import type { LiteralKind, SeedOf, Seed } from './constraint.js';
import { convert } from './convert.js';
import { conform, instantiate } from './open.js';
import { SCORE } from './score.js';
import type { System } from './system.js';

export type LiteralSeed = SeedOf<'literal' | 'array' | 'dictionary'>;

/** Each literal's protocol, then the types that it is when nothing says otherwise, the usual one first. */
const LITERALS: Readonly<Record<LiteralKind | 'array' | 'dictionary', readonly [string, ...string[]]>> = {
  integer: ['ExpressibleByIntegerLiteral', 'Int', 'Double'],
  float: ['ExpressibleByFloatLiteral', 'Double'],
  boolean: ['ExpressibleByBooleanLiteral', 'Bool'],
  string: ['ExpressibleByStringLiteral', 'String'],
  character: ['ExpressibleByUnicodeScalarLiteral', 'String', 'Character'],
  interpolation: ['ExpressibleByStringInterpolation', 'String'],
  nil: ['ExpressibleByNilLiteral', 'Optional'],
  array: ['ExpressibleByArrayLiteral', 'Array'],
  dictionary: ['ExpressibleByDictionaryLiteral', 'Dictionary'],
};

function entryFor(seed: LiteralSeed): readonly [string, ...string[]] {
  return LITERALS[seed.kind === 'literal' ? seed.literal : seed.kind];
}

export function kindOfLiteral({ literal, isCharacter }: LiteralExpression): LiteralKind | undefined {
  return literal === 'regex' ? undefined : isCharacter ? 'character' : literal;
}

export function isLiteral(seed: Seed): seed is LiteralSeed {
  return seed.kind === 'literal' || seed.kind === 'array' || seed.kind === 'dictionary';
}

/** `[|]` may be the first key of a dictionary, whose colon is yet to come. */
export function asDictionary(system: System, seed: Seed): LiteralSeed | undefined {
  if (seed.kind !== 'array' || seed.elements.length !== 1 || !system.checker.holdsCursor(seed.node)) return undefined;
  return { kind: 'dictionary', node: seed.node, place: seed.place, keys: seed.elements, values: types.NONE };
}

/** Whether the literal can be written as a value of the type. */
export function adoptsLiteral(lookup: Lookup, seed: LiteralSeed, type: Type): boolean {
  const protocol = lookup.standard.entity(entryFor(seed)[0]);
  if (!protocol || (type.kind !== 'nominal' && type.kind !== 'archetype')) return false;
  return lookup.conformances.conformance(type, protocol) !== undefined;
}

/** Whether it is the type that the literal has when nothing says otherwise. */
export function isUsualType(seed: LiteralSeed, type: Type): boolean {
  return types.standardArguments(type, entryFor(seed)[1] ?? '') !== undefined;
}

/** The types to try for a literal with no context, with fresh variables for their arguments. */
export function literalDefaults(system: System, seed: Seed): Type[] {
  if (!isLiteral(seed)) return [];
  const { standard, generics } = system.lookup;
  return entryFor(seed)
    .slice(1)
    .map((name) => {
      const entity = standard.entity(name);
      const parameters = entity ? generics.parametersOf(entity) : types.NONE;
      const args = parameters.map((parameter) => system.variable(seed.kind === 'literal' ? 'free' : 'join', parameter));
      return args.length ? standard.generic(name, args) : standard.type(name);
    });
}

/** Holds a literal and its elements to the type that it was given. */
export function checkLiteral(system: System, seed: LiteralSeed, type: Type): void {
  const [protocolName] = entryFor(seed);
  const { node } = seed;
  const protocol = system.lookup.standard.entity(protocolName);
  if (!isUsualType(seed, type)) {
    system.score += SCORE.nonDefaultLiteral;
    if (protocol) conform(system, type, protocol, node);
  }
  const hashable = system.lookup.standard.entity('Hashable');
  const [key] = types.standardArguments(type, 'Dictionary') ?? types.NONE;
  if (key && hashable) conform(system, key, hashable, node);
  const convertAll = (parts: readonly Type[], name: string): void => {
    const wanted = instantiate(system, types.dependent(type, name), node);
    for (const part of parts) convert(system, part, wanted, node);
  };
  if (seed.kind === 'array') convertAll(seed.elements, 'ArrayLiteralElement');
  else if (seed.kind === 'dictionary') {
    convertAll(seed.keys, 'Key');
    convertAll(seed.values, 'Value');
  }
}
