import type { Entity, Type } from '../../types/index.js';
import { candidate } from '../candidate.js';
import type { Candidate, Description } from '../candidate.js';
import type { Context } from '../context.js';
import { baseExpression, isNamed } from './base-expression.js';

/** From outside an actor, its isolated members must be awaited, and their labels say so. */
export function withIsolation(context: Context, base: Type, members: Candidate[]): Candidate[] {
  if (base.kind !== 'nominal' || base.entity.kind !== 'actor' || isInside(context)) return members;
  return members.map((member) => {
    const { entity, describe, name } = member;
    if (!entity || !describe || !isIsolated(entity) || context.lookup.containers.ownerOf(entity) !== base.entity)
      return member;
    const awaited = (): Description => {
      const description = describe();
      return { ...description, label: (description.label ?? name).replace(/( async)?( (?:re)?throws)?$/, ' async$2') };
    };
    return candidate({ ...member, describe: awaited });
  });
}

function isIsolated(member: Entity): boolean {
  const { declaration, parent } = member;
  const isWritten = parent?.members.includes(member) ?? false;
  return isWritten && !member.has('nonisolated') && !(declaration.kind === 'variable' && declaration.isLet);
}

/** Whether the base is `self` in isolated code. A key path awaits nothing either. */
function isInside(context: Context): boolean {
  const base = baseExpression(context);
  if (base?.kind === 'keyPathRoot') return true;
  return isNamed(base, 'self') && !context.scope.body?.entity?.has('nonisolated');
}
