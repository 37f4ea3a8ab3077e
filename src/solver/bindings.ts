import * as types from '../types/index.js';
import type { Entity, Type } from '../types/index.js';
import type { Constraint, Pending, Seed } from './constraint.js';
import { isCovariant, isFloatingPair } from './convert.js';
import { explicitOptional, implicitlyWrapped } from './implicit-optionals.js';
import type { System } from './system.js';
import { deep, isClosed, shallow, unbound } from './type-variable.js';
import type { Role, Variable } from './type-variable.js';

/** What the waiting constraints say about a variable, also through conversions to and from other variables. */
export interface VariableBounds {
  readonly lower: Type[];
  readonly upper: Type[];
  readonly protocols: Entity[];
  /** What the associated types of it, or of what it converts to, are known to be. */
  readonly associated: Type[];
  /** The literals and the like that convert to it. */
  readonly seeds: Seed[];
  /** Something that converts to it has no type yet. */
  awaitsLower: boolean;
}

/** Numbers the searches for bounds, which spares each a set of the variables that it has reached. */
let lastSearch = 0;

export function boundsOf(start: Variable): VariableBounds {
  const bounds: VariableBounds = { lower: [], upper: [], protocols: [], associated: [], seeds: [], awaitsLower: false };
  const first = unbound(start);
  if (!first) bounds.upper.push(shallow(start));
  else {
    addBounds(bounds, first, false);
    addBounds(bounds, first, true);
  }
  return bounds;
}

/** Follows the conversions to the variable, or with `isUp` those from it. */
function addBounds(bounds: VariableBounds, first: Variable, isUp: boolean): void {
  const reached = [first];
  const mark = ++lastSearch;
  first.reachedIn = mark;
  for (let next = 0; next < reached.length; next++) {
    const variable = reached[next] as Variable;
    const { waiting } = variable;
    for (let index = 0; index < waiting.length; index++) {
      const { constraint, isRetired } = waiting[index] as Pending;
      const other = isRetired ? undefined : addBound(bounds, variable, constraint, isUp);
      if (!other || other.reachedIn === mark) continue;
      other.reachedIn = mark;
      reached.push(other);
    }
  }
}

/** Returns the variable that the constraint leads on to. */
function addBound(
  bounds: VariableBounds,
  variable: Variable,
  constraint: Constraint,
  isUp: boolean,
): Variable | undefined {
  const { kind } = constraint;
  if (kind === 'conversion' || kind === 'hint') {
    if (shallow(isUp ? constraint.from : constraint.to) !== variable) return undefined;
    const far = shallow(isUp ? constraint.to : constraint.from);
    const other = unbound(far);
    if (!other) (isUp ? bounds.upper : bounds.lower).push(far);
    else if (other.isFree) return other;
    else if (!isUp && other.seed) bounds.seeds.push(other.seed);
    else if (!isUp) bounds.awaitsLower = true;
  } else if (!isUp) return undefined;
  else if (kind === 'conformance') bounds.protocols.push(constraint.protocol);
  else if (kind === 'dependent' && !unbound(constraint.result)) bounds.associated.push(shallow(constraint.result));
  else if (kind === 'wrap') return unbound(constraint.result);
  return undefined;
}

/** The variables that it converts to directly. */
export function targetsOf(variable: Variable): Variable[] {
  return variable.waiting.flatMap(({ constraint, isRetired }) => {
    if (isRetired || constraint.kind !== 'conversion') return [];
    const target = unbound(constraint.to);
    return target && target !== variable ? target : [];
  });
}

/**
 * Whether `target` decides the open arguments of `source`. `Box<$0>` converts to `Box<Int?>` only by
 * being that, which says more of `$0` than an `Int` that converts to it.
 */
export function isPinned(source: Type, target: Type): boolean {
  if (isClosed(source)) return false;
  const variable = unbound(target);
  const uppers = variable ? boundsOf(variable).upper : [target];
  return uppers.some((upper) => isClosed(upper) && pins(deep(upper), deep(source)));
}

function pins(upper: Type, lower: Type): boolean {
  const wanted = types.withoutOptionals(upper);
  const type = types.withoutOptionals(lower);
  if (type.kind !== wanted.kind || !(type.flags & types.HAS_VARIABLE)) return false;
  if (type.kind === 'nominal' && wanted.kind === 'nominal') {
    if (type.entity !== wanted.entity) return false;
    if (!isCovariant(type)) return true;
  } else if (type.kind !== 'tuple') return false;
  const parts = types.componentsOf(wanted);
  return types.componentsOf(type).some((part, index) => pins(parts[index] ?? types.HOLE, part));
}

/** The types to try for a variable that values convert to: their join first, then ever wider ones. */
export function supertypesFor(system: System, variable: Variable): Type[] {
  const { standard } = system.lookup;
  const { lower, upper, associated, seeds, awaitsLower } = boundsOf(variable);
  const only = lower.length === 1 && !seeds.length && !awaitsLower && !associated.length ? lower[0] : undefined;
  if (only && !implicitlyWrapped(only)) return [explicitOptional(only)];
  const depth = (type: Type): number => types.withWrappedTypes(deep(type)).length;
  const returning = lower.filter((type) => !types.isNever(type));
  const written = distinct((returning.length ? returning : lower).map(explicitOptional)).sort(
    (a, b) =>
      depth(b) - depth(a) ||
      Number(hasTupleLabels(b)) - Number(hasTupleLabels(a)) ||
      Number(isFloatingPair(b, a)) - Number(isFloatingPair(a, b)),
  );
  const hasOthers = written.length > 1 || seeds.length > 0 || awaitsLower;
  const hasNil = seeds.some((seed) => seed.kind === 'literal' && seed.literal === 'nil');
  const isOptional = hasNil || written.some((type) => types.wrappedType(type));
  const wrap = (type: Type): Type => (types.wrappedType(type) ? type : standard.optional(type));
  const superclasses = hasOthers
    ? written.flatMap((type) => superclassesOf(system, types.withoutOptionals(deep(type))))
    : [];
  const joined = [...written, ...superclasses];
  return distinct([
    ...(isOptional ? joined.map(wrap) : joined),
    ...(hasNil ? written : []),
    ...lower.flatMap((type) => implicitlyWrapped(type) ?? []),
    ...upper.filter((type) => hasOthers && isClosed(type)),
    ...(awaitsLower ? written.map(wrap) : []),
    ...(associated.length || written.length > 1 ? written.flatMap((type) => withOpenElements(system, type)) : []),
    ...(hasOthers && variable.role === 'join' ? widest(system, variable) : []),
  ]);
}

function hasTupleLabels(type: Type): boolean {
  return types.mentions(deep(type), (part) => part.kind === 'tuple' && part.elements.some(({ label }) => label));
}

/** A collection converts to one of wider elements, which other constraints must then tell. */
export function withOpenElements(system: System, type: Type, role?: Role): Type[] {
  if (type.kind !== 'nominal' || !isCovariant(type)) return [];
  const elements = type.arguments.map(() => system.variable(role));
  return [types.nominal(type.entity, elements)];
}

function superclassesOf(system: System, type: Type): Type[] {
  if (type.kind === 'metatype') return superclassesOf(system, type.instance).map(types.metatype);
  return system.lookup.conformances.nominalChain(type).slice(1);
}

/** What the parts of a mixed literal have in common. */
function widest({ lookup }: System, { name }: Variable): Type[] {
  return [name === 'Key' ? lookup.standard.type('AnyHashable') : types.ANY];
}

/** The types to try for a variable that converts to others: each of those, and what it wraps. */
export function subtypesFor(variable: Variable): Type[] {
  const upper = boundsOf(variable).upper.flatMap((type) => types.withWrappedTypes(deep(type)));
  const isVague = (type: Type): number => Number(types.withoutOptionals(type).kind === 'existential');
  return distinct(upper).sort((left, right) => isVague(left) - isVague(right));
}

function distinct(all: readonly Type[]): Type[] {
  if (all.length < 2) return [...all];
  const seen = new Set<Type>();
  return all.filter((type) => {
    const key = isClosed(type) ? types.canonical(deep(type)) : type;
    return !seen.has(key) && seen.add(key);
  });
}
