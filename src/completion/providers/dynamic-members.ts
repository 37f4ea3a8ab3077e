import { isSettableFrom, type Lookup, parametersOf, wrapperOf } from '../../lookup/index.js';
import * as types from '../../types/index.js';
import type { Entity, ParameterType, Type } from '../../types/index.js';
import { candidate } from '../candidate.js';
import type { Candidate, Description, Lead } from '../candidate.js';
import type { Context } from '../context.js';
import { escapedMember } from '../render/snippet.js';
import { TypePrinter } from '../render/types.js';
import { membersOf } from './member-lists.js';
import { tupleElements } from './tuple-elements.js';

/** Wrappers inside wrappers are followed this deep, which also ends a type that forwards to itself. */
const MAX_FORWARDING_DEPTH = 4;

/** The key path classes that a `dynamicMember` subscript may take, in the order in which Swift prefers them. */
const KEY_PATHS = ['ReferenceWritableKeyPath', 'WritableKeyPath', 'KeyPath'] as const;

/** A `subscript(dynamicMember: KeyPath<Root, Value>) -> Result`, as its base sees it. */
interface Forwarder {
  readonly subscript: Entity;
  readonly keyPath: (typeof KEY_PATHS)[number];
  readonly root: Type;
  readonly value: Type;
  readonly result: Type;
  /** The generic arguments that the base decides. */
  readonly known: ReadonlyMap<ParameterType, Type>;
}

/** A forwarded member, and the subscript that it comes through last. */
interface Forwarded {
  readonly member: Candidate;
  readonly through?: Forwarder;
}

/** The properties that a `@dynamicMemberLookup` type forwards by key path. */
export function dynamicMembers(context: Context, base: Type, lead: Lead): Candidate[] {
  return forwardedBy(context, base, lead, 0).map(({ member }) => member);
}

function forwardedBy(context: Context, base: Type, lead: Lead, depth: number): Forwarded[] {
  const { lookup } = context;
  const isDynamic = lookup.members
    .sourcesOf(base)
    .some((source) => lookup.macros.hasAttribute(source, 'dynamicMemberLookup'));
  if (!isDynamic || depth >= MAX_FORWARDING_DEPTH) return [];
  const found = new Map<string, Forwarded>();
  for (const through of forwardersOf(context, base)) {
    const { subscript, root, value, result } = through;
    const direct =
      root.kind === 'tuple'
        ? tupleElements(context, root, lead)
        : membersOf(context, { base: root, groups: ['instance'] }).filter(({ kind }) => kind === 'property');
    for (const inner of [...direct.map((member) => ({ member })), ...forwardedBy(context, root, lead, depth + 1)]) {
      const { member } = inner;
      if (subscript.origin.module.isSystem && !member.entity && member.name.startsWith('_')) continue;
      if (found.has(member.name) || lookup.members.named(base, member.name).length) continue;
      if (!isWritableEnough(context, through, inner) || !takesValue(context, through, member)) continue;
      const valueType = (): Type =>
        lookup.substitute(result, types.inferParameters(value, member.valueType?.() ?? types.HOLE));
      const describe = (): Description => ({
        type: new TypePrinter(lookup).value(valueType()),
        snippet: [member.entity ? escapedMember(member.name) : member.name],
      });
      found.set(member.name, { member: candidate({ ...member, lead, valueType, describe }), through });
    }
  }
  return [...found.values()];
}

function forwardersOf({ lookup }: Context, base: Type): Forwarder[] {
  const forwarders = lookup.members.named(base, 'subscript').flatMap((subscript): Forwarder[] => {
    if (parametersOf(subscript)[0]?.label !== 'dynamicMember') return [];
    const outer = lookup.generics.substitutionFor(base, subscript);
    const own = equated(lookup, subscript, outer);
    const signature = lookup.substitute(lookup.members.typeOf(base, subscript), own);
    const parameter = signature.kind === 'function' ? signature.parameters[0]?.type : undefined;
    // The class of `KeyPath<Root, Value> & Sendable`.
    const type = parameter?.kind === 'existential' ? parameter.members.find(({ entity }) => entity.isClass) : parameter;
    if (signature.kind !== 'function' || type?.kind !== 'nominal') return [];
    const keyPath = KEY_PATHS.find((name) => types.isStandard(type.entity, name));
    const [root, value] = type.arguments;
    const known = new Map([...outer, ...own]);
    return keyPath && root && value ? [{ subscript, keyPath, root, value, result: signature.result, known }] : [];
  });
  // A subscript that asks more of the value is the more specialized overload.
  const rank = ({ value, keyPath }: Forwarder): number =>
    (value.kind === 'parameter' ? KEY_PATHS.length : 0) + KEY_PATHS.indexOf(keyPath);
  return forwarders.sort((left, right) => rank(left) - rank(right));
}

/** What the base makes of a subscript's own generic parameters, through a clause like `where Value == Store<State>`. */
function equated(lookup: Lookup, subscript: Entity, outer: ReadonlyMap<ParameterType, Type>): Map<ParameterType, Type> {
  const found = new Map<ParameterType, Type>();
  for (const requirement of lookup.generics.requirementsOf(subscript)) {
    if (requirement.kind !== 'sameType') continue;
    const [left, right] = [lookup.substitute(requirement.subject, outer), lookup.substitute(requirement.type, outer)];
    for (const [parameter, type] of [...types.inferParameters(left, right), ...types.inferParameters(right, left)])
      if (parameter.owner === subscript && !(type.flags & types.HAS_PARAMETER)) found.set(parameter, type);
  }
  return found;
}

/** Whether a key path to the member is of the class that the subscript takes. */
function isWritableEnough({ lookup, scope }: Context, { keyPath, root }: Forwarder, inner: Forwarded): boolean {
  if (keyPath === 'KeyPath') return true;
  const entity = inner.through?.subscript ?? inner.member.entity;
  if (!entity) return keyPath === 'WritableKeyPath';
  if (!isSettableFrom(lookup, entity, scope)) return false;
  if (keyPath === 'WritableKeyPath' || lookup.conformances.isClassBound(root)) return true;
  // The setter must leave the root as it is. That of a wrapped property may, if its wrapper's does.
  const { declaration } = entity;
  const accessors = 'accessors' in declaration ? declaration.accessors : undefined;
  return accessors?.some(({ modifiers }) => modifiers?.includes('nonmutating')) ?? !!wrapperOf(lookup, entity);
}

/** Whether the member's type is one that the subscript takes. Most take any, and then it is not inferred. */
function takesValue({ lookup }: Context, { subscript, value, known }: Forwarder, member: Candidate): boolean {
  const { generics, conformances } = lookup;
  const requirements = generics.requirementsOf(subscript);
  if (value.kind === 'parameter' && !requirements.length) return true;
  const type = member.valueType?.() ?? types.HOLE;
  if (!types.matches(value, type)) return false;
  return conformances.satisfies(requirements, new Map([...known, ...types.inferParameters(value, type)]));
}
