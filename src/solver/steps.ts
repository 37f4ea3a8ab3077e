import * as types from '../types/index.js';
import type { Type } from '../types/index.js';
import { attempt } from './apply.js';
import { boundsOf, subtypesFor, supertypesFor } from './bindings.js';
import { enterBody } from './closures.js';
import type { Constraint, ConstraintOf, Overload, Pending, Site } from './constraint.js';
import { convert } from './convert.js';
import { isAskedForArguments } from './implicit-members.js';
import { isUnknowable, operatorOverloads } from './operators.js';
import { giveUp } from './overloads.js';
import { rivalry } from './rivalry.js';
import { SCORE } from './score.js';
import { seedDefaults } from './seeds.js';
import type { System } from './system.js';
import { deep, isClosed, shallow, unbound } from './type-variable.js';
import { unify } from './unify.js';
import { awaited, conversionUrgency, isOnDots, mostUrgent } from './urgency.js';

/** How a later choice stands to one that has led to a solution. */
export type Rivalry = 'skip' | 'ifBetter' | 'ifNoWorse' | 'also';

/** A decision that simplifying cannot make. */
export interface Step {
  readonly choices: readonly (() => void)[];
  /** Without it, the first choice that needs no fix is taken. `cost` is what the winner added to the score. */
  readonly rivalry?: (winner: number, rival: number, cost: number) => Rivalry;
}

export function nextStep(system: System, live: readonly Pending[]): Step {
  const pending = mostUrgent(system, live);
  return pending ? stepFor(system, pending) : { choices: [] };
}

function stepFor(system: System, pending: Pending): Step {
  const { constraint } = pending;
  const retiring = (action: () => void) => (): void => {
    system.retire(pending);
    action();
  };
  const amongOverloads = (site: Site, overloads: readonly Overload[]): Step => ({
    choices: overloads.map((overload) => retiring(() => attempt(system, site, overload))),
    rivalry: rivalry(system, site, overloads, constraint.kind === 'operator'),
  });
  switch (constraint.kind) {
    case 'disjunction':
      system.hadChoice = true;
      return amongOverloads(constraint.site, constraint.overloads);
    case 'operator': {
      const { site, name } = constraint;
      const overloads = operatorOverloads(system, constraint);
      const isExcused = site.operands?.some(({ type }) => isUnknowable(type));
      const step = amongOverloads(site, overloads);
      if (!constraint.isDeferred && (awaitsOperand(site) || isOnDots(site)) && !overloads.some(({ base }) => base)) {
        const defer = retiring(() => system.stall({ ...constraint, isDeferred: true }));
        return { ...step, choices: [...step.choices, defer] };
      }
      if (overloads.length) return step;
      return {
        choices: [retiring(() => giveUp(system, site, isExcused ? undefined : `no ${name} takes these operands`))],
      };
    }
    case 'hint': {
      const keep = (): void => convert(system, constraint.from, constraint.to, constraint.at);
      return { choices: [retiring(keep), retiring(() => (system.score += SCORE.ignoredHint))] };
    }
    case 'body':
      return { choices: [retiring(() => enterBody(system, constraint.seed, constraint.type))] };
    case 'fallback':
      return { choices: [retiring(() => unify(system, constraint.variable, constraint.type, { start: 0, end: 0 }))] };
    default:
      return bindingStep(system, constraint) ?? { choices: [retiring(() => abandon(system, pending))] };
  }
}

function awaitsOperand({ operands = [] }: Site): boolean {
  return operands.some(({ type }) => unbound(type)?.role === 'produced');
}

function bindingStep(system: System, constraint: Constraint): Step | undefined {
  if (constraint.kind === 'seed') {
    const variable = unbound(constraint.variable);
    const defaults = variable ? seedDefaults(system, variable, constraint.seed) : [];
    const choices = variable && defaults.map((usual) => () => system.bind(variable, usual()));
    return choices && (isAskedForArguments(system, constraint.seed) ? { choices, rivalry: () => 'also' } : { choices });
  }
  if (constraint.kind === 'unwrap' || constraint.kind === 'wrap') return optionalStep(system, constraint);
  if (constraint.kind !== 'conversion' || conversionUrgency(constraint.from, constraint.to) === 'stuck')
    return undefined;
  const { from, to, at } = constraint;
  const [source, target] = [unbound(from), unbound(to)];
  const variable = source ?? target;
  if (!variable) return undefined;
  const candidates = source && target ? [target] : source ? subtypesFor(source) : supertypesFor(system, variable);
  system.hadChoice ||= !target;
  system.tookLowerBound ||= !source;
  const bindTo = (type: Type) => (): void => {
    if (variable.role === 'join' && !source && types.isAny(type) && !types.isAny(shallow(from)))
      system.score += SCORE.implicitConversion;
    unify(system, variable, type, at);
    if (shallow(variable) === variable) system.bind(variable, types.HOLE);
  };
  return { choices: candidates.map(bindTo) };
}

function optionalStep(system: System, { kind, base, result, at }: ConstraintOf<'unwrap' | 'wrap'>): Step | undefined {
  const variable = unbound(base);
  if (!variable?.isFree) return undefined;
  const [wanted = types.HOLE] = boundsOf(result).upper;
  const type = kind === 'unwrap' ? system.lookup.standard.optional(wanted) : (types.wrappedType(wanted) ?? wanted);
  return { choices: [() => (isClosed(type) ? unify(system, variable, type, at) : system.bind(variable, types.HOLE))] };
}

/** Makes a hole of what a constraint waits for in vain, and lets it go on with that. */
function abandon(system: System, { constraint, variables }: Pending): void {
  const variable = ('base' in constraint && awaited(constraint.base)) || variables.findLast((each) => !each.binding);
  if (!variable) return;
  const protocols = new Set([...boundsOf(variable).protocols, ...protocolIn(constraint)]);
  const waiting = variable.waiting.flatMap((pending) => (pending.isRetired ? [] : pending.constraint));
  const associated = [constraint, ...waiting].flatMap((each) =>
    each.kind === 'dependent' && unbound(each.base) === variable && isClosed(each.result)
      ? [[each.name, deep(each.result)] as const]
      : [],
  );
  system.bind(variable, types.hole(variable.name, [...protocols], associated));
  system.add(constraint);
}

function protocolIn(constraint: Constraint): types.Entity[] {
  return constraint.kind === 'conformance' ? [constraint.protocol] : [];
}
