import { HOLE, wrappedType } from '../types/index.js';
import { simplifyApplication } from './apply.js';
import { simplifyDiscard } from './closures.js';
import type { Constraint, ConstraintOf } from './constraint.js';
import { convert } from './convert.js';
import { explicitOptional } from './implicit-optionals.js';
import { simplifyMember } from './member-access.js';
import { conform, simplifyDependent } from './open.js';
import { simplifyOperator } from './operators.js';
import { narrow } from './overloads.js';
import { simplifySeed } from './seeds.js';
import type { System } from './system.js';
import { isClosed, shallow, unbound } from './type-variable.js';
import { unify } from './unify.js';

/** Solves the constraint, breaks it into smaller ones, or stalls it. It never guesses. */
export function simplify(system: System, constraint: Constraint): void {
  switch (constraint.kind) {
    case 'conversion':
      return convert(system, constraint.from, constraint.to, constraint.at);
    case 'hint':
      return simplifyHint(system, constraint);
    case 'conformance':
      return conform(system, constraint.subject, constraint.protocol, constraint.at);
    case 'dependent':
      return simplifyDependent(system, constraint);
    case 'unwrap':
    case 'wrap':
      return simplifyOptional(system, constraint);
    case 'member':
      return simplifyMember(system, constraint);
    case 'application':
      return simplifyApplication(system, constraint);
    case 'disjunction':
      return narrow(system, constraint.site, constraint.overloads);
    case 'operator':
      return simplifyOperator(system, constraint);
    case 'seed':
      return simplifySeed(system, constraint);
    case 'body':
      return system.stall(constraint);
    case 'discard':
      return simplifyDiscard(system, constraint);
    case 'fallback':
      if (unbound(constraint.variable)) system.stall(constraint);
  }
}

function simplifyHint(system: System, constraint: ConstraintOf<'hint' | 'conversion'>): void {
  const { from, to, at } = constraint;
  if (unbound(from)?.seed?.kind === 'open') convert(system, from, to, at);
  else if (system.openChoices || !isClosed(from) || !isClosed(to)) system.stall(constraint);
}

function simplifyOptional(system: System, constraint: ConstraintOf<'unwrap' | 'wrap'>): void {
  const { kind, result, at } = constraint;
  const base = shallow(constraint.base);
  const seed = unbound(base)?.seed;
  if (seed?.kind === 'open' && kind === 'wrap') return unify(system, result, base, at);
  if (base.kind === 'variable') return system.stall(constraint);
  if (base.kind === 'hole') return unify(system, result, HOLE, at);
  const wrapped = wrappedType(base);
  if (kind === 'wrap') {
    return unify(system, result, wrapped ? explicitOptional(base) : system.lookup.standard.optional(base), at);
  }
  if (!wrapped) system.mismatch(at, 'not an optional');
  unify(system, result, wrapped ?? base, at);
}
