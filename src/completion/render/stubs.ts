import type { FunctionDeclaration, Parameter } from '../../ast/index.js';
import { isSettable, parametersOf } from '../../lookup/index.js';
import type { Lookup } from '../../lookup/index.js';
import * as types from '../../types/index.js';
import type { Entity, FunctionParameter, PrintOptions, Requirement, Type } from '../../types/index.js';
import { BODY, escapedLabel, escapedName } from './snippet.js';
import type { Snippet } from './snippet.js';

const AS_DECLARED: PrintOptions = {
  asDeclared: true,
  override: (type) => (types.isVoid(type) && !type.alias ? '()' : undefined),
};

export function introducerOf({ kind }: Entity): string {
  return kind === 'variable' ? 'var' : kind === 'associatedtype' ? 'typealias' : kind;
}

/** `export(:overwrite:)` */
export function stubName(member: Entity): string {
  if (member.isType) return `${member.name} = `;
  if (member.kind === 'variable') return member.name;
  const labels = parametersOf(member).map(({ label }) => `${label ?? ''}:`);
  const failable = member.declaration.kind === 'init' ? member.declaration.failable : undefined;
  return `${member.name}${failable ?? ''}(${labels.join('')})`;
}

/** The declaration from its name to its body, with the types that it has on `self`. */
export function stubHeader(lookup: Lookup, self: Type, member: Entity): string {
  const { declaration } = member;
  if (member.isType) return stubName(member);
  const type = typeInStub(lookup, self, member);
  const print = (part: Type): string => {
    const text = types.printType(part, AS_DECLARED);
    return member.kind !== 'init' && lookup.signatures.isImplicitlyUnwrapped(member) ? text.replace(/\?$/, '!') : text;
  };
  if (!('parameters' in declaration) || declaration.kind === 'case' || type.kind !== 'function') {
    return `${escapedName(member.name)}: ${print(type)}`;
  }
  const name = member.kind === 'func' ? escapedName(member.name) : member.name + (declaration.failable ?? '');
  const generics = declaration.genericParameters?.map((each) => `${each.isPack ? 'each ' : ''}${each.name}`);
  const parameters = declaration.parameters.map((each, index) =>
    parameterText(declaration, each, type.parameters[index]),
  );
  const result = member.kind === 'init' || types.isVoid(type.result) ? '' : ` -> ${print(type.result)}`;
  return [
    types.isOperatorName(name) ? `${name} ` : name,
    generics?.length ? `<${generics.join(', ')}>` : '',
    `(${parameters.join(', ')})`,
    types.printEffects(type, AS_DECLARED),
    result,
    whereClause(lookup, self, member),
  ].join('');
}

/** The member's type on `self`, but a result of `Self` stays so in a class that may have subclasses, and in an override. */
function typeInStub(lookup: Lookup, self: Type, member: Entity): Type {
  const type = withOpaqueResult(lookup, member, lookup.members.typeOf(self, member));
  const owner = lookup.containers.ownerOf(member);
  const isOpen = self.kind === 'nominal' && self.entity.kind === 'class' && !self.entity.has('final');
  if (!owner || !(isOpen || owner.kind === 'class')) return type;
  const dynamicSelf = lookup.generics.selfParameter(owner);
  const declared = lookup.signatures.typeOf(member);
  const result = declared.kind === 'function' ? declared.result : declared;
  if (types.withoutOptionals(result) !== dynamicSelf) return type;
  return type.kind === 'function' ? types.functionType(type.parameters, result, type.traits, type.thrown) : result;
}

/** An associated type that nothing has decided, and that this requirement alone returns, is written as `some P`. */
function withOpaqueResult(lookup: Lookup, member: Entity, type: Type): Type {
  const resultOf = (whole: Type): Type =>
    whole.kind === 'function' && member.kind !== 'variable' ? whole.result : whole;
  const declared = resultOf(lookup.signatures.typeOf(member));
  const { parent } = member;
  if (!parent || resultOf(type).kind !== 'hole' || declared.kind !== 'dependent' || isSettable(member)) return type;
  const isIt = (part: Type): boolean => types.isSameType(part, declared);
  const others = lookup.containers.listMembers(parent).filter((each) => each !== member && !each.isType);
  const uses = [
    ...others.map((each) => lookup.signatures.typeOf(each)),
    ...types.componentsOf(lookup.signatures.typeOf(member)).slice(0, -1),
  ];
  const protocols = lookup.generics
    .requirementsOf(parent)
    .flatMap((each) => (each.kind === 'conformance' && isIt(each.subject) ? types.nominal(each.protocol) : []));
  if (!protocols.length || uses.some((use) => types.mentions(use, isIt))) return type;
  const opaque = types.opaque(member, types.existential(protocols));
  return type.kind === 'function' ? types.functionType(type.parameters, opaque, type.traits, type.thrown) : opaque;
}

/** A required property can be stored; all else needs a body. */
export function stubBody({ member, isOverride }: { readonly member: Entity; readonly isOverride: boolean }): Snippet {
  const { declaration } = member;
  if (declaration.kind === 'variable' && !isOverride) return [];
  return isSettable(member) ? [' {\n\tget { ', { hint: 'code' }, ' }\n\tset { ', { hint: 'code' }, ' }\n}'] : BODY;
}

function parameterText(
  owner: FunctionDeclaration,
  declared: Parameter,
  parameter: FunctionParameter | undefined,
): string {
  const { label, name, defaultText } = declared;
  const isUnlabelledByDefault = owner.kind === 'subscript' || types.isOperatorName(owner.name);
  const isImplied = isUnlabelledByDefault ? label === undefined : (label ?? '_') === name;
  const type = types.printParameterType(parameter ?? { type: types.HOLE }, AS_DECLARED);
  return `${isImplied ? '' : `${escapedLabel(label ?? '_')} `}${escapedLabel(name)}: ${type}${defaultText ? ` = ${defaultText}` : ''}`;
}

function whereClause(lookup: Lookup, self: Type, member: Entity): string {
  const substitution = lookup.generics.substitutionFor(self, member);
  const isOpen = (type: Type): boolean =>
    types.mentions(type, ({ kind }) => kind === 'parameter' || kind === 'archetype');
  const written = lookup.generics
    .requirementsOf(member)
    .filter(({ subject }) => types.rootParameter(subject)?.name !== 'some')
    .map((each) => types.mapRequirement(each, (type) => lookup.substitute(type, substitution)))
    // What is asked of a concrete type is settled, and cannot be written.
    .filter((each) => isOpen(each.subject) || ('type' in each && isOpen(each.type)))
    .map(requirementText);
  return written.length ? ` where ${written.join(', ')}` : '';
}

function requirementText(requirement: Requirement): string {
  const subject = types.printType(requirement.subject);
  switch (requirement.kind) {
    case 'conformance':
      return `${subject} : ${requirement.protocol.name}`;
    case 'class':
      return `${subject} : AnyObject`;
    case 'superclass':
      return `${subject} : ${types.printType(requirement.type)}`;
    case 'sameType':
      return `${subject} == ${types.printType(requirement.type)}`;
  }
}
