import type { Span } from '../ast/index.js';
import { parametersOf } from '../lookup/index.js';
import * as types from '../types/index.js';
import type { Type } from '../types/index.js';
import { attempt } from './apply.js';
import { acceptsArity, checkClosure, defaultClosureType } from './closures.js';
import type { ConstraintOf, Seed, SeedOf } from './constraint.js';
import { convert, spreadParameters } from './convert.js';
import { implicitMemberDefaults, resolveImplicitMember } from './implicit-members.js';
import { checkKeyPath, defaultKeyPath, isKeyPath } from './key-paths.js';
import { adoptsLiteral, asDictionary, checkLiteral, isLiteral, literalDefaults } from './literals.js';
import type { LiteralSeed } from './literals.js';
import { choose, rank } from './overloads.js';
import { isPointer } from './pointers.js';
import { SCORE } from './score.js';
import type { System } from './system.js';
import { deep, shallow, unbound } from './type-variable.js';
import type { Variable } from './type-variable.js';

/*
 * A seed is an expression with no type until its context gives it one: a literal, a closure, `.member`, a key path.
 * Each is converted to one type. Once that is known, the seed's own follows without search.
 */

/** Gives a seed the type that it is converted to, if it can have that, or else its default. */
export function convertSeed(system: System, variable: Variable, seed: Seed, to: Type, at: Span): void {
  if (seed.kind === 'open') {
    system.note({ kind: 'expectation', node: seed.node, type: to });
    return system.bind(variable, to);
  }
  if (to.kind === 'variable') return system.stall({ kind: 'conversion', from: variable, to, at });
  if (seed.kind === 'implicitMember' || takes(system, seed, to)) return system.bind(variable, to);
  if (to.kind === 'hole') {
    // Of what a closure of `flatMap` returns, only the elements may be known.
    const element = seed.kind === 'array' && to.associated.find(([name]) => name === 'Element')?.[1];
    return element ? system.bind(variable, system.lookup.standard.array(element)) : undefined;
  }
  const wrapped = types.wrappedType(to);
  if (wrapped) {
    system.score += SCORE.valueToOptional;
    return convert(system, variable, wrapped, at);
  }
  // `any KeyPath<Root, Value> & Sendable`
  const keyPath =
    seed.kind === 'keyPath' && to.kind === 'existential' && to.members.find((each) => takes(system, seed, each));
  if (keyPath) return system.bind(variable, keyPath);
  const conforming = seed.kind === 'literal' && to.kind === 'existential' && conformingDefault(system, seed, to);
  if (conforming) system.bind(variable, conforming);
  const type = withSeedDefault(system, variable);
  convert(system, type, to, at);
  // `let size: Size = { … }`, whose `()` is yet to be written.
  const lacksCall = seed.kind === 'closure' && !seed.node.parameters && to.kind === 'nominal';
  if (lacksCall && type.kind === 'function') convert(system, type.result, to, at);
}

/** `1` is a `Double` for a protocol that `Int` does not conform to. */
function conformingDefault(system: System, seed: LiteralSeed, { members }: types.ExistentialType): Type | undefined {
  const { conformances } = system.lookup;
  return literalDefaults(system, seed).find((type) =>
    members.every(({ entity }) => conformances.conformance(type, entity)),
  );
}

/** Whether the seed can have this very type. */
function takes(system: System, seed: Seed, type: Type): boolean {
  if (isLiteral(seed)) return literalAs(system, seed, deep(type)) !== undefined;
  return type.kind === 'function' || (seed.kind === 'keyPath' && isKeyPath(system.lookup, type));
}

function literalAs(system: System, seed: LiteralSeed, type: Type): LiteralSeed | undefined {
  if (adoptsLiteral(system.lookup, seed, type)) return seed;
  const dictionary = asDictionary(system, seed);
  return dictionary && adoptsLiteral(system.lookup, dictionary, type) ? dictionary : undefined;
}

/** A quick look at whether the seed could be passed as this type. It errs towards yes. */
export function mayBecome(system: System, seed: Seed, target: Type): boolean {
  const type = shallow(target);
  if (seed.kind === 'open' || seed.kind === 'implicitMember' || types.isUnknown(type)) return true;
  if (seed.kind === 'closure' && type.kind === 'function') return acceptsArity(system, seed, type);
  if (takes(system, seed, type)) return true;
  const wrapped = types.wrappedType(type);
  if (wrapped) return mayBecome(system, seed, wrapped);
  if (seed.kind === 'literal' && seed.literal === 'nil') return false;
  return type.kind === 'existential' || isPointer(type) || types.standardArguments(type, 'AnyHashable') !== undefined;
}

/** The type at its top, after giving a seed the one that it has without a context. */
export function withSeedDefault(system: System, type: Type): Type {
  const variable = unbound(type);
  const usual = variable?.seed && seedDefaults(system, variable, variable.seed)[0];
  if (usual) system.bind(variable, usual());
  return shallow(type);
}

/** The types to try for a seed when its context gives none. */
export function seedDefaults(system: System, variable: Variable, seed: Seed): (() => Type)[] {
  switch (seed.kind) {
    case 'literal':
    case 'array':
    case 'dictionary':
      return literalDefaults(system, seed).map((type) => () => type);
    case 'closure':
      return [() => defaultClosureType(system, seed)];
    case 'keyPath':
      return [() => defaultKeyPath(system, seed)];
    case 'implicitMember':
      return implicitMemberDefaults(system, variable, seed).map((choose) => () => {
        system.score += SCORE.toAny;
        return choose();
      });
    case 'function':
      return [() => firstFunction(system, seed)];
    case 'open':
      return [() => types.HOLE];
  }
}

/** Once a seed has its type, holds its insides to that. */
export function simplifySeed(system: System, constraint: ConstraintOf<'seed'>): void {
  const { seed, variable } = constraint;
  if (seed.kind === 'open') return variable.binding ? undefined : system.stall(constraint);
  const type = shallow(variable);
  if (type.kind === 'variable') return system.stall(constraint);
  switch (seed.kind) {
    case 'literal':
    case 'array':
    case 'dictionary':
      return checkLiteral(system, (asDictionary(system, seed) && literalAs(system, seed, deep(type))) ?? seed, type);
    case 'closure':
      return type.kind === 'function' ? checkClosure(system, seed, type) : undefined;
    case 'keyPath':
      return checkKeyPath(system, seed, type);
    case 'implicitMember':
      if (!resolveImplicitMember(system, seed, type)) system.stall(constraint);
      return;
    case 'function':
      if (type.kind === 'function' && !referenced.has(type)) callAsWanted(system, seed, type);
  }
}

/** The types that came from a function itself, and so need no check against it. */
const referenced = new WeakSet<Type>();

function firstFunction(system: System, { candidates = [], node, place }: SeedOf<'function'>): Type {
  const site = { node, scope: place.scope, result: system.variable('produced') };
  const [first] = rank(system, site, candidates);
  if (first) attempt(system, site, first);
  const type = first ? shallow(site.result) : types.HOLE;
  referenced.add(type);
  return type;
}

/** Picks among overloaded functions, or operators, as a call with the wanted type's parameters would. */
function callAsWanted(system: System, seed: SeedOf<'function'>, wanted: types.FunctionType): void {
  const { node, name, candidates } = seed;
  // `zip(a, b).map(min)` takes each pair apart, since no `min` takes one value.
  const only = wanted.parameters.length === 1 ? shallow(wanted.parameters[0]?.type ?? types.HOLE) : undefined;
  const isSpread = only?.kind === 'tuple' && !candidates?.some(({ entity }) => parametersOf(entity).length === 1);
  const parameters = isSpread ? spreadParameters(system, wanted, only.elements.length, node) : wanted.parameters;
  const operands = parameters.map(({ type }) => ({ type, at: node }));
  const site = { node, operands, ignoresLabels: true, scope: seed.place.scope, result: system.variable('produced') };
  convert(system, site.result, wanted.result, node);
  if (candidates) choose(system, site, candidates);
  else system.add({ kind: 'operator', name, fixity: operands.length === 1 ? 'unary' : 'infix', site });
}
