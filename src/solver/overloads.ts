import { availability, parametersOf } from '../lookup/index.js';
import type { Lookup } from '../lookup/index.js';
import * as types from '../types/index.js';
import type { Entity, FunctionParameter, FunctionType, Requirement, TupleType, Type } from '../types/index.js';
import { attempt } from './apply.js';
import { matchArguments, matchPositions } from './arguments.js';
import type { ArgumentMatch, WrittenArgument } from './arguments.js';
import type { Candidate, Operand, Overload, Site } from './constraint.js';
import { hasImplicitConversion } from './convert.js';
import { implicitlyWrapped } from './implicit-optionals.js';
import { isPointer } from './pointers.js';
import { mayBecome } from './seeds.js';
import type { System } from './system.js';
import { deep, shallow, unbound } from './type-variable.js';
import { unify } from './unify.js';

/** When no overload fits, this many of the closest are tried with fixes. */
const MAX_MISFITS = 12;

/** A wrong label counts for more than a wrong type: it says more about which overload was meant. */
const WRONG_LABEL = 2;
const NOT_CALLABLE = 3;

/** All function types conform to the same few protocols. */
const SOME_FUNCTION = types.functionType([], types.VOID);

/** What counts against an overload, as bits with the gravest highest. */
export const TIER = {
  disfavored: 32,
  otherAsync: 16,
  generic: 8,
  deprecated: 4,
  /** Variadic, or a failable initializer as a value. */
  loose: 2,
  usesDefaults: 1,
} as const;

/** The bits that count only among the overloads of one source. */
const SLIGHT = TIER.loose | TIER.usesDefaults;

/** Whether the tiers differ in nothing graver than `loose`. */
export function isPeer(left: Overload, right: Overload): boolean {
  return (left.tier ^ right.tier) <= SLIGHT;
}

/** Whether arguments go to the entity's own parameters, and not to a value that it has. */
export function isCallable({ entity, isCurried }: Candidate): boolean {
  const { kind } = entity;
  if (kind === 'case') return parametersOf(entity).length > 0;
  return !isCurried && (kind === 'func' || kind === 'init' || kind === 'subscript' || kind === 'macro');
}

export function matchSite(
  { operands = [], ignoresLabels, keeps, call }: Site,
  { parameters }: FunctionType,
): ArgumentMatch {
  if (ignoresLabels) return matchPositions(operands.length, parameters, call !== undefined);
  return matchArguments(operands, parameters, keeps === 'ties' && operands.at(-1)?.isTrailing === true);
}

/** Resolves a site to one of its candidates, or leaves a disjunction of those that may fit. */
export function choose(system: System, site: Site, candidates: readonly Candidate[]): void {
  narrow(system, site, rank(system, site, candidates));
}

/** Holds each candidate's labels against the site, and orders them. Labels are checked before any type is resolved. */
export function rank(system: System, site: Site, candidates: readonly Candidate[]): Overload[] {
  const fitting = candidates.length > 1 ? candidates.filter((candidate) => hasLabels(site, candidate.entity)) : [];
  const { lookup } = system;
  const overloads = (fitting.length ? fitting : candidates).map(({ entity, base, isCurried, isForced }): Overload => {
    const isApplied = site.operands && isCallable({ entity, base, isCurried });
    const type = isApplied && (base ? lookup.members.typeOf(deep(base), entity) : lookup.signatures.typeOf(entity));
    const signature = type && type.kind === 'function' ? type : undefined;
    const match = signature && matchSite(site, signature);
    const tier = candidates.length > 1 ? tierOf(lookup, site, entity, signature) + (isCurried ? TIER.generic : 0) : 0;
    return { entity, base, isCurried, isForced, signature, match, tier };
  });
  // Lookup put the most specific source first.
  const sourceOf = ({ entity }: Candidate): number =>
    overloads.findIndex((other) => hasSameSource(lookup, other.entity, entity));
  const keyOf = (overload: Overload): number =>
    ((overload.tier & ~SLIGHT) * overloads.length + sourceOf(overload)) * (SLIGHT + 1) + (overload.tier & SLIGHT);
  if (overloads.length < 2) return overloads;
  const keyed = overloads.map((overload) => ({ overload, key: keyOf(overload) }));
  return keyed.sort((left, right) => left.key - right.key).map(({ overload }) => overload);
}

/** Of one type, and equally constrained. */
function hasSameSource({ containers, members }: Lookup, left: Entity, right: Entity): boolean {
  if (left.parent === right.parent) return true;
  return (
    containers.ownerOf(left) === containers.ownerOf(right) && members.narrownessOf(left) === members.narrownessOf(right)
  );
}

/**
 * A parameter whose type is not known takes anything, which must not make its overload the favourite. An unknown
 * generic argument of the base is not the overload's fault: `[Unknown: Int]` is still subscripted by key.
 */
export function isDisfavored(lookup: Lookup, overload: Pick<Overload, 'entity' | 'signature'>): boolean {
  const { entity, signature } = overload;
  const isUnreadable = signature?.parameters.some(
    ({ type }, index) => type.kind === 'hole' && declaredParameters(lookup, overload)[index]?.type.kind !== 'parameter',
  );
  return isUnreadable === true || entity.attribute('_disfavoredOverload') !== undefined;
}

interface Labelled extends Pick<Site, 'labels' | 'ignoresLabels'> {
  readonly operands?: readonly WrittenArgument[] | undefined;
}

export function hasLabels({ operands, labels, ignoresLabels }: Labelled, entity: Entity): boolean {
  const parameters = parametersOf(entity);
  if (labels) return parameters.map(({ label }) => label ?? '_').join() === labels.join();
  if (!operands || ignoresLabels || entity.kind === 'variable' || entity.isType) return true;
  return operands.every(({ label }) => !label || label === '_' || parameters.some((other) => other.label === label));
}

function tierOf(lookup: Lookup, site: Site, entity: Entity, signature: FunctionType | undefined): number {
  let tier = isDisfavored(lookup, { entity, signature }) ? TIER.disfavored : 0;
  if (availability(entity) === 'deprecated') tier += TIER.deprecated;
  // Any call fits a variable of unknown type, and a variable has no type yet inside its own initial value.
  if (site.operands && entity.kind === 'variable' && lookup.signatures.typeOf(entity).kind === 'hole')
    return tier | TIER.disfavored;
  if (!signature) return tier + (entity.kind === 'func' ? TIER.usesDefaults : 0);
  if (Boolean(signature.traits.isAsync) !== Boolean(site.scope.body?.isAsync)) tier += TIER.otherAsync;
  if (lookup.generics.parametersOf(entity).length) tier += TIER.generic;
  const isFailable = site.ignoresLabels && entity.declaration.kind === 'init' && entity.declaration.failable;
  if (isFailable || signature.parameters.some(types.isRepeating)) tier += TIER.loose;
  return signature.parameters.length > (site.operands?.length ?? 0) ? tier + TIER.usesDefaults : tier;
}

/** Drops the overloads that cannot take the arguments, as far as those are known. */
export function narrow(system: System, site: Site, overloads: readonly Overload[]): void {
  const left = overloads.length > 1 ? closest(system, site, overloads) : overloads;
  const first = left[0];
  if (!first) giveUp(system, site, 'no overload takes these arguments');
  else if (left.length === 1) attempt(system, site, first);
  else system.stall({ kind: 'disjunction', overloads: left, site });
}

export function giveUp(system: System, site: Site, reason?: string): void {
  if (reason) system.mismatch(site.node, reason);
  unify(system, site.result, types.HOLE, site.node);
}

function closest(system: System, site: Site, overloads: readonly Overload[]): readonly Overload[] {
  const misfits = overloads.map((overload) => countMisfits(system, site, overload));
  const least = Math.min(...misfits);
  if (least > 0 && !system.isLenient) return [];
  const found = overloads.filter((_, index) => misfits[index] === least);
  return least > 0 ? found.slice(0, MAX_MISFITS) : likeliestFirst(system, site, found);
}

/** A value of unknown type most likely goes where its base's own values do: `ages[unknown]` is by key, not by index. */
function likeliestFirst({ lookup }: System, { operands }: Site, overloads: readonly Overload[]): readonly Overload[] {
  const unknown = operands?.findIndex(({ type }) => shallow(type).kind === 'hole') ?? -1;
  if (unknown < 0) return overloads;
  const takesOwnValue = (overload: Overload): boolean => {
    const type = declaredParameters(lookup, overload)[overload.match?.parameterOf[unknown] ?? -1]?.type;
    return type?.kind === 'parameter' && type.owner.isNominal && type.name !== 'Self';
  };
  return overloads.toSorted((left, right) => Number(takesOwnValue(right)) - Number(takesOwnValue(left)));
}

/** Before the base's generic arguments are put in. */
export function declaredParameters(
  lookup: Lookup,
  { entity, signature }: Pick<Overload, 'entity' | 'signature'>,
): readonly FunctionParameter[] {
  const type = signature && lookup.signatures.typeOf(entity);
  return type?.kind === 'function' ? type.parameters : types.NONE;
}

/** No argument is known to be of the type behind an existential. */
function takesHiddenSelf(lookup: Lookup, overload: Overload): boolean {
  if (overload.base?.kind !== 'existential') return false;
  return declaredParameters(lookup, overload).some(({ type }) => {
    const instance = type.kind === 'metatype' ? type.instance : type;
    return instance.kind === 'parameter' && instance.name === 'Self';
  });
}

/** How far an overload is from taking the arguments. Each of a wrong type counts as one. */
export function countMisfits(system: System, site: Site, overload: Overload): number {
  const { entity, signature, match } = overload;
  if (!signature || !match) return site.operands && isPlainValue(system.lookup, entity) ? NOT_CALLABLE : 0;
  let count = match.errors * WRONG_LABEL + Number(takesHiddenSelf(system.lookup, overload));
  site.operands?.forEach((operand, index) => {
    const parameter = signature.parameters[match.parameterOf[index] ?? -1];
    if (parameter && !(isPassedAsDeclared(site, parameter, operand) && mayAccept(system, entity, parameter, operand)))
      count++;
  });
  return count;
}

/** In a call, `&` goes with an `inout` parameter or a pointer. At the cursor it may be yet to come. */
function isPassedAsDeclared({ call }: Site, parameter: FunctionParameter, { isInout, cursor }: Operand): boolean {
  if (!call || cursor) return true;
  if (parameter.isInout || !isInout) return Boolean(parameter.isInout) === Boolean(isInout);
  const wanted = types.withoutOptionals(deep(parameter.type));
  return types.isUnknown(wanted) || (wanted.kind === 'nominal' && isPointer(wanted));
}

function isPlainValue(lookup: Lookup, entity: Entity): boolean {
  if (entity.kind !== 'variable') return entity.kind === 'case';
  const type = lookup.signatures.typeOf(entity);
  if (type.kind !== 'nominal' || lookup.signatures.isImplicitlyUnwrapped(entity)) return false;
  return !type.entity.attribute('dynamicCallable') && !lookup.members.named(type, 'callAsFunction').length;
}

/** A quick look at the tops of the two types. It errs towards yes. */
function mayAccept(system: System, owner: Entity, parameter: FunctionParameter, operand: Operand): boolean {
  const wanted = shallow(types.argumentType(parameter));
  const type = shallow(operand.type);
  const seed = unbound(type)?.seed;
  const { lookup } = system;
  if (seed?.kind === 'closure' && wanted.kind === 'parameter') return mayConvert(lookup, owner, SOME_FUNCTION, wanted);
  if (seed) return mayBecome(system, seed, wanted);
  if (types.isUnknown(type) || operand.isInout) return true;
  const forced = implicitlyWrapped(type);
  return mayConvert(lookup, owner, type, wanted) || (forced !== undefined && mayConvert(lookup, owner, forced, wanted));
}

export function mayConvert(lookup: Lookup, owner: Entity, source: Type, target: Type): boolean {
  const from = shallow(source);
  const to = shallow(target);
  if (types.isUnknown(from)) return true;
  const { conformances, generics } = lookup;
  const conforms = (protocol: Entity): boolean => conformances.conformance(deep(from), protocol) !== undefined;
  switch (to.kind) {
    case 'parameter':
      return generics
        .requirementsOf(owner)
        .every((each) =>
          each.kind === 'conformance'
            ? each.subject !== to || conforms(each.protocol)
            : mayHaveTuple(lookup, from, to, each),
        );
    case 'nominal': {
      const wrapped = types.wrappedType(to);
      if (wrapped) return mayConvert(lookup, owner, types.wrappedType(from) ?? from, wrapped);
      return conformances.upcast(from, to.entity) !== undefined || hasImplicitConversion(from, to);
    }
    case 'existential':
      return to.members.every(({ entity }) => entity.kind !== 'protocol' || conforms(entity));
    case 'tuple':
      return from.kind === 'tuple' || to.elements.some(({ type }) => type.kind === 'expansion');
    case 'function':
    case 'metatype':
    case 'archetype':
      return from.kind === to.kind;
    default:
      return true;
  }
}

/** For want of variadic generics, a library may have an overload for each length of the tuple in `T.Output == (A, B)`. */
function mayHaveTuple(lookup: Lookup, argument: Type, parameter: Type, requirement: Requirement): boolean {
  if (requirement.kind !== 'sameType') return true;
  const { subject, type: wanted } = requirement;
  const isFixed = (type: Type): type is TupleType =>
    type.kind === 'tuple' && type.elements.every((element) => element.type.kind !== 'expansion');
  if (subject.kind !== 'dependent' || subject.base !== parameter || !isFixed(wanted)) return true;
  const actual = shallow(lookup.memberTypes.resolve(deep(argument), subject.name));
  return isFixed(actual) ? actual.elements.length === wanted.elements.length : actual.kind !== 'nominal';
}

/** An unknown type may have overloads beside those of its extensions, so these count only where they fit the call. */
export function whereTheyFit(system: System, site: Site, candidates: readonly Candidate[]): readonly Candidate[] {
  const isAdded = ({ entity: { parent } }: Candidate): boolean =>
    parent !== undefined && system.lookup.containers.unknownTypeOf(parent) !== undefined;
  if (!site.operands || !candidates.length || !candidates.every(isAdded)) return candidates;
  return rank(system, site, candidates).filter((overload) => countMisfits(system, site, overload) === 0);
}
