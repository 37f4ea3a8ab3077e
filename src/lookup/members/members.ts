import * as types from '../../types/index.js';
import type { Entity, ParameterType, Type } from '../../types/index.js';
import { availability } from '../modules/availability.js';
import { Hiding, RECENT_BASES } from './hiding.js';
import { inheritsInitializer } from './initializers.js';
import type { Lookup } from '../lookup.js';

/** The members of a type by how they are reached. Subscripts are on the instance's or the static side. */
export type Side = 'instance' | 'static' | 'type' | 'initializer';

/** In ordering extensions by specificity, a requirement that is no conformance weighs as much as this many protocols. */
const SAME_TYPE_WEIGHT = 20;
/** A type's own body comes after any constrained extension, and before the others. */
const BODY_WEIGHT = 0.5;

/** Member lookup on a type: its own members, its superclasses' and its protocols', each offered once. */
export class Members {
  readonly hiding: Hiding;
  private readonly distinct: (base: Type, name: string) => readonly Entity[];
  private readonly everything: (base: Type, side: Side) => readonly Entity[];
  private readonly listed: (source: Entity, side: Side) => readonly Entity[];
  private readonly sources: (base: Type) => readonly Entity[];
  private readonly specificity: (container: Entity) => number;
  private readonly depthOfSelf: (container: Entity) => number;

  constructor(private readonly lookup: Lookup) {
    const { tracker } = lookup;
    this.hiding = new Hiding(lookup);
    this.distinct = tracker.memoByName(
      (base: Type, name) => this.hiding.distinct(base, this.applicable(base, name)),
      types.NONE,
      RECENT_BASES,
    );
    this.everything = tracker.memoByName(
      (base: Type, side) => this.findAll(base, side as Side),
      types.NONE,
      RECENT_BASES,
    );
    this.listed = tracker.memoByName((source: Entity, side) => this.findListed(source, side as Side), types.NONE);
    this.sources = tracker.memo((base: Type) => this.findSources(base), types.NONE);
    this.specificity = tracker.memo((container: Entity) => this.weigh(container), 0);
    this.depthOfSelf = tracker.memo((container: Entity) => this.countProtocolsOfSelf(container), 0);
  }

  /**
   * The instance and static members called `name`, the most specific first. It leaves out those that are overridden,
   * restated, witnessed, unavailable or ruled out by a `where` clause. Access control is the caller's to apply.
   */
  named(base: Type, name: string): readonly Entity[] {
    return this.distinct(keyOf(base), name);
  }

  /** `named`, for every name on one side, but for operators and an SDK's names that start with an underscore. */
  all(base: Type, side: Side): readonly Entity[] {
    return this.everything(keyOf(base), side);
  }

  /** The member's type on `base`. Its own generic parameters stay as they are. */
  typeOf(base: Type, member: Entity): Type {
    const type = this.lookup.signatures.typeOf(member);
    if (!(type.flags & types.SUBSTITUTABLE)) return type;
    const substitution = this.lookup.generics.substitutionFor(base, member);
    if (base.flags & types.HAS_HOLE && member.parent?.kind === 'extension') this.fillHoles(substitution, member.parent);
    return this.lookup.substitute(type, substitution);
  }

  /** The nominal types and protocols that `base` has members from, the most specific first. */
  sourcesOf(base: Type): readonly Entity[] {
    return this.sources(keyOf(base));
  }

  /** As `named`, but with the members that others hide. */
  applicable(base: Type, name: string): Entity[] {
    const found: Entity[] = [];
    this.sourcesOf(base).forEach((source) => {
      const members = this.lookup.containers.membersNamed(source, name);
      if (members.length) this.inOrder(members).forEach((member) => this.applies(base, member) && found.push(member));
    });
    return this.arranged(base, found);
  }

  /** Whether the `where` clauses of the member and of its extension can hold for `base`. */
  applies(base: Type, member: Entity): boolean {
    return this.holds(base, member, member.parent) && this.holds(base, member, member);
  }

  /** Grows with the requirements of the member's extension, and is zero without any. */
  narrownessOf({ parent }: Entity): number {
    return parent?.kind === 'extension' ? this.specificity(parent) : 0;
  }

  /** How specific a protocol member's `Self` is, as a count of protocols. Other members rank above them all. */
  depthOf({ parent }: Entity): number {
    return parent ? this.depthOfSelf(parent) : Number.MAX_SAFE_INTEGER;
  }

  /** Substitutes for an unknown generic argument the type that the extension's `where` clause equates it with. */
  private fillHoles(substitution: Map<ParameterType, Type>, extension: Entity): void {
    for (const each of this.lookup.generics.requirementsOf(extension)) {
      const { subject } = each;
      if (each.kind === 'sameType' && subject.kind === 'parameter' && substitution.get(subject)?.kind === 'hole')
        substitution.set(subject, this.lookup.substitute(each.type, substitution));
    }
  }

  private holds(base: Type, member: Entity, owner: Entity | undefined): boolean {
    const hasClause =
      owner === member ? !member.isType && 'requirements' in member.declaration : owner?.kind === 'extension';
    const { generics, conformances } = this.lookup;
    const requirements = owner && hasClause ? generics.requirementsOf(owner) : types.NONE;
    if (!requirements.length) return true;
    // A member of an existential is called on the type behind it, which does conform to its protocols.
    const self = base.kind === 'existential' ? (conformances.archetypeBehind(base) ?? base) : base;
    return conformances.satisfies(requirements, generics.substitutionFor(self, member));
  }

  /** The available ones of a source's members, those of its most constrained extensions first. */
  private inOrder(members: readonly Entity[]): Entity[] {
    const available = members.filter((member) => availability(member) !== 'unavailable');
    const weight = ({ parent }: Entity): number => {
      if (parent?.kind === 'extension') return this.specificity(parent);
      return parent?.kind === 'protocol' ? Number.MAX_SAFE_INTEGER : BODY_WEIGHT;
    };
    return isDescending(available, weight) ? available : available.sort((left, right) => weight(right) - weight(left));
  }

  private weigh(extension: Entity): number {
    const { generics, conformances } = this.lookup;
    let weight = 0;
    for (const each of generics.requirementsOf(extension)) {
      weight += each.kind === 'conformance' ? conformances.withInherited(each.protocol).length : SAME_TYPE_WEIGHT;
    }
    return weight;
  }

  /** `extension Node where Self: Leaf` is narrower than any protocol that `Leaf` inherits. */
  private countProtocolsOfSelf(container: Entity): number {
    const { containers, generics, conformances } = this.lookup;
    const owner = containers.nominalOf(container);
    if (owner?.kind !== 'protocol') return Number.MAX_SAFE_INTEGER;
    const self = generics.selfParameter(owner);
    const added = (container === owner ? types.NONE : generics.requirementsOf(container)).flatMap((each) =>
      each.kind === 'conformance' && each.subject === self ? each.protocol : [],
    );
    return new Set([owner, ...added].flatMap(conformances.withInherited)).size;
  }

  /** Orders by specificity. On a concrete type a protocol requirement only replaces a missing witness, so it comes last. */
  private arranged(base: Type, members: Entity[]): Entity[] {
    if (members.length < 2 && members[0]?.kind !== 'init') return members;
    if (!isDescending(members, (member) => this.depthOf(member)))
      members.sort((left, right) => this.depthOf(right) - this.depthOf(left));
    const own =
      members[0]?.kind === 'init' ? members.filter((each) => inheritsInitializer(this.lookup, base, each)) : members;
    if (base.kind !== 'nominal' || !own.some(isRequirement)) return own;
    return own.filter((member) => !isRequirement(member)).concat(own.filter(isRequirement));
  }

  private findSources(base: Type): readonly Entity[] {
    const { conformances } = this.lookup;
    const depth = (protocol: Entity): number => conformances.withInherited(protocol).length;
    const protocols = conformances.protocolsOf(base).sort((a, b) => depth(b) - depth(a));
    const known = [...conformances.nominalChain(base).map((link) => link.entity), ...protocols];
    const added = this.standInsFor(base, known).flatMap((each) => [each, ...conformances.declaredBy(each).keys()]);
    return added.length ? [...new Set([...known, ...added])] : known;
  }

  /** The stand-ins of the base, if it is unknown, and of each unknown type that its known sources inherit. */
  private standInsFor(base: Type, known: readonly Entity[]): Entity[] {
    const { conformances, containers } = this.lookup;
    const own = known.filter(({ origin }) => !origin.module.isSystem).flatMap(containers.of);
    const unknown = [base, ...own.flatMap(conformances.inheritedTypes)];
    return unknown.flatMap((type) => containers.standInFor(type) ?? []);
  }

  private findListed(source: Entity, side: Side): readonly Entity[] {
    const listed: Entity[] = [];
    const belongs = (member: Entity): boolean => sideOf(member) === side && isListed(member);
    const add = (member: Entity): number => listed.push(member);
    this.lookup.containers.membersByName(source).forEach((members) => {
      if (members.some(belongs)) this.inOrder(members.filter(belongs)).forEach(add);
    });
    return listed;
  }

  private findAll(base: Type, side: Side): readonly Entity[] {
    const byName = new Map<string, Entity[]>();
    const holding = new Map<Entity | undefined, boolean>();
    for (const source of this.sourcesOf(base)) {
      const listed = this.listed(source, side);
      for (let index = 0; index < listed.length; index++) {
        const member = listed[index] as Entity;
        const { parent, name } = member;
        let holds = holding.get(parent);
        if (holds === undefined) holding.set(parent, (holds = this.holds(base, member, parent)));
        if (!holds || !this.holds(base, member, member)) continue;
        const known = byName.get(name);
        if (known) known.push(member);
        else byName.set(name, [member]);
      }
    }
    const all: Entity[] = [];
    const add = (member: Entity): number => all.push(member);
    byName.forEach((members) => this.hiding.distinct(base, this.arranged(base, members)).forEach(add));
    return all;
  }
}

const isRequirement = ({ parent }: Entity): boolean => parent?.kind === 'protocol';

/** Most lists are in order already, and finding that out is much cheaper than a sort. */
function isDescending(members: readonly Entity[], keyOf: (member: Entity) => number): boolean {
  for (let index = 1; index < members.length; index++) {
    const previous = members[index - 1] as Entity;
    const member = members[index] as Entity;
    if (previous.parent !== member.parent && keyOf(previous) < keyOf(member)) return false;
  }
  return true;
}

function sideOf(member: Entity): Side {
  return member.isType ? 'type' : member.kind === 'init' ? 'initializer' : member.isStatic ? 'static' : 'instance';
}

function isListed({ name, kind, origin }: Entity): boolean {
  return kind !== 'deinit' && !(origin.module.isSystem && name.startsWith('_')) && !types.isOperatorName(name);
}

/** A hole's protocols matter here, and its canonical form has none. */
function keyOf(base: Type): Type {
  return base.kind === 'hole' ? base : types.canonical(base);
}
