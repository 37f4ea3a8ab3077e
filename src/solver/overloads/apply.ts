import { applyArguments, customAttribute, isAccessible, parametersOf, Scope } from '../../lookup/index.js';
import * as types from '../../types/index.js';
import type { Entity, FunctionParameter, FunctionType, Type } from '../../types/index.js';
import type { Reference } from '../results.js';
import { withDefaultType } from '../simplify/context-typed.js';
import { convert } from '../simplify/convert.js';
import { eraseOpened, instantiate, Opening } from '../simplify/generics.js';
import { adoptsLiteral } from '../simplify/literals.js';
import { convertToPointer, isPointer } from '../simplify/pointers.js';
import { unify } from '../simplify/unify.js';
import type { ArgumentMatch, Candidate, ConstraintOf, Operand, Overload, Site } from '../system/constraint.js';
import { implicitlyWrapped, implicitOptional } from '../system/implicit-optionals.js';
import { SCORE } from '../system/score.js';
import type { System } from '../system/system.js';
import { deep, isClosed, mapVariables, shallow, unbound } from '../system/type-variable.js';
import { takesClosure } from './arguments.js';
import { callDynamically, initializeAndCall } from './callables.js';
import { applicableToUnknownType, choose, matchSite } from './candidates.js';
import { declaredParameters, isDisfavored } from './compare.js';

/** Limits chains of implicit uses: `callAsFunction` values and dynamic member lookups. */
export const MAX_IMPLICIT_USES = 8;

/** Binds a site to one overload. */
export function bindOverload(system: System, site: Site, overload: Overload): void {
  const { entity, base, signature, match } = overload;
  const reference = { entity, base };
  system.step();
  if (isDisfavored(system.lookup, overload)) system.score += SCORE.disfavoredOverload;
  if (overload.isForced) system.score += SCORE.implicitConversion;
  if (!site.depth) system.record({ kind: 'reference', node: site.node, reference });
  if (!signature || !match) return finish(system, site, typeOfUse(system, overload, site), reference);
  if (signature.traits.isAsync && !site.scope.body?.isAsync) system.score += SCORE.asyncInSyncContext;
  const opening = new Opening(system, entity, base, site.node);
  if (site.genericArguments) opening.specialize(site.genericArguments);
  const unopened = signature.parameters.map((parameter, index) => {
    if (parameter.type.kind !== 'expansion') return parameter;
    const type = packParameter(system, overload, index) ?? parameter.type;
    opening.fillPacks(type, match.parameterOf.filter((at) => at === index).length);
    return { ...parameter, type };
  });
  opening.addRequirements();
  const parameters = unopened.map((parameter) =>
    parameter.type.flags & types.SUBSTITUTABLE ? types.withType(parameter, opening.open(parameter.type)) : parameter,
  );
  // No signature can say what `type(of:)` returns.
  const dynamicType = types.isStandard(entity, 'type') && parameters[0] && types.metatype(parameters[0].type);
  const result = dynamicType || asUsed(system, overload, opening.open(signature.result));
  const thrown = signature.thrown && opening.open(signature.thrown);
  const type = types.functionType(parameters, result, signature.traits, thrown);
  pass(system, site, reference, signature, type, match, opening);
  inferFromDefaults(system, site, entity, type, match);
}

/** The parameter's declared type if it is a pack expansion. It may name a pack of the base that is still unsolved. */
function packParameter({ lookup }: System, callee: Overload, index: number): Type | undefined {
  const type = declaredParameters(lookup, callee)[index]?.type;
  return type?.kind === 'expansion' ? type : undefined;
}

function asUsed(system: System, { entity, base }: Candidate, declared: Type): Type {
  if (base?.alias && entity.kind === 'init' && isClosed(base) && types.isSameType(base, declared)) return base;
  const type = base?.kind === 'existential' ? eraseOpened(system.lookup, declared) : declared;
  return system.lookup.signatures.isImplicitlyUnwrapped(entity) ? implicitOptional(type) : type;
}

/** The type of a reference that is not itself given arguments. */
function typeOfUse(system: System, candidate: Candidate, { node }: Pick<Site, 'node'>): Type {
  const { entity, base, isCurried } = candidate;
  const { lookup } = system;
  if (entity.isType) {
    const found = (base && lookup.memberTypes.find(deep(base), entity.name)) ?? {
      kind: 'declared',
      entity,
      base: undefined,
      isEnclosing: false,
    };
    return types.metatype(instantiate(system, applyArguments(lookup, found), node));
  }
  let type = lookup.signatures.typeOf(entity);
  // A local may have the type of a closure's parameter that another system is still solving for.
  if (type.flags & types.HAS_VARIABLE) type = mapVariables(type, (each) => (each.owner === system ? each : types.HOLE));
  if (type.flags & types.SUBSTITUTABLE || (base?.flags ?? 0) & types.HAS_VARIABLE) {
    const opening = new Opening(system, entity, base, node);
    opening.addRequirements();
    type = opening.open(type);
  }
  if (entity.kind === 'variable') type = asUsed(system, candidate, type);
  else if (type.kind === 'function' && !isCurried) type = withoutLabels(type);
  if (entity.has('optional')) type = lookup.standard.optional(type);
  return isCurried && base ? types.functionType([{ type: base, name: 'self' }], type) : type;
}

function withoutLabels({ parameters, result, traits, thrown }: FunctionType): Type {
  const plain = parameters.map(({ type, isInout, isVariadic }) => ({ type, isInout, isVariadic }));
  return types.functionType(plain, result, traits, thrown);
}

/** Binds the site's result to the referenced value, or applies that value to the site's arguments. */
export function finish(system: System, site: Site, type: Type, callee?: Reference): void {
  if (site.operands) system.add({ kind: 'application', base: type, callee, site });
  else unify(system, site.result, type, site.node);
}

/** Calls a value: a function, a type, or something with `callAsFunction`. */
export function simplifyApplication(system: System, constraint: ConstraintOf<'application'>): void {
  const { callee, site } = constraint;
  const top = withDefaultType(system, constraint.base);
  const base = shallow(implicitlyWrapped(top) ?? top);
  if (base.kind === 'variable' || (base.kind === 'metatype' && unbound(base.instance))) return system.stall(constraint);
  if (base.kind === 'function') {
    // `Type.method(instance)` keeps the method's labels, but a variable that stores it is called without them.
    const dropsLabels = base.parameters.some(({ label }) => label) && isUnlabelled(site);
    return pass(
      system,
      site,
      callee,
      base,
      base,
      matchSite(dropsLabels ? { ...site, ignoresLabels: true } : site, base),
    );
  }
  const instance = deep(base.kind === 'metatype' ? base.instance : base);
  if (base.kind === 'hole') return unify(system, site.result, types.HOLE, site.node);
  if (base.kind === 'metatype' && instance.kind === 'tuple') return makeTuple(system, site, instance);
  if (base.kind === 'metatype' && isCoercion(system, site, instance))
    return unify(system, site.result, instance, site.node);
  const name = base.kind === 'metatype' ? 'init' : 'callAsFunction';
  const found = applicableToUnknownType(system, site, usableMembers(system, site, instance, name));
  if (!found.length && instance.kind === 'hole') return unify(system, site.result, instance, site.node);
  if (found.length && base.kind === 'metatype' && initializeAndCall(system, site, instance, found)) return;
  if (found.length) return choose(system, base.kind === 'metatype' ? site : implicitUse(site), found);
  const methods = usableMembers(system, site, instance, 'dynamicallyCall');
  const form = site.operands?.some(({ label }) => label) ? 'withKeywordArguments' : 'withArguments';
  const dynamic = methods.find(({ entity }) => parametersOf(entity)[0]?.label === form) ?? methods[0];
  const type = dynamic && typeOfUse(system, dynamic, site);
  if (type?.kind === 'function') return callDynamically(system, site, type);
  system.mismatch(site.node, 'cannot be called');
  unify(system, site.result, base.kind === 'metatype' ? instance : types.HOLE, site.node);
}

/** The alias of a tuple type is called with the elements, whose labels may be left out. */
function makeTuple(system: System, site: Site, tuple: types.TupleType): void {
  const type = types.functionType(tuple.elements, tuple);
  const ignoresLabels = isUnlabelled(site);
  pass(system, site, undefined, type, type, matchSite({ ...site, ignoresLabels }, type));
}

/** No argument has a label, nor may get one at the cursor. */
function isUnlabelled({ operands }: Site): boolean {
  return operands?.every(({ label, cursor }) => !label && !cursor) ?? false;
}

export function implicitUse(site: Site): Site {
  return { ...site, depth: (site.depth ?? 0) + 1 };
}

function usableMembers(system: System, site: Site, base: Type, name: string): Candidate[] {
  if ((site.depth ?? 0) > MAX_IMPLICIT_USES) return [];
  const members = system.lookup.members.named(base, name);
  return members
    .filter((entity) => (name === 'init' || !entity.isStatic) && isAccessible(system.lookup, entity, site.scope))
    .map((entity) => ({ entity, base }));
}

/** `UInt8(1)` is the literal as that type, with no initializer chosen. */
function isCoercion(system: System, { operands = [], keeps }: Site, type: Type): boolean {
  const [operand] = operands;
  const expression = operand && unbound(operand.type)?.expression;
  if (!operand || operands.length > 1 || operand.label || keeps === 'all' || expression?.kind !== 'literal')
    return false;
  if (!adoptsLiteral(system.lookup, expression.literal, type)) return false;
  convert(system, operand.type, type, operand.at);
  return true;
}

function pass(
  system: System,
  site: Site,
  callee: Reference | undefined,
  signature: FunctionType,
  type: FunctionType,
  match: ArgumentMatch,
  opening?: Opening,
): void {
  if (match.errors) system.mismatch(site.call ?? site.node, 'the arguments do not match the parameters', match.errors);
  if (site.call) system.record({ kind: 'call', node: site.call, callee, signature, type, match });
  site.operands?.forEach((operand, index) => {
    const position = match.parameterOf[index];
    const parameter = type.parameters[position ?? -1];
    if (position === undefined || !parameter) return;
    const { type: wanted } = parameter;
    if (operand.isTrailing && !takesClosure(signature.parameters[position] ?? parameter))
      system.score += SCORE.trailingClosureAsValue;
    if (wanted.kind === 'pack') {
      const element = wanted.elements[index - match.parameterOf.indexOf(position)];
      convert(system, operand.type, element ?? types.HOLE, operand.at);
    } else passOperand(system, opening ? withBuilder(system, operand, opening, position) : operand, parameter);
  });
  unify(system, site.result, type.result, site.node);
}

function passOperand(system: System, { type, at, isInout }: Operand, parameter: FunctionParameter): void {
  const wanted = types.argumentType(parameter);
  const generic = unbound(wanted);
  if (generic?.origin) generic.opensArgument = true;
  if (parameter.isInout && !unbound(type)?.expression) {
    const value = shallow(type);
    const forced = types.wrappedType(shallow(wanted)) ? undefined : implicitlyWrapped(value);
    return unify(system, forced ?? value, wanted, at);
  }
  const pointer = isInout && !unbound(type)?.expression && types.withoutOptionals(deep(wanted));
  if (pointer && pointer.kind === 'nominal' && isPointer(pointer)) convertToPointer(system, type, pointer, true, at);
  else convert(system, type, wanted, at);
}

/** Replaces a closure argument by one that carries its parameter's result builder, since other overloads may have none. */
function withBuilder(system: System, operand: Operand, opening: Opening, position: number): Operand {
  const variable = unbound(operand.type);
  const { entity: callee } = opening;
  const attributes = parametersOf(callee)[position]?.attributes;
  if (!attributes || variable?.expression?.kind !== 'closure') return operand;
  const builder = customAttribute(system.lookup, attributes, 'resultBuilder', Scope.of(callee))?.type;
  if (!builder) return operand;
  for (const pending of variable.waiting) if (pending.constraint.kind === 'contextTyped') system.retire(pending);
  const type = system.contextTypedVariable({ ...variable.expression, builder: opening.open(builder) });
  system.bind(variable, type);
  return { ...operand, type };
}

/** A generic argument that no written argument decides may come from a default value. */
function inferFromDefaults(system: System, site: Site, callee: Entity, type: FunctionType, match: ArgumentMatch): void {
  type.parameters.forEach((parameter, index) => {
    if (!parameter.hasDefault || !(parameter.type.flags & types.HAS_VARIABLE)) return;
    const value = match.parameterOf.includes(index) ? undefined : system.host.typeOfDefault(callee, index);
    if (value) system.add({ kind: 'hint', from: value, to: parameter.type, at: site.node });
  });
}
