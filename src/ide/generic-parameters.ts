import { type GenericParameter, genericParameterNamed } from '../ast/index.js';
import { LocalEntity } from '../lookup/index.js';
import type { Entity, Type } from '../types/index.js';

/** A generic parameter is no entity. It is known by its place in its owner's clause. */
export interface OwnedParameter {
  readonly owner: Entity;
  readonly parameter: GenericParameter;
}

/** The generic parameter that a name means, given the type of that name as a type or as a value. */
export function parameterMeant(name: string, type: Type | undefined): OwnedParameter | undefined {
  const instance = type?.kind === 'metatype' ? type.instance : type;
  const path = instance?.kind === 'archetype' ? instance.path : instance;
  if (path?.kind !== 'parameter' || path.name !== name) return undefined;
  const parameter = genericParameterNamed(path.owner.declaration, name);
  return parameter && { owner: path.owner, parameter };
}

/** The `let count` of a generic clause, given the constant that it is in code. */
export function parameterBehind(entity: Entity): OwnedParameter | undefined {
  const owner = entity instanceof LocalEntity && entity.scope.kind === 'header' ? entity.scope.owner : undefined;
  const parameter = owner && genericParameterNamed(owner.declaration, entity.name);
  return parameter && { owner, parameter };
}
