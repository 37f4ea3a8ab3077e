import * as build from './build.js';
import { packsIn } from './inspect.js';
import { HAS_VARIABLE, SUBSTITUTABLE } from './type.js';
import type { FunctionParameter, NominalType, ParameterType, Requirement, Substitution, Type } from './type.js';

/** A type made of more types than this becomes a hole, which ends generics that expand forever. */
const MAX_TYPE_SIZE = 1000;

/** Turns an oversized type into a hole. Types that are built from one another could otherwise double without end. */
export function bounded(type: Type): Type {
  return type.size > MAX_TYPE_SIZE ? build.HOLE : type;
}

/** Finds `base.name` once `base` is substituted. */
export type MemberResolver = (base: Type, name: string) => Type;

/** `type` with `change` applied to each type directly inside it. Sugar is dropped. Packs spread where they stand. */
export function mapComponents(type: Type, change: (part: Type) => Type): Type {
  const changed = rebuild(type, change);
  return changed.size > MAX_TYPE_SIZE && changed.size > type.size ? build.HOLE : changed;
}

function rebuild(type: Type, change: (part: Type) => Type): Type {
  switch (type.kind) {
    case 'nominal':
      return build.nominal(type.entity, type.arguments.map(change), type.parent && asNominal(type.parent, change));
    case 'existential':
      return build.existential(
        type.members.map((member) => asNominal(member, change)),
        type.isClassBound,
      );
    case 'tuple': {
      const elements = spread(type.elements, change);
      const only = elements[0];
      return only && elements.length === 1 && only.type.kind !== 'expansion' ? only.type : build.tuple(elements);
    }
    case 'function':
      return build.functionType(
        spread(type.parameters, change),
        change(type.result),
        type.traits,
        type.thrown && change(type.thrown),
      );
    case 'metatype':
      return build.metatype(change(type.instance));
    case 'dependent':
      return build.dependent(change(type.base), type.name);
    case 'opaque':
      return build.opaque(type.identity, change(type.constraint));
    case 'pack':
      return build.pack(type.elements.map(change).flatMap((part) => (part.kind === 'pack' ? part.elements : [part])));
    case 'expansion': {
      const pattern = change(type.pattern);
      return pattern.kind === 'pack' ? pattern : build.expansion(pattern);
    }
    case 'parameter':
    case 'archetype':
    case 'module':
    case 'variable':
    case 'hole':
      return type;
  }
}

function asNominal(type: NominalType, change: (part: Type) => Type): NominalType {
  const changed = change(type);
  return changed.kind === 'nominal' ? changed : type;
}

function spread(slots: readonly FunctionParameter[], change: (part: Type) => Type): FunctionParameter[] {
  const result = slots.map((slot) => {
    const type = change(slot.type);
    return type === slot.type ? slot : build.withType(slot, type);
  });
  if (!result.some(isPack)) return result;
  return result.flatMap(({ label, type }, at): FunctionParameter[] =>
    type.kind === 'pack'
      ? type.elements.map((element, index) => ({ label: index ? undefined : label, type: element }))
      : [result[at] as FunctionParameter],
  );
}

const isPack = ({ type }: FunctionParameter): boolean => type.kind === 'pack';

/** Replaces the generic parameters that `substitution` has, and leaves the others. */
export function substitute(type: Type, substitution: Substitution, member: MemberResolver): Type {
  if (!(type.flags & SUBSTITUTABLE)) return type;
  const visit = (part: Type): Type => {
    if (!(part.flags & SUBSTITUTABLE)) return part;
    if (part.kind === 'parameter') return substitution.get(part) ?? part;
    if (part.kind === 'dependent') return member(visit(part.base), part.name);
    if (part.kind === 'expansion') return expand(part.pattern, substitution, member) ?? mapComponents(part, visit);
    const changed = mapComponents(part, visit);
    if (!part.alias) return changed;
    const { name, parent, arguments: args, entity } = part.alias;
    const alias = { name, parent: parent && visit(parent), arguments: args.map(visit), entity };
    // A type variable that occurs only in the sugar would never be replaced.
    return build.flagsOfAlias(alias) & ~changed.flags & HAS_VARIABLE ? changed : build.withAlias(changed, alias);
  };
  return visit(type);
}

/** The pack of `pattern` for each element of its packs, if those are known. */
function expand(pattern: Type, substitution: Substitution, member: MemberResolver): Type | undefined {
  const packs = new Map<ParameterType, readonly Type[]>();
  for (const parameter of packsIn(pattern)) {
    const replacement = substitution.get(parameter);
    if (replacement?.kind === 'pack') packs.set(parameter, replacement.elements);
  }
  const [first] = packs.values();
  if (!first) return undefined;
  const instances = first.map((leader, index) => {
    const single = new Map(substitution);
    for (const [parameter, elements] of packs) {
      const element = elements[index] ?? build.HOLE;
      single.set(parameter, element.kind === 'expansion' ? element.pattern : element);
    }
    const instance = substitute(pattern, single, member);
    return leader.kind === 'expansion' ? build.expansion(instance) : instance;
  });
  return build.pack(instances);
}

export function mapRequirement(requirement: Requirement, change: (type: Type) => Type): Requirement {
  const subject = change(requirement.subject);
  if (requirement.kind === 'conformance') return { kind: 'conformance', subject, protocol: requirement.protocol };
  if (requirement.kind === 'class') return { kind: 'class', subject };
  return { kind: requirement.kind, subject, type: change(requirement.type) };
}
