import type { GenericClause, PrefixedTypeRepr, TypeRepr } from '../../ast/index.js';
import { typeReprsIn } from '../../ast/index.js';
import * as types from '../../types/index.js';
import type { Alias, Entity, ParameterType, Requirement, Substitution, Type } from '../../types/index.js';
import { Environment } from './environment.js';
import type { Lookup } from '../lookup.js';
import { findTypeName, resolveType } from '../scopes/resolve-type.js';
import { Scope } from '../scopes/scope.js';
import { parametersOf } from '../members/shape.js';

interface OwnParameters {
  readonly all: readonly ParameterType[];
  readonly opaque: ReadonlyMap<PrefixedTypeRepr, ParameterType>;
}

const NOT_GENERIC: OwnParameters = { all: types.NONE, opaque: new Map() };
const NO_SUBSTITUTION: Substitution = new Map();
// Parameters are compared by identity, so they last as long as their entity, whatever is invalidated.
const selfParameters = new WeakMap<Entity, ParameterType>();

/** Generic signatures: the parameters and requirements of each declaration. */
export class Generics {
  /** The requirements that a declaration itself adds. A protocol's are on its `Self` and associated types. */
  readonly requirementsOf: (entity: Entity) => readonly Requirement[];
  /** Those that its signature brings: a function that takes a `Set<T>` may count on `T: Hashable`. */
  readonly impliedRequirements: (entity: Entity) => readonly Requirement[];
  /** The archetype, or the concrete type, of each generic parameter inside `entity`. */
  readonly contextOf: (entity: Entity) => Substitution;

  constructor(private readonly lookup: Lookup) {
    this.requirementsOf = lookup.tracker.memo((entity: Entity) => this.findRequirements(entity), types.NONE);
    this.impliedRequirements = lookup.tracker.memo((entity: Entity) => this.findImplied(entity), types.NONE);
    this.contextOf = lookup.tracker.memo((entity: Entity) => this.buildContext(entity), NO_SUBSTITUTION);
  }

  /** The parameters that a declaration itself adds, with one for each `some P` among a function's. */
  parametersOf(entity: Entity): readonly ParameterType[] {
    return parametersDeclaredBy(entity).all;
  }

  opaqueParameters(entity: Entity): ReadonlyMap<PrefixedTypeRepr, ParameterType> {
    return parametersDeclaredBy(entity).opaque;
  }

  /** The parameters that a declaration brings into scope; an extension brings those of its type. */
  parametersInScope(entity: Entity): readonly ParameterType[] {
    if (entity.kind !== 'extension') return this.parametersOf(entity);
    const type = this.lookup.containers.nominalOf(entity);
    const declared = type && this.lookup.containers.declaredType(type);
    return declared ? (types.allArguments(declared) as readonly ParameterType[]) : types.NONE;
  }

  /** `Self` in a protocol, or the dynamic `Self` in a class. */
  selfParameter(type: Entity): ParameterType {
    let parameter = selfParameters.get(type);
    if (!parameter) selfParameters.set(type, (parameter = types.parameter('Self', type)));
    return parameter;
  }

  /** The interface type of `self` in the members of a nominal type. */
  selfType(type: Entity): Type | undefined {
    return type.kind === 'protocol' ? this.selfParameter(type) : this.lookup.containers.declaredType(type);
  }

  /** The same in a type or an extension, whose type may be unknown. */
  selfTypeOf(container: Entity): Type | undefined {
    const type = this.lookup.containers.nominalOf(container);
    return type ? this.selfType(type) : this.lookup.containers.unknownTypeOf(container);
  }

  /** The contextual type of `self` inside `entity`, which is a container or a member of one. */
  selfTypeIn(entity: Entity): Type | undefined {
    const self = this.selfTypeOf(entity) ?? (entity.parent && this.selfTypeOf(entity.parent));
    return self && this.intoContext(self, entity);
  }

  /** The `Concrete` of `where Self == Concrete`, on a member or on its extension. */
  fixedSelf(member: Entity): Type | undefined {
    const isSelf = (type: Type): boolean => type.kind === 'parameter' && type.name === 'Self';
    const own = 'requirements' in member.declaration ? this.requirementsOf(member) : types.NONE;
    for (const requirement of [...(member.parent ? this.requirementsOf(member.parent) : []), ...own]) {
      if (requirement.kind !== 'sameType') continue;
      if (isSelf(requirement.subject)) return requirement.type;
      if (isSelf(requirement.type)) return requirement.subject;
    }
    return undefined;
  }

  intoContext(type: Type, entity: Entity): Type {
    return type.flags & types.SUBSTITUTABLE ? this.lookup.substitute(type, this.contextOf(entity)) : type;
  }

  /** What the parameters of the type around `member` are, when it is reached through `base`. */
  substitutionFor(base: Type, member: Entity): Map<ParameterType, Type> {
    const owner = this.lookup.containers.ownerOf(member);
    return owner ? this.substitutionAs(base, owner) : new Map<ParameterType, Type>();
  }

  /** What the parameters of `owner` are for `base`, which is or inherits or conforms to it. */
  substitutionAs(base: Type, owner: Entity): Map<ParameterType, Type> {
    const substitution = new Map<ParameterType, Type>();
    if (owner.kind === 'protocol' || owner.kind === 'class') substitution.set(this.selfParameter(owner), base);
    if (owner.kind === 'protocol') return substitution;
    for (let type = this.lookup.conformances.upcast(base, owner); type; type = type.parent) {
      const parameters = this.parametersOf(type.entity);
      for (let index = 0; index < parameters.length; index++) {
        substitution.set(parameters[index] as ParameterType, type.arguments[index] ?? types.HOLE);
      }
    }
    return substitution;
  }

  /** What the parameters in a type alias are, when it is reached through `base` and given `args`. */
  substitutionOfAlias(alias: Entity, base: Type | undefined, args: readonly Type[]): Substitution {
    const substitution = base ? this.substitutionFor(base, alias) : new Map<ParameterType, Type>();
    this.parametersOf(alias).forEach((parameter, index) => substitution.set(parameter, args[index] ?? types.HOLE));
    return substitution;
  }

  requirementsUnder(entity: Entity, substitution: Substitution): Requirement[] {
    return this.requirementsOf(entity).map((requirement) =>
      types.mapRequirement(requirement, (part) => this.lookup.substitute(part, substitution)),
    );
  }

  /** The requirements of `subject: constraint`. */
  constrain(subject: Type, constraint: Type): Requirement[] {
    if (subject.kind === 'expansion') return this.constrain(subject.pattern, constraint);
    if (constraint.kind === 'nominal') return [{ kind: 'superclass', subject, type: constraint }];
    if (constraint.kind !== 'existential') return [];
    const requirements: Requirement[] = constraint.isClassBound ? [{ kind: 'class', subject }] : [];
    for (const member of constraint.members) {
      const { entity } = member;
      if (entity.declaration.kind !== 'protocol') {
        requirements.push({ kind: 'superclass', subject, type: member });
        continue;
      }
      requirements.push({ kind: 'conformance', subject, protocol: entity });
      entity.declaration.primaryAssociatedTypes?.forEach((name, index) => {
        const type = member.arguments[index];
        if (type) requirements.push({ kind: 'sameType', subject: types.dependent(subject, name), type });
      });
    }
    return requirements;
  }

  private findRequirements(entity: Entity): readonly Requirement[] {
    const { declaration, kind } = entity;
    const { genericParameters, requirements: written } = declaration as GenericClause;
    const isBare = !written && kind !== 'extension' && kind !== 'protocol' && kind !== 'associatedtype';
    if (isBare && !this.parametersOf(entity).length) return types.NONE;
    const requirements = kind === 'extension' ? this.extendedTypeRequirements(entity) : [];
    const add = (subject: Type, constraint: TypeRepr, where: Scope): void => {
      requirements.push(...this.constrain(subject, resolveType(this.lookup, constraint, where)));
    };
    const parameters = this.parametersOf(entity);
    // A type's signature does not see its members: in `Field<Owner: Model>`, its own alias `Model` is not meant.
    const scope = entity.isNominal && entity.kind !== 'protocol' ? Scope.ofHeader(entity) : Scope.of(entity);
    genericParameters?.forEach(({ bound, isValue }, index) => {
      if (bound && !isValue) add(parameters[index] ?? types.HOLE, bound, scope);
    });
    for (const [repr, parameter] of this.opaqueParameters(entity)) add(parameter, repr.operand, Scope.of(entity));
    if (declaration.kind === 'protocol') {
      for (const repr of declaration.inherited ?? []) add(this.selfParameter(entity), repr, Scope.ofHeader(entity));
      const members = this.lookup.containers.listMembers(entity);
      for (const member of members)
        if (member.kind === 'associatedtype') requirements.push(...this.requirementsOf(member));
    } else if (declaration.kind === 'associatedtype' && entity.parent) {
      const subject = types.dependent(this.selfParameter(entity.parent), entity.name);
      for (const repr of declaration.inherited ?? []) add(subject, repr, Scope.of(entity));
    }
    for (const { relation, subject, constraint } of written ?? []) {
      const left = resolveType(this.lookup, subject, scope);
      if (relation === ':') add(left, constraint, scope);
      // An unknown subject would make a hole of what it is equated with.
      else if (left.kind !== 'hole')
        requirements.push({
          kind: 'sameType',
          subject: left,
          type: resolveType(this.lookup, constraint, scope),
        });
    }
    return requirements.length ? requirements : types.NONE;
  }

  /** `extension [Int]` and `extension Sequence<Int>` constrain as a `where` clause would. */
  private extendedTypeRequirements(extension: Entity): Requirement[] {
    const type = this.lookup.containers.extendedType(extension);
    const owner = this.lookup.containers.nominalOf(extension);
    if (owner && type?.kind === 'existential') {
      const all = this.constrain(this.selfParameter(owner), type);
      return all.filter((requirement) => requirement.kind !== 'conformance' || requirement.protocol !== owner);
    }
    if (type?.kind !== 'nominal') return [];
    const parameters = this.parametersInScope(extension);
    const fixed = types.allArguments(type).flatMap((argument, index): Requirement[] => {
      const subject = parameters[index];
      return subject && !(argument.flags & types.HAS_HOLE) ? [{ kind: 'sameType', subject, type: argument }] : [];
    });
    return [...fixed, ...this.aliasRequirements(extension)];
  }

  /** An extension of `typealias Plane<V: Flat> = Shape<V>` applies where the alias does. */
  private aliasRequirements(extension: Entity): Requirement[] {
    const { declaration, origin } = extension;
    const written = declaration.kind === 'extension' ? declaration.extended : undefined;
    const found = written?.kind === 'namedType' ? findTypeName(this.lookup, written, Scope.ofFile(origin)) : undefined;
    if (found?.kind !== 'declared' || found.entity.kind !== 'typealias') return [];
    const aliased = this.lookup.signatures.aliasedType(found.entity);
    const parameters = this.parametersInScope(extension);
    const substitution = new Map<ParameterType, Type>();
    (aliased.kind === 'nominal' ? types.allArguments(aliased) : types.NONE).forEach((argument, index) => {
      if (argument.kind === 'parameter') substitution.set(argument, parameters[index] ?? types.HOLE);
    });
    if (!this.parametersOf(found.entity).every((parameter) => substitution.has(parameter))) return [];
    return this.requirementsUnder(found.entity, substitution);
  }

  /** The declarations whose signatures are in force inside `entity`, outermost first. */
  private genericChain(entity: Entity): Entity[] {
    const outer = this.outerOf(entity);
    return outer ? [...this.genericChain(outer), entity] : [entity];
  }

  private outerOf(entity: Entity): Entity | undefined {
    if (entity.kind === 'extension') return this.lookup.containers.nominalOf(entity);
    return entity.kind === 'protocol' ? undefined : entity.parent;
  }

  private buildContext(entity: Entity): Substitution {
    const outer = this.outerOf(entity);
    const addsNothing = !this.parametersOf(entity).length && !this.requirementsOf(entity).length;
    if (outer && addsNothing && entity.kind !== 'class') return this.contextOf(outer);
    const chain = this.genericChain(entity);
    const parameters: ParameterType[] = [];
    const requirements: Requirement[] = [];
    for (const link of chain) {
      if (link.kind === 'protocol') {
        parameters.push(this.selfParameter(link));
        requirements.push({ kind: 'conformance', subject: this.selfParameter(link), protocol: link });
      } else {
        parameters.push(...this.parametersOf(link));
        requirements.push(...this.requirementsOf(link), ...this.impliedRequirements(link));
      }
    }
    const context = new Environment(this.lookup, parameters, requirements).substitution();
    for (const link of chain) {
      const declared = link.kind === 'class' && this.lookup.containers.declaredType(link);
      if (declared) context.set(this.selfParameter(link), this.lookup.substitute(declared, context));
    }
    return context;
  }

  private findImplied(entity: Entity): readonly Requirement[] {
    if (entity.isType || !this.parametersOf(entity).length) return [];
    const implied: Requirement[] = [];
    const equated = this.requirementsOf(entity).flatMap((each) => (each.kind === 'sameType' ? each.type : []));
    types.mentions(types.pack([this.lookup.signatures.typeOf(entity), ...equated]), (type) => {
      if (type.kind === 'function' && type.thrown?.kind === 'parameter')
        implied.push(...this.constrain(type.thrown, this.lookup.standard.type('Error')));
      if (!(type.flags & types.HAS_PARAMETER)) return false;
      if (type.alias) implied.push(...this.impliedByAlias(type.alias));
      if (type.kind === 'nominal' && type.entity.kind !== 'protocol')
        implied.push(...this.requirementsUnder(type.entity, this.substitutionAs(type, type.entity)));
      return false;
    });
    return implied;
  }

  private impliedByAlias({ entity, parent, arguments: args }: Alias): Requirement[] {
    return entity && args.length ? this.requirementsUnder(entity, this.substitutionOfAlias(entity, parent, args)) : [];
  }
}

function parametersDeclaredBy(entity: Entity): OwnParameters {
  return (entity.generics ??= findParameters(entity)) as OwnParameters;
}

function findParameters(entity: Entity): OwnParameters {
  const { declaration } = entity;
  const written = (declaration as GenericClause).genericParameters ?? types.NONE;
  const some: PrefixedTypeRepr[] = [];
  parametersOf(entity).forEach(({ type }) => type && findOpaque(type, some));
  if (!written.length && !some.length) return NOT_GENERIC;
  const named = written.map(({ name, isPack }) => types.parameter(name, entity, isPack));
  if (!some.length) return { all: named, opaque: NOT_GENERIC.opaque };
  const opaque = new Map(some.map((repr) => [repr, types.parameter('some', entity)]));
  return { all: [...named, ...opaque.values()], opaque };
}

function findOpaque(type: TypeRepr, found: PrefixedTypeRepr[]): void {
  if (type.kind === 'namedType' && !type.arguments && (!type.base || isBareName(type.base))) return;
  for (const repr of typeReprsIn(type)) if (repr.kind === 'prefixedType' && repr.prefix === 'some') found.push(repr);
}

const isBareName = (type: TypeRepr): boolean => type.kind === 'namedType' && !type.base && !type.arguments;
