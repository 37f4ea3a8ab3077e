import type { Parameter } from '../ast/index.js';
import * as types from '../types/index.js';
import type { Entity, NominalType, Type } from '../types/index.js';
import { availability, isAsVisible } from './access.js';
import type { Lookup } from './lookup.js';
import { signatureKey } from './signature-key.js';

/** Member lookup on a type: its own members, its superclasses' and its protocols', each offered once. */
export class Members {
  private readonly distinct: (base: Type, name: string) => readonly Entity[];
  private readonly everything: (base: Type) => readonly Entity[];
  private readonly sources: (base: Type) => readonly Entity[];

  constructor(private readonly lookup: Lookup) {
    const { tracker } = lookup;
    this.distinct = tracker.memoByName(
      (base: Type, name) => this.withoutHidden(base, this.applicable(base, name)),
      types.NONE,
    );
    this.everything = tracker.memo((base: Type) => this.findAll(base), types.NONE);
    this.sources = tracker.memo((base: Type) => this.findSources(base), types.NONE);
  }

  /**
   * The instance and static members called `name`, the most specific first. It leaves out those that are overridden,
   * restated, witnessed, unavailable or ruled out by a `where` clause. Access control is the caller's to apply.
   */
  named(base: Type, name: string): readonly Entity[] {
    return this.distinct(keyOf(base), name);
  }

  /** `named`, for every name. The same array is returned until one of them changes. */
  all(base: Type): readonly Entity[] {
    return this.everything(keyOf(base));
  }

  /** The member's type on `base`. Its own generic parameters stay as they are. */
  typeOf(base: Type, member: Entity): Type {
    const type = this.lookup.signatures.typeOf(member);
    if (!(type.flags & types.HAS_PARAMETER)) return type;
    return this.lookup.substitute(type, this.lookup.generics.substitutionFor(base, member));
  }

  /** The nominal types and protocols that `base` has members from, the most specific first. */
  sourcesOf(base: Type): readonly Entity[] {
    return this.sources(keyOf(base));
  }

  /** As `named`, but with the members that others hide. */
  applicable(base: Type, name: string): Entity[] {
    const found: Entity[] = [];
    const requirements: Entity[] = [];
    for (const source of this.sourcesOf(base)) {
      const members = this.lookup.containers.membersNamed(source, name);
      if (!members.length) continue;
      const usable = members.filter((member) => availability(member) !== 'unavailable' && this.applies(base, member));
      if (usable.length > 1) usable.sort((a, b) => this.specificity(b) - this.specificity(a));
      // On a concrete type a requirement is only a stand-in for a witness that is missing.
      for (const member of usable)
        (base.kind === 'nominal' && member.parent?.kind === 'protocol' ? requirements : found).push(member);
    }
    const all = found.concat(requirements);
    return name === 'init' ? all.filter((member) => this.isInherited(base, member)) : all;
  }

  /** Whether the `where` clauses of the member and of its extension can hold for `base`. */
  applies(base: Type, member: Entity): boolean {
    const { generics, conformances } = this.lookup;
    const outer = member.parent?.kind === 'extension' ? generics.requirementsOf(member.parent) : types.NONE;
    const hasClause = !member.isType && 'requirements' in member.declaration;
    const own = hasClause ? generics.requirementsOf(member) : types.NONE;
    if (!outer.length && !own.length) return true;
    // A member of an existential is called on the type behind it, which does conform to its protocols.
    const self = base.kind === 'existential' ? (conformances.archetypeBehind(base) ?? base) : base;
    const substitution = generics.substitutionFor(self, member);
    return conformances.satisfies(outer, substitution) && conformances.satisfies(own, substitution);
  }

  private specificity({ parent }: Entity): number {
    if (parent?.kind !== 'extension') return Number.MAX_SAFE_INTEGER;
    const { generics, conformances } = this.lookup;
    let weight = 0;
    for (const requirement of generics.requirementsOf(parent)) {
      weight += requirement.kind === 'conformance' ? conformances.withInherited(requirement.protocol).length : 20;
    }
    return weight;
  }

  private findSources(base: Type): readonly Entity[] {
    const { conformances } = this.lookup;
    const depth = (protocol: Entity): number => conformances.withInherited(protocol).length;
    const protocols = conformances.protocolsOf(base).sort((a, b) => depth(b) - depth(a));
    return [...conformances.nominalChain(base).map((link) => link.entity), ...protocols];
  }

  private findAll(base: Type): readonly Entity[] {
    const names = new Set(this.sourcesOf(base).flatMap((source) => this.lookup.containers.memberNames(source)));
    names.delete('deinit');
    return [...names].flatMap((name) => this.withoutHidden(base, this.applicable(base, name)));
  }

  private withoutHidden(base: Type, members: readonly Entity[]): readonly Entity[] {
    if (members.length < 2) return members;
    const isCertain = !(base.flags & types.HAS_HOLE);
    const self = isCertain || base.kind !== 'nominal' ? base : (this.lookup.generics.selfTypeIn(base.entity) ?? base);
    const keys = new Map<Entity, unknown>();
    const key = (member: Entity): unknown => {
      if (!keys.has(member)) keys.set(member, signatureKey(this.lookup, self, member));
      return keys.get(member);
    };
    const kept: Entity[] = [];
    for (const member of members) {
      const index = kept.findIndex((other) => {
        if (!isAsVisible(other, member) && member.parent?.kind !== 'protocol') return false;
        if (other.isType && member.isType) return true;
        if (!hasSameShape(other, member) || (!isCertain && this.isConstrained(other))) return false;
        if (this.overridesLoosely(self, other, member)) return true;
        const isRequirement = base.kind === 'nominal' && member.parent?.kind === 'protocol';
        return key(other) === key(member) || (isRequirement && this.lookup.witnesses.isWitness(self, other, member));
      });
      const hider = kept[index];
      if (!hider) kept.push(member);
      else if (defaultCount(member) > defaultCount(hider) && !hider.has('override')) {
        if (hider.parent?.kind === 'protocol') kept[index] = member;
        else kept.push(member);
      }
    }
    return kept;
  }

  /** An override may narrow a property or result to a subclass or non-optional, and widen a parameter likewise. */
  overridesLoosely(base: Type, override: Entity, member: Entity): boolean {
    if (!override.has('override') || override.parent === member.parent) return false;
    const isSubtype = (narrow: Type, wide: Type): boolean => {
      const [inner, outer] = [types.withoutOptionals(narrow), types.withoutOptionals(wide)];
      if (inner !== narrow && outer === wide) return false;
      const upcast = outer.kind === 'nominal' ? this.lookup.conformances.upcast(inner, outer.entity) : inner;
      return types.isAny(outer) || (upcast !== undefined && types.isSameType(upcast, outer));
    };
    // A property cannot be overloaded, so its type need not be inferred to tell.
    if (override.kind === 'variable') return true;
    const [ours, theirs] = [this.typeOf(base, override), this.typeOf(base, member)];
    if (ours.kind !== 'function' || theirs.kind !== 'function') return false;
    const takesAll = theirs.parameters.every(({ type }, index) =>
      isSubtype(type, ours.parameters[index]?.type ?? type),
    );
    return takesAll && ours.traits.isAsync === theirs.traits.isAsync && isSubtype(ours.result, theirs.result);
  }

  private isConstrained(member: Entity): boolean {
    const { parent, declaration } = member;
    return (
      'requirements' in declaration ||
      (parent?.kind === 'extension' && this.lookup.generics.requirementsOf(parent).length > 0)
    );
  }

  /**
   * A subclass inherits designated initializers when it declares none, and convenience initializers when it has
   * all of its superclass's designated ones.
   */
  private isInherited(base: Type, initializer: Entity): boolean {
    const owner = this.lookup.containers.ownerOf(initializer);
    if (owner?.kind !== 'class') return true;
    const chain = this.lookup.conformances.nominalChain(base);
    const heirs = chain.slice(
      0,
      Math.max(
        0,
        chain.findIndex((link) => link.entity === owner),
      ),
    );
    return heirs.every((heir, index) => {
      const own = this.designated(heir);
      if (!own.length) return true;
      if (!initializer.has('convenience')) return false;
      const needed =
        chain
          .slice(index + 1)
          .map((link) => this.designated(link))
          .find((list) => list.length) ?? [];
      const written = this.lookup.containers.membersNamed(heir.entity, 'init');
      return needed.every((wanted) => written.some((candidate) => hasSameShape(candidate, wanted)));
    });
  }

  private designated({ entity }: NominalType): Entity[] {
    return this.lookup.containers.membersNamed(entity, 'init').filter((member) => !member.has('convenience'));
  }
}

/** A hole's protocols matter here, and its canonical form has none. */
function keyOf(base: Type): Type {
  return base.kind === 'hole' ? base : types.canonical(base);
}

export function parametersOf({ declaration }: Entity): readonly Parameter[] {
  return ('parameters' in declaration && declaration.parameters) || types.NONE;
}

function defaultCount(member: Entity): number {
  return parametersOf(member).filter((parameter) => parameter.defaultText !== undefined).length;
}

/** The same kind of member on the same side of the type, with the same labels. An enum case can be a witness. */
export function hasSameShape(left: Entity, right: Entity): boolean {
  const kindOf = (member: Entity): string =>
    member.kind !== 'case' ? member.kind : parametersOf(member).length ? 'func' : 'variable';
  if (kindOf(left) !== kindOf(right) || left.isStatic !== right.isStatic) return false;
  const [ours, theirs] = [parametersOf(left), parametersOf(right)];
  if (ours.length !== theirs.length || left.has('postfix') !== right.has('postfix')) return false;
  return ours.every((parameter, index) => parameter.label === theirs[index]?.label);
}
