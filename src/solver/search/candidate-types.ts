import * as types from '../../types/index.js';
import type { Entity, Type } from '../../types/index.js';
import { hasTupleLabels, isFloatingPair, withOpenElements } from '../simplify/convert.js';
import { boundsOf } from '../system/bounds.js';
import { explicitOptional, implicitlyWrapped } from '../system/implicit-optionals.js';
import type { System } from '../system/system.js';
import { deep, isClosed, type Variable } from '../system/type-variable.js';

/** The types to try for a variable that values convert to: their join first, then ever wider ones. */
export function supertypesFor(system: System, variable: Variable): Type[] {
  const { standard } = system.lookup;
  const { lower: values, upper, protocols, associated, expressions, awaitsLower } = boundsOf(variable);
  const lower = upper.length ? values.map((type) => upper.reduce(withLabelsOf, type)) : values;
  const only = lower.length === 1 && !expressions.length && !awaitsLower && !associated.length ? lower[0] : undefined;
  if (only && !implicitlyWrapped(only)) return [explicitOptional(only)];
  const depth = (type: Type): number => types.withWrappedTypes(deep(type)).length;
  const returning = lower.filter((type) => !types.isNever(type));
  const written = distinct((returning.length ? returning : lower).map(explicitOptional)).sort(
    (a, b) =>
      depth(b) - depth(a) ||
      Number(hasTupleLabels(b)) - Number(hasTupleLabels(a)) ||
      Number(isFloatingPair(b, a)) - Number(isFloatingPair(a, b)),
  );
  const hasOthers = written.length > 1 || expressions.length > 0 || awaitsLower;
  const hasNil = expressions.some((expression) => expression.kind === 'literal' && expression.literal === 'nil');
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
    ...(hasOthers && variable.role === 'join' ? [widest(system, protocols)] : []),
  ]);
}

/** A tuple takes the labels that it lacks from the one that it converts to. */
function withLabelsOf(type: Type, target: Type): Type {
  if (type.kind !== 'tuple') return type;
  const wanted = types.withoutOptionals(deep(target));
  if (wanted.kind !== 'tuple' || wanted.elements.length !== type.elements.length) return type;
  const labels = wanted.elements.map(({ label }) => label);
  const agrees = type.elements.every(({ label }, index) => !label || label === labels[index]);
  if (!agrees || !labels.some(Boolean)) return type;
  return types.tuple(type.elements.map((element, index) => ({ label: labels[index], type: element.type })));
}

function superclassesOf(system: System, type: Type): Type[] {
  if (type.kind === 'metatype') return superclassesOf(system, type.instance).map(types.metatype);
  return system.lookup.conformances.nominalChain(type).slice(1);
}

/** What the elements of a mixed literal have in common: `AnyHashable` for the keys of a dictionary, else `Any`. */
function widest({ lookup }: System, protocols: readonly Entity[]): Type {
  return protocols.some((each) => types.isStandard(each, 'Hashable')) ? lookup.standard.type('AnyHashable') : types.ANY;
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
