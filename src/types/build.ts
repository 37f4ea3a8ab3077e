import { Entity, NOBODY } from './entity.js';
import { HAS_HOLE, HAS_PARAMETER, HAS_PARAMETER_IN_SUGAR, HAS_PLACEHOLDER, HAS_SUGAR, SUBSTITUTABLE } from './type.js';
import type * as T from './type.js';

export const NONE: readonly never[] = [];
const NO_TRAITS: T.FunctionTraits = {};

export function nominal(entity: Entity, args: readonly T.Type[] = NONE, parent?: T.NominalType): T.NominalType {
  let flags = parent?.flags ?? 0;
  let size = 1 + (parent?.size ?? 0);
  for (let index = 0; index < args.length; index++) {
    const type = args[index] as T.Type;
    flags |= type.flags;
    size += type.size;
  }
  return { kind: 'nominal', flags, size, alias: undefined, interned: undefined, entity, arguments: args, parent };
}

const integers = new Map<string, T.NominalType>();

/** The `3` of `InlineArray<3, Int>`. As a generic argument it is a type of its own, with no members. */
export function integer(digits: string): T.NominalType {
  let type = integers.get(digits);
  if (!type) {
    type = nominal(new Entity({ kind: 'struct', name: digits, members: [] }, undefined, NOBODY.origin));
    integers.set(digits, type);
  }
  return type;
}

export function existential(members: readonly T.NominalType[], isClassBound = false): T.ExistentialType {
  const { flags, size } = measure(members);
  return { kind: 'existential', flags, size, alias: undefined, interned: undefined, members, isClassBound };
}

export function tuple(elements: readonly T.TupleElement[]): T.TupleType {
  const { flags, size } = measure(elements.map((element) => element.type));
  return { kind: 'tuple', flags, size, alias: undefined, interned: undefined, elements };
}

export function functionType(
  parameters: readonly T.FunctionParameter[],
  result: T.Type,
  traits = NO_TRAITS,
  thrown?: T.Type,
): T.FunctionType {
  let flags = result.flags | (thrown?.flags ?? 0);
  let size = 1 + result.size;
  for (let index = 0; index < parameters.length; index++) {
    const { type, name, specifiers } = parameters[index] as T.FunctionParameter;
    flags |= type.flags | (name === undefined && !specifiers ? 0 : HAS_SUGAR);
    size += type.size;
  }
  return { kind: 'function', flags, size, alias: undefined, interned: undefined, parameters, result, traits, thrown };
}

/** Copies a parameter or tuple element with another type. Naming the fields is far faster than a spread here. */
export function withType(old: T.FunctionParameter, type: T.Type): T.FunctionParameter {
  const { label, name, isInout, isVariadic, hasDefault, isImplicitlyUnwrapped, specifiers } = old;
  return { type, label, name, isInout, isVariadic, hasDefault, isImplicitlyUnwrapped, specifiers };
}

export function metatype(instance: T.Type): T.Metatype {
  const { flags, size } = instance;
  return { kind: 'metatype', flags, size: size + 1, alias: undefined, interned: undefined, instance };
}

export function parameter(name: string, owner: Entity, isPack = false): T.ParameterType {
  return {
    kind: 'parameter',
    flags: HAS_PARAMETER,
    size: 1,
    alias: undefined,
    interned: undefined,
    name,
    owner,
    isPack,
    opaqueConstraint: undefined,
  };
}

export function dependent(base: T.Type, name: string): T.DependentType {
  const flags = base.flags | HAS_PARAMETER;
  return { kind: 'dependent', flags, size: base.size + 1, alias: undefined, interned: undefined, base, name };
}

export function opaque(identity: object, constraint: T.Type): T.OpaqueType {
  const { flags, size } = constraint;
  return { kind: 'opaque', flags, size: size + 1, alias: undefined, interned: undefined, identity, constraint };
}

export function pack(elements: readonly T.Type[]): T.PackType {
  const { flags, size } = measure(elements);
  return { kind: 'pack', flags, size, alias: undefined, interned: undefined, elements };
}

export function expansion(pattern: T.Type): T.ExpansionType {
  const { flags, size } = pattern;
  return { kind: 'expansion', flags, size: size + 1, alias: undefined, interned: undefined, pattern };
}

export function moduleType(name: string): T.ModuleType {
  return { kind: 'module', flags: 0, size: 1, alias: undefined, interned: undefined, name };
}

export function hole(
  name?: string,
  protocols: readonly Entity[] = NONE,
  associated: T.Hole['associated'] = NONE,
): T.Hole {
  return holeOf(HAS_HOLE, name, protocols, associated);
}

/** `_`, or a generic argument that is left out. The solver makes a type variable of it. */
export function placeholder(name?: string): T.Hole {
  return holeOf(HAS_HOLE | HAS_PLACEHOLDER, name, NONE, NONE);
}

function holeOf(
  flags: number,
  name: string | undefined,
  protocols: readonly Entity[],
  associated: T.Hole['associated'],
): T.Hole {
  return { kind: 'hole', flags, size: 1, alias: undefined, interned: undefined, name, protocols, associated };
}

/** The same type, printed as `alias`. Types with an identity of their own carry no sugar. */
export function withAlias(type: T.Type, alias: T.Alias | undefined): T.Type {
  if (type.alias === alias) return type;
  if (type.kind === 'parameter' || type.kind === 'archetype' || type.kind === 'variable') return type;
  const flags = type.flags | HAS_SUGAR | (alias && flagsOfAlias(alias) & SUBSTITUTABLE ? HAS_PARAMETER_IN_SUGAR : 0);
  // A spread would give nominal types a second hidden class, and slow down all code that reads a type.
  if (type.kind !== 'nominal') return { ...type, flags, alias };
  const { size, interned, entity, parent } = type;
  return { kind: 'nominal', flags, size, alias, interned, entity, arguments: type.arguments, parent };
}

/** What the types that an alias is written with hold. */
export function flagsOfAlias(alias: T.Alias): number {
  return (alias.parent?.flags ?? 0) | measure(alias.arguments).flags;
}

function measure(types: readonly T.Type[]): { flags: number; size: number } {
  let flags = 0;
  let size = 1;
  for (let index = 0; index < types.length; index++) {
    const type = types[index] as T.Type;
    flags |= type.flags;
    size += type.size;
  }
  return { flags, size };
}

export const HOLE = hole();
export const VOID = tuple(NONE);
export const ANY = existential(NONE);
export const ANY_OBJECT = existential(NONE, true);
