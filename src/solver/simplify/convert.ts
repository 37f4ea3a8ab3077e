import type { Span } from '../../ast/index.js';
import * as types from '../../types/index.js';
import type { ExistentialType, FunctionType, NominalType, TupleType, Type } from '../../types/index.js';
import type { ConstraintOf } from '../system/constraint.js';
import { implicitlyWrapped } from '../system/implicit-optionals.js';
import { SCORE } from '../system/score.js';
import type { System } from '../system/system.js';
import { deep, isClosed, type Role, shallow, unbound } from '../system/type-variable.js';
import { convertContextTyped } from './context-typed.js';
import { addRequirement, conform } from './generics.js';
import { convertToPointer, isPointer } from './pointers.js';
import { matchPacks, mismatch, unify, withPacksExpanded } from './unify.js';

const COVARIANT = ['Array', 'Dictionary', 'Set'];

/** Requires that a value of one type can be used as the other. */
export function convert(system: System, source: Type, target: Type, at: Span): void {
  const from = withPacksExpanded(source);
  const to = withPacksExpanded(target);
  if (from === to) return;
  const variable = unbound(from);
  if (variable?.expression) return convertContextTyped(system, variable, variable.expression, to, at);
  if (variable?.isFree && hasNoSubtypes(to)) return unify(system, from, to, at);
  if (from.kind === 'hole' || to.kind === 'hole' || from.kind === 'expansion' || to.kind === 'expansion') return;
  if (variable || to.kind === 'variable') return system.stall({ kind: 'conversion', from, to, at });
  const wanted = types.wrappedType(to);
  if (wanted) {
    const wrapped = types.wrappedType(from);
    if (!wrapped) system.score += SCORE.valueToOptional;
    return convert(system, wrapped ?? from, wanted, at);
  }
  const forced = types.isAny(to) ? undefined : implicitlyWrapped(from);
  if (forced) {
    system.score += SCORE.implicitConversion;
    return convert(system, forced, to, at);
  }
  convertValue(system, from, to, at);
}

function convertValue(system: System, from: Type, to: Type, at: Span): void {
  if (to.kind === 'nominal') return toNominal(system, from, to, at);
  if (to.kind === 'existential') return toExistential(system, from, to, at);
  // Only a `return` or an initial value converts to `some P`, and there any conforming type will do.
  if (to.kind === 'opaque') return convert(system, from, to.constraint, at);
  if (to.kind === 'function' && from.kind === 'function') return toFunction(system, from, to, at);
  if (to.kind === 'tuple' && from.kind === 'tuple') return toTuple(system, from, to, at);
  if (to.kind === 'metatype' && from.kind === 'metatype') {
    const isExact = unbound(from.instance) ?? unbound(to.instance) ?? types.wrappedType(shallow(to.instance));
    return (isExact ? unify : convert)(system, from.instance, to.instance, at);
  }
  unify(system, from, to, at);
}

/** Whether nothing but the type itself is likely to convert to it. */
function hasNoSubtypes(type: Type): boolean {
  if (type.kind === 'archetype') return true;
  if (type.kind !== 'nominal' || type.entity.kind === 'class' || types.wrappedType(type)) return false;
  return !isCovariant(type) && !isPointer(type) && !types.isStandard(type.entity, 'AnyHashable');
}

export function isCovariant({ entity }: NominalType): boolean {
  return COVARIANT.includes(entity.name) && types.isStandard(entity, entity.name);
}

export function hasTupleLabels(type: Type): boolean {
  return types.mentions(deep(type), (part) => part.kind === 'tuple' && part.elements.some(({ label }) => label));
}

/** Whether the left is `Double` and the right `CGFloat`. */
export function isFloatingPair(left: Type, right: Type): boolean {
  if (left.kind !== 'nominal' || right.kind !== 'nominal') return false;
  return types.isStandard(left.entity, 'Double') && right.entity.name === 'CGFloat';
}

/** Whether the language has a conversion to `to` that is not subtyping. */
export function hasImplicitConversion(from: Type, to: NominalType): boolean {
  if (isFloatingPair(from, to) || isFloatingPair(to, from)) return true;
  return isPointer(to) || types.isStandard(to.entity, 'AnyHashable');
}

function toNominal(system: System, from: Type, to: NominalType, at: Span): void {
  const { conformances, standard } = system.lookup;
  if (from.kind === 'nominal' && from.entity === to.entity) {
    if (!isCovariant(to)) return unify(system, from, to, at);
    const isUpcast = !((from.flags | to.flags) & (types.HAS_VARIABLE | types.HAS_HOLE)) && !types.isSameType(from, to);
    if (isUpcast) system.score += SCORE.collectionUpcast;
    return from.arguments.forEach((argument, index) => convert(system, argument, to.arguments[index] ?? argument, at));
  }
  const superclass = to.entity.kind === 'class' ? conformances.upcast(deep(from), to.entity) : undefined;
  if (superclass) return unify(system, superclass, to, at);
  if (!hasImplicitConversion(from, to)) {
    mismatch(system, from, to, at);
    // The user may be about to type `??`, so the wrapped type still gets the context.
    const wrapped = types.wrappedType(from);
    return wrapped && unbound(wrapped) ? convert(system, wrapped, to, at) : undefined;
  }
  system.score += isPointer(to) ? SCORE.toPointer : SCORE.implicitConversion;
  if (isPointer(to)) return convertToPointer(system, from, to, false, at);
  if (isFloatingPair(from, to)) system.score += SCORE.doubleToCGFloat;
  const hashable = standard.entity('Hashable');
  if (hashable && to.entity.name === 'AnyHashable') conform(system, from, hashable, at);
}

function toExistential(system: System, from: Type, to: ExistentialType, at: Span): void {
  if (types.isAny(to)) {
    if (!types.isAny(from)) system.score += SCORE.toAny;
    return;
  }
  const { generics, conformances } = system.lookup;
  const subject = deep(from);
  for (const requirement of generics.constrain(subject, to)) {
    const isKnown =
      requirement.kind === 'conformance' && conformances.boundsOf(subject).protocols.includes(requirement.protocol);
    if (!isKnown) addRequirement(system, requirement, at);
  }
}

function toTuple(system: System, from: TupleType, to: TupleType, at: Span): void {
  if (matchPacks(system, to, from, at)) return;
  if (from.elements.length !== to.elements.length) return mismatch(system, from, to, at);
  to.elements.forEach(({ label, type }, index) => {
    const element = (label && from.elements.find((other) => other.label === label)) || from.elements[index];
    if (label && element?.label && element.label !== label) mismatch(system, from, to, at);
    if (label && !element?.label) system.wantsLabels = true;
    convert(system, element?.type ?? type, type, at);
  });
}

function toFunction(system: System, from: FunctionType, to: FunctionType, at: Span): void {
  const wanted = spreadParameters(system, to, from.parameters.length, at);
  if (wanted.length !== from.parameters.length) return mismatch(system, from, to, at);
  convertEffects(system, from, to, at);
  from.parameters.forEach(({ type, isInout }, index) => {
    (isInout ? unify : convert)(system, wanted[index]?.type ?? type, type, at);
  });
  convert(system, from.result, to.result, at);
}

/** The parameters of `type`, adapted to a function of `count` parameters by expanding a pack or destructuring one tuple. */
export function spreadParameters(
  system: System,
  type: FunctionType,
  count: number,
  at: Span,
): readonly types.FunctionParameter[] {
  const resolved = type.parameters.some((parameter) => parameter.type.kind === 'expansion') ? deep(type) : type;
  const { parameters } = resolved.kind === 'function' ? resolved : type;
  const fresh = (): types.TupleElement[] =>
    Array.from({ length: count - parameters.length + 1 }, () => ({ type: system.variable() }));
  const position = parameters.findIndex((parameter) => parameter.type.kind === 'expansion');
  const repeated = parameters[position]?.type;
  if (repeated?.kind === 'expansion' && unbound(repeated.pattern)) {
    const elements = fresh();
    unify(system, repeated.pattern, types.pack(elements.map((element) => element.type)), at);
    return parameters.toSpliced(position, 1, ...elements);
  }
  const [only] = parameters;
  if (!only || parameters.length !== 1 || count === 1) return parameters;
  if (unbound(only.type)) {
    const elements = fresh();
    convert(system, only.type, types.tuple(elements), at);
    return elements;
  }
  const whole = shallow(only.type);
  return whole.kind === 'tuple' && whole.elements.length === count ? whole.elements : parameters;
}

export function convertEffects(system: System, from: FunctionType, to: FunctionType, at: Span): void {
  const { standard } = system.lookup;
  const throws = from.traits.throws !== undefined && !(from.thrown && types.isNever(shallow(from.thrown)));
  if (from.traits.isAsync && !to.traits.isAsync) system.mismatch(at, 'async where that is not allowed');
  else if (throws && !to.traits.throws) system.mismatch(at, 'throwing where that is not allowed');
  else if (to.traits.isAsync && !from.traits.isAsync) system.score += SCORE.functionConversion;
  if (to.thrown && unbound(to.thrown)) {
    const type = throws ? (from.thrown ?? standard.type('Error')) : standard.type('Never');
    system.add({ kind: 'fallback', variable: to.thrown, type });
  }
}

/** The same collection with fresh variables for its elements, as the target of an upcast. */
export function withOpenElements(system: System, type: Type, role?: Role): Type[] {
  if (type.kind !== 'nominal' || !isCovariant(type)) return [];
  const elements = type.arguments.map(() => system.variable(role));
  return [types.nominal(type.entity, elements)];
}

/** A hint waits for the search, which may ignore it, unless it cannot affect any choice. */
export function simplifyHint(system: System, constraint: ConstraintOf<'hint' | 'conversion'>): void {
  const { from, to, at } = constraint;
  system.wantsLabels ||= hasTupleLabels(to);
  if (unbound(from)?.expression?.kind === 'wildcard') convert(system, from, to, at);
  else if (system.choiceDepth || !isClosed(from) || !isClosed(to)) system.stall(constraint);
}
