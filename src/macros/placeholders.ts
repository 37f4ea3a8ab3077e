/**
 * Fills in a rule's placeholders. The result is parsed as Swift, but an outline holds types as trees and names without
 * their backticks. So each name and type is written as a numbered identifier, and put back into the parsed tree.
 */
import {
  type Declaration,
  type FunctionTypeRepr,
  isMarkedStatic,
  type Parameter,
  type TypeRepr,
} from '../ast/index.js';
import { kindOf, writtenTypeOf } from './conditions.js';
import { type Placeholder, PLACEHOLDER_PATTERN } from './format.js';

/** Stands for the type of the property with the name that follows, which has no annotation. */
export const INFERRED_TYPE_PREFIX = 'type of ';

const VOID: TypeRepr = { kind: 'namedType', name: 'Void' };

export class Placeholders {
  private readonly names: string[] = [];
  private readonly types: TypeRepr[] = [];

  constructor(
    /** What the macro is attached to. */
    private readonly attached: Declaration,
    /** The name of the type that the added declarations are members of. */
    private readonly owner: string | undefined,
  ) {}

  /** Nothing, when a placeholder has no value for this subject. */
  fill(template: string, subject: Declaration): string | undefined {
    let isComplete = true;
    const text = template.replace(PLACEHOLDER_PATTERN, (_, name: Placeholder) => {
      const value = this.textOf(name, subject);
      isComplete &&= value !== undefined;
      return value ?? '';
    });
    return isComplete ? text : undefined;
  }

  /** A copy of parsed declarations with the names and types put back. */
  restore<Value>(value: Value): Value {
    if (typeof value === 'string') {
      return value.replace(/__Name(\d+)__/g, (all, index: string) => this.names[Number(index)] ?? all) as Value;
    }
    if (typeof value !== 'object' || value === null) return value;
    if (Array.isArray(value)) return value.map((each: unknown) => this.restore(each)) as Value;
    const { kind, name = '' } = value as { kind?: string; name?: string };
    const type = kind === 'namedType' && this.types[Number(/^__Type(\d+)__$/.exec(name)?.[1])];
    if (type) return type as Value;
    return Object.fromEntries(Object.entries(value).map(([key, each]) => [key, this.restore<unknown>(each)])) as Value;
  }

  private textOf(placeholder: Placeholder, subject: Declaration): string | undefined {
    const type = typeOf(subject);
    const values = subject.kind === 'case' ? subject.parameters : undefined;
    switch (placeholder) {
      case 'name':
        return this.name(subject.name);
      case 'owner':
        return this.owner && this.name(this.owner);
      case 'access':
        return accessOf(subject.kind === 'case' ? this.attached : subject);
      case 'static':
        return isMarkedStatic(subject) ? 'static' : '';
      case 'type':
        return type && this.type(type);
      case 'unwrapped':
        return type && this.type(withoutOptional(type));
      case 'typeArgument': {
        const argument = type?.kind === 'namedType' ? type.arguments?.[0] : undefined;
        return argument && this.type(argument);
      }
      case 'payload': {
        const elements = (values ?? []).map(({ label, type = VOID }) => (label ? { label, type } : { type }));
        return this.type(type ?? (elements.length ? { kind: 'tupleType', elements } : VOID));
      }
      case 'associatedValues':
        return values ? `(${values.map((value) => this.associatedValue(value)).join(', ')})` : '';
      case 'signature':
        return type?.kind === 'functionType' ? this.signature(type) : undefined;
      case 'properties':
        return 'members' in subject ? this.properties(subject.members) : undefined;
    }
  }

  private associatedValue({ label, type = VOID }: Parameter): string {
    return `${label ? `${this.name(label)}: ` : ''}${this.type(type)}`;
  }

  /** That of a method which calls a closure, with the closure's parameter names as labels. Nothing, without any. */
  private signature({ parameters, isAsync, throws, result }: FunctionTypeRepr): string | undefined {
    if (!parameters.some(({ name }) => name && name !== '_')) return undefined;
    const list = parameters.map(
      ({ name = '_', isInout, type }) =>
        `${name === '_' ? name : this.name(name)}: ${isInout ? 'inout ' : ''}${this.type(type)}`,
    );
    return `(${list.join(', ')}) ${isAsync ? 'async' : ''} ${throws ?? ''} -> ${this.type(result)}`;
  }

  private properties(members: readonly Declaration[]): string {
    const isSettable = (member: Declaration): boolean =>
      kindOf(member) === 'var' || (member.kind === 'variable' && kindOf(member) === 'let' && !member.hasInitializer);
    const parameter = (member: Declaration): string =>
      `${this.name(member.name)}: ${this.type(typeOf(member) ?? VOID)}`;
    return members.filter(isSettable).map(parameter).join(', ');
  }

  private name(name: string): string {
    return `__Name${this.names.push(name) - 1}__`;
  }

  private type(type: TypeRepr): string {
    return `__Type${this.types.push(type) - 1}__`;
  }
}

function typeOf(declaration: Declaration): TypeRepr | undefined {
  const written = writtenTypeOf(declaration);
  if (written || declaration.kind !== 'variable') return written;
  return { kind: 'namedType', name: INFERRED_TYPE_PREFIX + declaration.name };
}

function withoutOptional(type: TypeRepr): TypeRepr {
  return type.kind === 'optionalType' ? type.wrapped : type;
}

/** What is private to a type would be out of reach inside a type that is nested in it, so a private type gives nothing. */
export function accessOf({ kind, modifiers = [] }: Declaration): string {
  const levels = ['public', 'package', ...(kind === 'variable' || kind === 'func' ? ['fileprivate', 'private'] : [])];
  return modifiers.includes('open') ? 'public' : (levels.find((level) => modifiers.includes(level)) ?? '');
}
