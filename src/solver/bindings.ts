import * as types from '../types/index.js';
import type { Entity, Type } from '../types/index.js';
import type { Seed } from './constraint.js';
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

export function boundsOf(start: Variable): VariableBounds {
  const bounds: VariableBounds = { lower: [], upper: [], protocols: [], associated: [], seeds: [], awaitsLower: false };
  const first = unbound(start);
  if (!first) return { ...bounds, upper: [shallow(start)] };
  for (const direction of ['down', 'up'] as const) {
    const reached = new Set([first]);
    for (const variable of reached) {
      for (const { constraint, isRetired } of variable.waiting) {
        if (isRetired) continue;
        if (constraint.kind === 'conformance' && direction === 'up') bounds.protocols.push(constraint.protocol);
        if (constraint.kind === 'dependent' && direction === 'up' && !unbound(constraint.result))
          bounds.associated.push(shallow(constraint.result));
        if (constraint.kind === 'wrap' && direction === 'up') reached.add(unbound(constraint.result) ?? variable);
        if (constraint.kind !== 'conversion' && constraint.kind !== 'hint') continue;
        const near = direction === 'up' ? constraint.from : constraint.to;
        const far = direction === 'up' ? constraint.to : constraint.from;
        if (shallow(near) !== variable) continue;
        const other = unbound(far);
        if (!other) (direction === 'up' ? bounds.upper : bounds.lower).push(shallow(far));
        else if (other.isFree) reached.add(other);
        else if (direction === 'down' && other.seed) bounds.seeds.push(other.seed);
        else if (direction === 'down') bounds.awaitsLower = true;
      }
    }
  }
  return bounds;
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
  const [wanted, type] = [types.withoutOptionals(upper), types.withoutOptionals(lower)];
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
