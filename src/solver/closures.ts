import type { Span, TypeRepr } from '../ast/index.js';
import { resolveType } from '../lookup/index.js';
import * as types from '../types/index.js';
import type { FunctionParameter, FunctionType, Type } from '../types/index.js';
import { buildResult, usesBuilder } from './builders.js';
import { traitsOf } from './closure-traits.js';
import type { ConstraintOf, SeedOf } from './constraint.js';
import { convert, convertEffects, spreadParameters } from './convert.js';
import { Generator } from './generate.js';
import { instantiate } from './open.js';
import { SCORE } from './score.js';
import { resultsOf } from './statements.js';
import type { System } from './system.js';
import { deep, isClosed, shallow, unbound } from './type-variable.js';
import { unify } from './unify.js';

type Closure = SeedOf<'closure'>;

/** A closure's result type is joined from this many of its `return`s. */
const MAX_RESULTS = 4;

/** Closures inside closures have a say in the type of the outermost down to this depth. */
const MAX_DEPTH = 16;

/** How many parameters the closure has. One with the cursor in it may not have named all of them yet. */
function arity(system: System, { node }: Closure, wanted: FunctionType | undefined): number {
  if (node.parameters) return node.parameters.length;
  const { implicitCount } = traitsOf(node.body);
  if (!wanted || !system.checker.holdsCursor(node)) return implicitCount;
  const [only] = wanted.parameters;
  const whole = only && wanted.parameters.length === 1 ? shallow(only.type) : undefined;
  const available = implicitCount > 1 && whole?.kind === 'tuple' ? whole.elements : wanted.parameters;
  return Math.max(implicitCount, available.length);
}

export function acceptsArity(system: System, seed: Closure, wanted: FunctionType): boolean {
  const count = arity(system, seed, wanted);
  const [only] = wanted.parameters;
  if (count === wanted.parameters.length) return true;
  if (!only || wanted.parameters.length > 1) return false;
  const whole = shallow(only.type);
  return whole.kind === 'tuple' ? whole.elements.length === count : types.isUnknown(whole);
}

function written(system: System, { place, node }: Closure, repr: TypeRepr | undefined): Type | undefined {
  return repr && instantiate(system, resolveType(system.lookup, repr, place.scope), node);
}

function effectsOf({ node }: Closure): types.FunctionTraits {
  const { throws, isAsync } = traitsOf(node.body);
  return { isAsync: node.isAsync ?? isAsync, throws: (node.throws ?? throws) ? 'throws' : undefined };
}

export function defaultClosureType(system: System, seed: Closure): Type {
  const parameters = Array.from({ length: arity(system, seed, undefined) }, (_, index): FunctionParameter => {
    const { isInout, isVariadic } = seed.node.parameters?.[index] ?? {};
    return { type: system.variable(), isInout, isVariadic };
  });
  return types.functionType(parameters, system.variable(), effectsOf(seed));
}

/** Holds a closure's signature to the type that is wanted, and leaves its body for when that says enough. */
export function checkClosure(system: System, seed: Closure, wanted: FunctionType): void {
  const { node } = seed;
  const count = arity(system, seed, wanted);
  const given = spreadParameters(system, wanted, count, node);
  if (given.length !== count) system.mismatch(node, `the closure must take ${given.length} arguments`);
  const parameters = Array.from({ length: count }, (_, index): FunctionParameter => {
    const parameter = given[index] ?? { type: types.HOLE };
    const own = written(system, seed, node.parameters?.[index]?.type);
    if (!own) return parameter;
    (unbound(parameter.type) ? unify : convert)(system, parameter.type, own, node);
    return own.kind === 'hole' ? parameter : { ...parameter, type: own };
  });
  const result = written(system, seed, node.result);
  if (result) convert(system, result, wanted.result, node);
  const effects = effectsOf(seed);
  const thrown = written(system, seed, node.thrownType);
  convertEffects(system, types.functionType(parameters, types.VOID, effects, thrown), wanted, node);
  const traits = { ...effects, isAsync: effects.isAsync || wanted.traits.isAsync };
  const type = types.functionType(parameters, result ?? wanted.result, traits, thrown);
  system.note({ kind: 'closure', seed, type });
  if (!(result && isClosed(result)) && !system.checker.holdsCursor(node)) system.stall({ kind: 'body', seed, type });
}

/** Adds what a closure returns to the system. Its other statements say nothing about its type. */
export function enterBody(system: System, seed: Closure, type: FunctionType): void {
  const { node, place } = seed;
  const { checker } = system;
  const result = shallow(type.result);
  const builder = seed.builder && usesBuilder(node.body) ? seed.builder : undefined;
  const isDecided = isClosed(type) && place.open.every(isClosed) && !system.openChoices;
  const closureDepth = (place.closureDepth ?? 0) + 1;
  if (closureDepth > MAX_DEPTH) return;
  if (isDecided || result.kind === 'hole' || (builder && isClosed(result))) return;
  const parameters = type.parameters.map((parameter) => ({ ...parameter, type: deep(parameter.type) }));
  const open = [...place.open, ...parameters.map((parameter) => parameter.type)].filter((each) => !isClosed(each));
  const signature = types.functionType(parameters, types.HOLE, type.traits);
  // Without its builder, the scope is one for all the overloads around it, and so are the parts that are solved in it.
  const scope = checker.locals.inClosure(node, place.scope, signature, open.length === 0);
  if (builder)
    return convert(system, buildResult(system, { scope, open, closureDepth }, builder, node.body), result, node);
  const results = resultsOf(checker, node.body.statements, scope, MAX_RESULTS);
  for (const { expression, scope: inner } of results) {
    const generator = new Generator(system, { scope: inner, open, closureDepth });
    if (!types.isVoid(result)) yieldResult(system, generator.expression(expression), result, expression);
    else
      system.add({ kind: 'discard', base: generator.alone(expression), isAllowed: node.body.statements.length === 1 });
  }
  if (results.length || types.isVoid(result)) return;
  if (unbound(result)) system.add({ kind: 'fallback', variable: result, type: types.VOID });
  else system.score += SCORE.implicitConversion;
}

/** Where nothing is wanted, a single expression's value is dropped. An overload that takes the value is better. */
export function simplifyDiscard(system: System, constraint: ConstraintOf<'discard'>): void {
  const type = types.withoutOptionals(deep(constraint.base));
  if (type.kind === 'variable') return system.stall(constraint);
  if (types.isVoid(type) || types.isNever(type) || type.kind === 'hole') return;
  system.score += constraint.isAllowed ? SCORE.functionConversion : SCORE.ignoredHint;
}

/** A call that never returns fits any result. */
export function yieldResult(system: System, value: Type, result: Type, at: Span): void {
  if (!types.isNever(shallow(value))) convert(system, value, result, at);
  else if (unbound(result)) system.add({ kind: 'fallback', variable: result, type: types.VOID });
}
