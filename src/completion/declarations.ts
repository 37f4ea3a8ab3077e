import type { Declaration } from '../ast/index.js';
import { availability, parametersOf } from '../lookup/index.js';
import type { Lookup } from '../lookup/index.js';
import * as types from '../types/index.js';
import type { Entity, FunctionType, Type } from '../types/index.js';
import type { ItemContext, ItemKind } from './api.js';
import { once } from './cache.js';
import { candidate } from './candidate.js';
import type { Candidate, CandidateFields, Description, Lead, Surroundings } from './candidate.js';
import * as calls from './render/calls.js';
import { escapedLabel, escapedMember, escapedName } from './render/snippet.js';
import type { Snippet } from './render/snippet.js';
import type { TypePrinter } from './render/types.js';

/** Where a declaration is used, which decides its type and its spelling. */
export interface UseSite {
  readonly lookup: Lookup;
  readonly printer: TypePrinter;
  readonly context: ItemContext;
  /** The instance type that it is a member of. */
  readonly base?: Type | undefined;
  /** It follows a dot, where keywords need no backticks. */
  readonly isQualified?: boolean;
  readonly lead?: Lead | undefined;
  readonly isCached?: boolean;
}

/** Shown as the type of a wrapper, builder or global actor, in place of repeating its name. */
const ROLES: ReadonlyMap<string, string> = new Map([
  ['propertyWrapper', 'Property Wrapper'],
  ['resultBuilder', 'Result Builder'],
  ['globalActor', 'Global Actor'],
]);

const UNKNOWN_FUNCTION = types.functionType(types.NONE, types.HOLE);

export function itemKind(kind: Declaration['kind'], isMember: boolean): ItemKind {
  switch (kind) {
    case 'func':
    case 'deinit':
      return isMember ? 'method' : 'function';
    case 'variable':
      return isMember ? 'property' : 'variable';
    case 'init':
      return 'initializer';
    case 'precedencegroup':
      return 'precedenceGroup';
    case 'import':
      return 'module';
    case 'extension':
      return 'struct';
    default:
      return kind;
  }
}

type DeclarationFields = { -readonly [Key in keyof CandidateFields]: CandidateFields[Key] };

/** The fields that all candidates for a declaration share. */
export function fieldsOf(entity: Entity, { context, lead, isCached }: Omit<UseSite, 'printer'>): DeclarationFields {
  return {
    name: entity.name,
    kind: itemKind(entity.kind, entity.parent !== undefined),
    context,
    entity,
    lead,
    isCached,
    isSystem: entity.origin.module.isSystem,
    isDeprecated: availability(entity) === 'deprecated',
    likelihood: 'ordinary',
    valueType: undefined,
    describe: undefined,
    reference: undefined,
  };
}

/** The candidates for a declaration: one for a type or a value, and one for each form of a call. */
export function declarationCandidates(entity: Entity, use: UseSite): Candidate[] {
  if (entity.isType) return [typeCandidate(entity, use)];
  if (!parametersOf(entity).length && (entity.kind === 'variable' || entity.kind === 'macro' || !hasList(entity))) {
    return [valueCandidate(entity, use)];
  }
  if (entity.attribute('attached')) return attributeCandidates(entity, use);
  const hasName = entity.kind === 'func' || entity.kind === 'init' || entity.kind === 'case';
  const reference = hasName ? once(() => referenceCandidate(entity, use)) : undefined;
  const forms = calls
    .callForms(parametersOf(entity), entity.kind === 'case')
    .map((form) => callCandidate(entity, use, form, reference));
  return takesOnlyAction(entity) ? [actionCandidate(entity, use, reference), ...forms] : forms;
}

/** An attached macro that needs no arguments is written without parentheses, as `@Test` is. */
function attributeCandidates(macro: Entity, use: UseSite): Candidate[] {
  const parameters = parametersOf(macro);
  const isOptional = parameters.every(({ defaultText, isVariadic }) => defaultText !== undefined || isVariadic);
  const forms = calls.callForms(parameters).filter((form) => form.length > 0);
  return [...(isOptional ? [valueCandidate(macro, use)] : []), ...forms.map((form) => callCandidate(macro, use, form))];
}

const hasList = ({ declaration }: Entity): boolean =>
  'parameters' in declaration && declaration.parameters !== undefined;

/** `Type.method`, which takes the instance first. */
export function curriedCandidate(method: Entity, use: UseSite & { readonly base: Type }): Candidate {
  const { lookup, printer, base } = use;
  const describe = (): Description => {
    const owner = lookup.containers.ownerOf(method);
    const instance = (owner && lookup.conformances.upcast(base, owner)) ?? base;
    const self = [{ name: 'self', type: instance, isInout: method.has('mutating') }];
    return {
      label: `${method.name}(${calls.argumentsLabel(self, printer)})`,
      type: printer.method(signatureOf(method, use)),
      snippet: (surroundings) => [spelling(method, use), ...calls.callSnippet(self, printer, surroundings)],
    };
  };
  const fields = useOf(method, use, `${method.name}(:)`, () => typeOf(method, use), describe);
  fields.likelihood = 'rare';
  return candidate(fields);
}

/**
 * The fields of a candidate for one way to use the entity. They are assigned one by one: lists of members have hundreds,
 * and spreading one object into another takes longer than all the rest.
 */
function useOf(
  entity: Entity,
  use: UseSite,
  name: string,
  valueType: () => Type,
  describe: () => Description,
  reference?: () => Candidate,
): DeclarationFields {
  const fields = fieldsOf(entity, use);
  fields.name = name;
  fields.valueType = valueType;
  fields.describe = describe;
  fields.reference = reference;
  return fields;
}

function typeOf(entity: Entity, { lookup, base }: UseSite): Type {
  return base ? lookup.members.typeOf(base, entity) : lookup.signatures.typeOf(entity);
}

function signatureOf(entity: Entity, use: UseSite): FunctionType {
  const type = typeOf(entity, use);
  return type.kind === 'function' ? type : UNKNOWN_FUNCTION;
}

/** Most calls have a result that does not depend on the base, so their parameters need no substitution. */
function resultOf(entity: Entity, { lookup, base }: UseSite): Type {
  const type = lookup.signatures.typeOf(entity);
  const result = type.kind === 'function' ? type.result : types.HOLE;
  if (!base || !(result.flags & types.SUBSTITUTABLE)) return result;
  return lookup.substitute(result, lookup.generics.substitutionFor(base, entity));
}

function spelling({ name, kind }: Entity, { isQualified }: UseSite): string {
  if (kind === 'init') return name;
  if (isQualified) return escapedMember(name);
  // `guard let self` binds the word itself.
  return name === 'self' && kind === 'variable' ? name : escapedName(name);
}

function typeCandidate(entity: Entity, use: UseSite): Candidate {
  const { lookup, printer, base } = use;
  const isWitness = entity.kind === 'associatedtype' && base?.kind === 'nominal';
  const named = (): Type => {
    if (base && entity.kind === 'associatedtype') return lookup.memberTypes.resolve(base, entity.name);
    const type = typeOf(entity, use);
    return type.kind === 'metatype' ? type.instance : type;
  };
  const text = (): string => {
    if (entity.kind === 'associatedtype' && !isWitness) return '';
    const role = entity.declaration.attributes?.map(({ name }) => ROLES.get(name)).find(Boolean);
    if (role) return role;
    if (entity.isNominal && !entity.parent) return entity.name;
    const type = named();
    if (type.kind === 'hole') return isWitness ? `${printer.part(base)}.${entity.name}` : entity.name;
    if (!entity.isNominal) return (isWitness ? printer : printer.byName()).value(types.withAlias(type, undefined));
    return type.kind === 'nominal' ? printer.part(types.nominal(entity, types.NONE, type.parent)) : entity.name;
  };
  const describe = (): Description => ({ label: entity.name, type: text(), snippet: [spelling(entity, use)] });
  const fields = useOf(entity, use, entity.name, () => types.metatype(named()), describe);
  // The compiler declares an inferred witness in the conforming type.
  if (isWitness) {
    fields.kind = 'typealias';
    fields.isSystem = base.entity.origin.module.isSystem;
  }
  return candidate(fields);
}

function valueCandidate(entity: Entity, use: UseSite): Candidate {
  const { lookup, printer } = use;
  const valueType = (): Type => {
    if (entity.kind === 'macro') return resultOf(entity, use);
    return entity.has('optional') ? lookup.standard.optional(typeOf(entity, use)) : typeOf(entity, use);
  };
  const describe = (): Description => ({
    label: entity.name + readingEffects(entity),
    type: `${entity.has('inout') ? 'inout ' : ''}${printer.value(valueType(), lookup.signatures.isImplicitlyUnwrapped(entity))}`,
    snippet: [spelling(entity, use)],
  });
  return candidate(useOf(entity, use, entity.name, valueType, describe));
}

/** ` async throws`, for a property whose getter says so or an `async let`. */
function readingEffects(entity: Entity): string {
  const { declaration } = entity;
  const getter = declaration.kind === 'variable' ? declaration.accessors?.[0] : undefined;
  return `${getter?.isAsync || entity.has('async') ? ' async' : ''}${getter?.throws ? ' throws' : ''}`;
}

function callCandidate(entity: Entity, use: UseSite, form: readonly number[], reference?: () => Candidate): Candidate {
  const names = calls.argumentsName(calls.pick(parametersOf(entity), form));
  const name = entity.kind === 'subscript' ? `[${names}]` : `${entity.name}(${names})`;
  const describe = (): Description => describeCall(entity, use, form);
  return candidate(useOf(entity, use, name, () => resultOf(entity, use), describe, reference));
}

function describeCall(entity: Entity, use: UseSite, form: readonly number[]): Description {
  const { lookup, printer } = use;
  const signature = signatureOf(entity, use);
  const parameters = calls.pick(signature.parameters, form);
  const list = calls.argumentsLabel(parameters, printer);
  const type = printer.value(signature.result, lookup.signatures.isImplicitlyUnwrapped(entity));
  if (entity.kind === 'subscript') {
    return {
      label: `[${list}]`,
      type,
      snippet: (surroundings) => ['[', ...calls.argumentsSnippet(parameters, printer, surroundings), ']'],
    };
  }
  const mark = entity.has('optional') ? '?' : '';
  const snippet = (surroundings: Surroundings): Snippet => {
    // `perform { code }` is a separate item, so this one keeps the parentheses.
    const keepsParentheses = takesOnlyAction(entity) && surroundings.ahead !== 'brace';
    const own = keepsParentheses ? { ...surroundings, allowsTrailingClosure: false } : surroundings;
    return ([spelling(entity, use) + mark] as Snippet).concat(calls.callSnippet(parameters, printer, own));
  };
  return { label: `${entity.name}${mark}(${list})${calls.effectsLabel(signature)}`, type, snippet };
}

/** Whether all that a call needs is one closure without parameters or result. */
function takesOnlyAction(entity: Entity): boolean {
  const parameters = parametersOf(entity);
  const type = parameters.at(-1)?.type;
  if (entity.kind !== 'func' || type?.kind !== 'functionType' || type.parameters.length) return false;
  const { result, attributes } = type;
  const isVoid =
    result.kind === 'tupleType' ? !result.elements.length : result.kind === 'namedType' && result.name === 'Void';
  if (!isVoid) return false;
  const required = parameters.filter(({ defaultText }) => defaultText === undefined);
  return !attributes?.includes('autoclosure') && required.length === 1 && required[0] === parameters.at(-1);
}

/** `perform { code }` */
function actionCandidate(entity: Entity, use: UseSite, reference?: () => Candidate): Candidate {
  const describe = (): Description => {
    const signature = signatureOf(entity, use);
    const action = signature.parameters.slice(-1);
    return {
      label: `${entity.name} { code }${calls.effectsLabel(signature)}`,
      type: use.printer.value(signature.result),
      snippet: (surroundings) => [spelling(entity, use), ...calls.callSnippet(action, use.printer, surroundings)],
    };
  };
  return candidate(useOf(entity, use, entity.name, () => resultOf(entity, use), describe, reference));
}

/** A function as a value, `draw(_:)`. A case cannot be overloaded, so its name is enough. */
function referenceCandidate(entity: Entity, use: UseSite): Candidate {
  const parameters = entity.kind === 'case' ? types.NONE : parametersOf(entity);
  const suffix = parameters.length
    ? `(${parameters.map(({ label }) => `${escapedLabel(label ?? '_')}:`).join('')})`
    : '';
  const describe = (): Description => ({
    type: use.printer.part(typeOf(entity, use)),
    snippet: ({ ahead }) => [spelling(entity, use), ahead === 'parenthesis' ? '' : suffix],
  });
  return candidate(useOf(entity, use, entity.name + suffix, () => typeOf(entity, use), describe));
}

/** If there is an `init()`, drops the short forms that look the same, as that of `init(a: Int = 0)`. `empty` is their name. */
export function withoutRepeatedInitializers(candidates: readonly Candidate[], empty: string): Candidate[] {
  const isEmptyCall = ({ entity, name }: Candidate): boolean => name === empty && entity?.kind === 'init';
  const isExact = (each: Candidate): boolean => isEmptyCall(each) && !!each.entity && !parametersOf(each.entity).length;
  const kept = candidates.find(isExact);
  return candidates.filter((each) => !kept || each === kept || !isEmptyCall(each));
}
