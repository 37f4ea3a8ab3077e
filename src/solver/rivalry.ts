import * as types from '../types/index.js';
import type { Type } from '../types/index.js';
import { takesClosure } from './arguments.js';
import type { Overload, Site } from './constraint.js';
import { convert } from './convert.js';
import { Opening } from './open.js';
import { isPeer, TIER } from './overloads.js';
import { makesOptional, SCORE } from './score.js';
import { trialScore } from './search.js';
import type { Rivalry, Step } from './steps.js';
import type { System } from './system.js';
import { isClosed, settle } from './type-variable.js';

/** Says which overloads are still worth trying once one has led to a solution. */
export function rivalry(
  system: System,
  site: Site,
  overloads: readonly Overload[],
  isOperator: boolean,
): Step['rivalry'] {
  const keeps = isCursorDecided(system, site) ? undefined : site.keeps;
  return (winnerIndex, rivalIndex, cost): Rivalry => {
    const [winner, rival] = [overloads[winnerIndex], overloads[rivalIndex]];
    if (!winner || !rival) return 'skip';
    if (isOperator && rival.tier & TIER.generic && !(winner.tier & TIER.generic)) return 'skip';
    if (keeps === 'all' || (keeps === 'ties' && isAlternative(system, site, winner, rival))) return 'also';
    if (isPeer(rival, winner) && isMoreSpecialized(system, site, rival, winner, isOperator)) return 'ifNoWorse';
    // A type's operator beats the global ones, unless it left a leading dot without a type or the context unmet.
    const isOwnOperator = isOperator && winner.base && !rival.base && cost < SCORE.ignoredHint;
    return cost === 0 || isOwnOperator ? 'skip' : 'ifBetter';
  };
}

/** Once the argument that has the cursor in it has its type, no overload can tell the cursor more than another. */
function isCursorDecided({ checker }: System, { call, operands = [] }: Site): boolean {
  const around = operands.filter(({ cursor }) => cursor);
  return call !== checker.cursor && around.length > 0 && around.every(({ type }) => isClosed(type));
}

/** Whether only what follows the call could tell the two apart: its result, or further trailing closures. */
function isAlternative(system: System, site: Site, winner: Overload, rival: Overload): boolean {
  const { operands = [] } = site;
  const { signature, match } = rival;
  if (!signature || !match) return false;
  const rest = signature.parameters.slice((match.parameterOf.at(-1) ?? Infinity) + 1);
  if (operands.at(-1)?.isTrailing && rest.some(takesClosure)) return true;
  if (winner.entity.parent !== rival.entity.parent || winner.tier !== rival.tier || !winner.signature) return false;
  const withoutResult = ({ parameters }: types.FunctionType): Type => types.functionType(parameters, types.VOID);
  if (types.isSameType(withoutResult(winner.signature), withoutResult(signature))) return true;
  // Each has generic parameters of its own.
  const isGeneric = (rival.tier & TIER.generic) !== 0;
  return isGeneric && isAsSpecialized(system, site, winner, rival) && isAsSpecialized(system, site, rival, winner);
}

/** As in the compiler, an overload with further parameters is never so, though they have defaults. */
function isMoreSpecialized(
  system: System,
  site: Site,
  rival: Overload,
  winner: Overload,
  isOperator: boolean,
): boolean {
  if ((rival.signature?.parameters.length ?? 0) > (winner.signature?.parameters.length ?? 0)) return false;
  if (!isOperator && isOutranked(system, site, rival, winner)) return false;
  return isAsSpecialized(system, site, rival, winner) && !isAsSpecialized(system, site, winner, rival);
}

/** A member of a protocol's extension gives way to one of a type or a narrower extension, unless it fits exactly. */
function isOutranked({ lookup }: System, { operands = [] }: Site, rival: Overload, winner: Overload): boolean {
  if (lookup.members.depthOf(rival.entity) >= lookup.members.depthOf(winner.entity)) return false;
  return passedTypes(rival).some((type, index) => !types.isSameType(type, settle(operands[index]?.type ?? types.HOLE)));
}

/** Whether all that `special` accepts for the written arguments, `general` accepts too, and not as an optional. */
function isAsSpecialized(outer: System, site: Site, special: Overload, general: Overload): boolean {
  const [ours, theirs] = [passedTypes(special), passedTypes(general)];
  if (!ours.length || ours.length !== theirs.length) return false;
  const system = outer.checker.trial();
  const opening = new Opening(system, general.entity, general.base && settle(general.base), site.node);
  opening.addRequirements();
  ours.forEach((type, index) => {
    const own = system.lookup.generics.intoContext(type, special.entity);
    convert(system, own, opening.open(theirs[index] ?? types.HOLE), site.node);
  });
  const score = trialScore(system);
  outer.steps += system.steps;
  return score !== undefined && !makesOptional(score);
}

function passedTypes({ signature, match }: Overload): Type[] {
  return (match?.parameterOf ?? []).flatMap((index) => {
    const parameter = signature?.parameters[index ?? -1];
    return parameter ? [settle(types.argumentType(parameter))] : [];
  });
}
