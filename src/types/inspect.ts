import type { Entity } from './entity.js';
import type { FunctionParameter, FunctionType, NominalType, ParameterType, Type } from './type.js';

export function isFromStandardLibrary(entity: Entity): boolean {
  return entity.origin.module.name === 'Swift';
}

export function isStandard(entity: Entity, name: string): boolean {
  return entity.name === name && entity.parent === undefined && isFromStandardLibrary(entity);
}

/** The generic arguments of `type`, if it is the standard library's type of this name. */
export function standardArguments(type: Type, name: string): readonly Type[] | undefined {
  return type.kind === 'nominal' && isStandard(type.entity, name) ? type.arguments : undefined;
}

/** The `T` of `T?`. */
export function wrappedType(type: Type): Type | undefined {
  return standardArguments(type, 'Optional')?.[0];
}

/** `type`, and each type that unwrapping it gives. */
export function withWrappedTypes(type: Type): Type[] {
  const types = [type];
  for (let inner = wrappedType(type); inner; inner = wrappedType(inner)) types.push(inner);
  return types;
}

export function withoutOptionals(type: Type): Type {
  const wrapped = wrappedType(type);
  return wrapped ? withoutOptionals(wrapped) : type;
}

export function isVoid(type: Type): boolean {
  return type.kind === 'tuple' && type.elements.length === 0;
}

export function isAny(type: Type): boolean {
  return type.kind === 'existential' && type.members.length === 0 && !type.isClassBound;
}

export function isNever(type: Type): boolean {
  return standardArguments(type, 'Never') !== undefined;
}

/** The type of the expression that a caller writes: an autoclosure's result. */
export function argumentType({ type }: FunctionParameter): Type {
  return type.kind === 'function' && type.traits.attributes?.includes('autoclosure') ? type.result : type;
}

/** Takes any number of arguments: a variadic, or a pack expansion. */
export function isRepeating(parameter: FunctionParameter): boolean {
  return parameter.isVariadic === true || parameter.type.kind === 'expansion';
}

/** The `T` of `T.A.B`. */
export function rootParameter(type: Type): ParameterType | undefined {
  if (type.kind === 'dependent') return rootParameter(type.base);
  return type.kind === 'parameter' ? type : undefined;
}

/** The generic arguments of a type and of the types around it, outermost first. */
export function allArguments(type: NominalType): readonly Type[] {
  return type.parent ? [...allArguments(type.parent), ...type.arguments] : type.arguments;
}

export function componentsOf(type: Type): readonly Type[] {
  switch (type.kind) {
    case 'nominal':
      return type.parent ? ([type.parent] as Type[]).concat(type.arguments) : type.arguments;
    case 'existential':
      return type.members;
    case 'tuple':
      return type.elements.map((element) => element.type);
    case 'function':
      return componentsOfFunction(type);
    case 'metatype':
      return [type.instance];
    case 'dependent':
      return [type.base];
    case 'opaque':
      return [type.constraint];
    case 'pack':
      return type.elements;
    case 'expansion':
      return [type.pattern];
    case 'parameter':
    case 'archetype':
    case 'module':
    case 'variable':
    case 'hole':
      return [];
  }
}

function componentsOfFunction({ parameters, result }: FunctionType): Type[] {
  const parts = parameters.map(({ type }) => type);
  parts.push(result);
  return parts;
}

/** Whether `type` or any type inside it passes `test`. */
export function mentions(type: Type, test: (part: Type) => boolean): boolean {
  return test(type) || componentsOf(type).some((part) => mentions(part, test));
}

/** The parameter packs that an expansion's pattern runs over. */
export function packsIn(pattern: Type): ParameterType[] {
  if (pattern.kind === 'parameter') return pattern.isPack ? [pattern] : [];
  return componentsOf(pattern).flatMap(packsIn);
}
