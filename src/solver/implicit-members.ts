import { CURSOR } from '../ast/index.js';
import * as types from '../types/index.js';
import type { Entity, Type } from '../types/index.js';
import { boundsOf } from './bindings.js';
import type { Seed, SeedOf } from './constraint.js';
import { convert } from './convert.js';
import { conform, instantiate } from './open.js';
import { hasLabels } from './overloads.js';
import { SCORE } from './score.js';
import type { System } from './system.js';
import { linksOf } from './type-expressions.js';
import { deep, unbound } from './type-variable.js';
import type { Variable } from './type-variable.js';
import { unify } from './unify.js';

type ImplicitMember = SeedOf<'implicitMember'>;

/** Finds the type before the dot of `.name…`, now that the chain's is known. Returns whether it could. */
export function resolveImplicitMember(system: System, seed: ImplicitMember, wanted: Type): boolean {
  const { name, node } = seed;
  if (!unbound(seed.base)) return true;
  const layers = types.withWrappedTypes(deep(wanted));
  const innermost = layers.at(-1) ?? wanted;
  const has = (type: Type): boolean => system.lookup.members.named(type, name).some((member) => member.isStatic);
  const isOptionalCase = layers.length > 1 && (name === 'none' || name === 'some');
  if (unbound(innermost) && !isOptionalCase) return false;
  const constraint = innermost.kind === 'opaque' ? innermost.constraint : innermost;
  const protocols =
    constraint.kind === 'existential'
      ? constraint.members.map(({ entity }) => entity)
      : constraint.kind === 'hole'
        ? constraint.protocols
        : [];
  const [concrete, ...others] = isOptionalCase ? [] : typesNamedBy(system, protocols, seed);
  if (others.length) {
    // The choice among them is made as for a generic argument.
    const chosen = system.seedVariable(seed);
    for (const protocol of protocols) if (protocol.kind === 'protocol') conform(system, chosen, protocol, node);
    convert(system, seed.result, wanted, node);
    return true;
  }
  const base = isOptionalCase ? wanted : (concrete ?? layers.findLast(has) ?? innermost);
  // A hole has any member, which must not make an overload that takes anything the favourite.
  if (base.kind === 'hole') system.score += SCORE.ignoredHint;
  unify(system, seed.base, base, node);
  convert(system, seed.result, wanted, node);
  return true;
}

/** `.name` passed as a generic argument may be declared in an extension of its protocol, `where Self == Concrete`. */
export function implicitMemberDefaults(system: System, variable: Variable, seed: ImplicitMember): (() => Type)[] {
  const found = typesNamedBy(system, boundsOf(variable).protocols, seed);
  const asItself = (found.length ? found : [types.HOLE]).map((type) => () => type);
  // The chain stands for the variable already, and to give that the chain's type would make a cycle.
  if (!unbound(seed.base)) return asItself;
  // The member or its chain may lead to another type that conforms, as `.number.attributed` does.
  const asBase = (type: Type) => (): Type => {
    unify(system, seed.base, type, seed.node);
    return seed.result;
  };
  return [...asItself, ...found.map(asBase)];
}

/** Whether there is such a default. It then tells the associated types that other arguments may need. */
export function isNamedByProtocol(system: System, variable: Variable, seed: ImplicitMember): boolean {
  return membersFixingSelf(system, boundsOf(variable).protocols, seed).length > 0;
}

/** In `.name(|)` every overload counts, though each may make the generic argument another type. */
export function isAskedForArguments({ checker }: System, seed: Seed): boolean {
  const call = seed.kind === 'implicitMember' ? linksOf(seed.node)[1] : undefined;
  return call?.kind === 'call' && checker.holdsCursor(call);
}

function typesNamedBy(system: System, protocols: readonly Entity[], seed: ImplicitMember): Type[] {
  const { generics } = system.lookup;
  return membersFixingSelf(system, protocols, seed).map((member) => {
    const open = new Map(generics.parametersOf(member).map((each) => [each, types.placeholder(each.name)]));
    return instantiate(system, system.lookup.substitute(generics.fixedSelf(member) ?? types.HOLE, open), seed.node);
  });
}

function membersFixingSelf(system: System, protocols: readonly Entity[], { name, node }: ImplicitMember): Entity[] {
  const { conformances, containers, generics } = system.lookup;
  if (name === CURSOR || !protocols.length) return [];
  const members = protocols
    .filter(({ kind }) => kind === 'protocol')
    .flatMap(conformances.withInherited)
    .flatMap((protocol) => containers.membersNamed(protocol, name));
  // `.page` and `.page(style:)` may be of different types.
  const call = linksOf(node)[1];
  const isAsWritten = (member: Entity): boolean =>
    call?.kind === 'call'
      ? member.kind === 'func' && hasLabels({ operands: call.arguments }, member)
      : member.kind !== 'func';
  const fitting = members.filter(isAsWritten);
  return (fitting.length ? fitting : members).filter(
    (member) => member.isStatic && member.parent?.kind === 'extension' && generics.fixedSelf(member),
  );
}
