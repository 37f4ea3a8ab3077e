import { type FunctionDeclaration, isStoredVariable, type Parameter, type TypeRepr } from '../../ast/index.js';
import { NONE } from '../../types/index.js';
import type { Entity } from '../../types/index.js';

const WRITING_ACCESSORS = ['set', '_modify', 'unsafeMutableAddress'];

export function parametersOf(entity: Entity): readonly Parameter[] {
  return (entity.parameters ??= (entity.declaration as Partial<FunctionDeclaration>).parameters ?? NONE);
}

/** A variable's annotation, or what follows a function's arrow. */
export function writtenResult({ declaration }: Entity): TypeRepr | undefined {
  if (declaration.kind === 'variable') return declaration.type;
  return 'result' in declaration ? declaration.result : undefined;
}

/** The same kind of member on the same side of the type, with the same labels. An enum case can be a witness. */
export function hasSameShape(left: Entity, right: Entity): boolean {
  return (left.shape ??= shapeOf(left)) === (right.shape ??= shapeOf(right));
}

function shapeOf(member: Entity): string {
  const parameters = parametersOf(member);
  const kind = member.kind !== 'case' ? member.kind : parameters.length ? 'func' : 'variable';
  let shape = `${kind}${member.isStatic ? ' static' : ''}${member.has('postfix') ? ' postfix' : ''}`;
  for (let index = 0; index < parameters.length; index++) shape += `,${parameters[index]?.label ?? '_'}`;
  return shape;
}

export function isStored({ declaration }: Entity): boolean {
  return isStoredVariable(declaration);
}

export function isInstanceStorage(member: Entity): boolean {
  return isStored(member) && !member.isStatic && member.name !== '_';
}

/** Whether a variable or subscript can be assigned to, access control aside. */
export function isSettable(entity: Entity): boolean {
  const { declaration } = entity;
  if (declaration.kind !== 'variable' && declaration.kind !== 'subscript') return false;
  if (isStored(entity)) return declaration.kind === 'variable' && !declaration.isLet;
  return declaration.accessors?.some(({ name }) => WRITING_ACCESSORS.includes(name)) ?? false;
}
