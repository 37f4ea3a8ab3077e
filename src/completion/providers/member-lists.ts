import { isAccessible } from '../../lookup/index.js';
import type { Lookup } from '../../lookup/index.js';
import * as types from '../../types/index.js';
import type { Entity, Type } from '../../types/index.js';
import type { ItemContext } from '../api.js';
import { trackedCache } from '../cache.js';
import { NO_LEAD } from '../candidate.js';
import type { Candidate, Lead } from '../candidate.js';
import type { Context } from '../context.js';
import { curriedCandidate, declarationCandidates, isHidden, withoutRepeatedInitializers } from '../declarations.js';
import { TypePrinter } from '../render/types.js';

/** A kind of member, as seen from outside. `curried` is an instance method reached through its type. */
export type MemberGroup = 'instance' | 'static' | 'curried' | 'type' | 'initializer' | 'subscript' | 'staticSubscript';

export interface MemberQuery {
  /** The instance type. */
  readonly base: Type;
  readonly groups: readonly MemberGroup[];
  /** Set when the members are in scope, and so written without a base. */
  readonly scope?: 'current' | 'outer' | undefined;
  readonly lead?: Lead | undefined;
}

const lists = trackedCache<readonly Candidate[]>(types.NONE);

/** The members that the cursor's place can use. Each list is built once for a type, and kept until its members change. */
export function membersOf({ lookup, scope }: Context, query: MemberQuery): Candidate[] {
  const { base, groups, lead = NO_LEAD } = query;
  // Sugar and the protocols of holes show in the items, and a canonical type has neither.
  const spelling = base.flags & (types.HAS_SUGAR | types.HAS_HOLE) ? spell(lookup, base) : '';
  const name = `${groups.join()} ${query.scope ?? ''} ${lead.text} ${lead.erase} ${spelling}`;
  const all = lists(lookup, types.canonical(base), name, () => buildList(lookup, query));
  return all.filter(({ entity }) => !entity || entity.origin.module.isSystem || isAccessible(lookup, entity, scope));
}

function spell(lookup: Lookup, base: Type): string {
  return `${types.printType(base)} ${new TypePrinter(lookup).part(base)}`;
}

function buildList(lookup: Lookup, { base, groups, scope, lead }: MemberQuery): Candidate[] {
  const sources = lookup.members.sourcesOf(base);
  const printer = new TypePrinter(lookup, scope ? sources.slice(0, 1) : types.NONE);
  const contextOf = (member: Entity): ItemContext => {
    if (scope === 'outer') return 'outerType';
    return lookup.containers.ownerOf(member) === sources[0] ? 'currentType' : 'super';
  };
  const candidates = lookup.members.all(base).flatMap((member) => {
    const group = groupOf(member);
    const isCurried = group === 'instance' && member.kind === 'func' && groups.includes('curried');
    if ((!isCurried && !groups.includes(group)) || isHidden(member) || !fitsHoles(lookup, base, member)) return [];
    const reach = { lookup, printer, base, lead, context: contextOf(member), isQualified: !scope, isLasting: true };
    return isCurried ? curriedCandidate(member, reach) : declarationCandidates(member, reach);
  });
  return withoutRepeatedInitializers(candidates, 'init()');
}

function groupOf(member: Entity): MemberGroup {
  if (member.isType) return 'type';
  if (member.kind === 'init') return 'initializer';
  if (member.kind === 'subscript') return member.isStatic ? 'staticSubscript' : 'subscript';
  return member.isStatic ? 'static' : 'instance';
}

/** An extension `where Value == X` is of no use if `Value` is still open but must conform to what `X` does not. */
function fitsHoles(lookup: Lookup, base: Type, member: Entity): boolean {
  if (!(base.flags & types.HAS_HOLE) || member.parent?.kind !== 'extension') return true;
  return lookup.generics.requirementsOf(member.parent).every((requirement) => {
    if (requirement.kind !== 'sameType') return true;
    const subject = lookup.substitute(requirement.subject, lookup.generics.substitutionFor(base, member));
    const protocols = subject.kind === 'hole' ? subject.protocols : types.NONE;
    return protocols.every((protocol) => lookup.conformances.conforms(requirement.type, protocol));
  });
}
