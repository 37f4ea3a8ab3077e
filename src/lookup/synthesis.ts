import type { Declaration, FunctionDeclaration, Parameter, TypeRepr, VariableDeclaration } from '../ast/index.js';
import * as types from '../types/index.js';
import { Entity } from '../types/index.js';
import type { Type } from '../types/index.js';
import { ACCESS_LEVELS, accessLevel } from './access.js';
import type { Lookup } from './lookup.js';
import { Scope } from './scope.js';
import { isStored, parametersOf } from './shape.js';
import { companionsOf, customAttribute, wrapperOf, wrapperStorageType } from './wrappers.js';

const SYNTHESIZED_NAMES = new Set([
  'init',
  'rawValue',
  'RawValue',
  'allCases',
  'AllCases',
  'encode',
  'CodingKeys',
  'stringValue',
  'intValue',
  'hash',
  'hashValue',
  'unownedExecutor',
]);

export function maybeSynthesized(name: string): boolean {
  return SYNTHESIZED_NAMES.has(name) || name.startsWith('$') || name.startsWith('_');
}

/** The members that the compiler would add to a nominal type. */
export function synthesizeMembers(lookup: Lookup, type: Entity): readonly Entity[] {
  if (type.kind === 'protocol') return types.NONE;
  const synthesis = new Synthesis(lookup, type);
  synthesis.addRawValue();
  synthesis.addAllCases();
  if (type.origin.module.isSystem) return synthesis.members;
  synthesis.addInitializers();
  synthesis.addCodable();
  synthesis.addCodingKey();
  synthesis.addHashing();
  synthesis.addExecutor();
  const variables = lookup.containers.of(type).flatMap((container) => lookup.containers.listMembers(container));
  return [...synthesis.members, ...variables.flatMap((member) => companionsOf(lookup, member))];
}

const named = (name: string): TypeRepr => ({ kind: 'namedType', name });
const standard = (name: string): TypeRepr => ({ kind: 'namedType', name, base: named('Swift') });

class Synthesis {
  readonly members: Entity[] = [];

  constructor(
    private readonly lookup: Lookup,
    private readonly type: Entity,
  ) {}

  addRawValue(): void {
    const { declaration } = this.type;
    const raw = declaration.kind === 'enum' ? declaration.inherited?.[0] : undefined;
    if (!raw || !this.lookup.conformances.rawTypeOf(this.type)) return;
    const parameters = [{ label: 'rawValue', name: 'rawValue', type: raw }];
    this.addUnlessWritten({ kind: 'init', name: 'init', parameters, failable: '?' });
    this.addUnlessWritten({ kind: 'typealias', name: 'RawValue', type: raw });
    this.addUnlessWritten({ kind: 'variable', name: 'rawValue', isLet: true, type: raw });
  }

  addAllCases(): void {
    if (this.type.kind !== 'enum' || !this.stating('CaseIterable')) return;
    const type: TypeRepr = { kind: 'arrayType', element: named('Self') };
    this.addUnlessWritten({ kind: 'typealias', name: 'AllCases', type });
    this.addUnlessWritten({ kind: 'variable', name: 'allCases', modifiers: ['static'], isLet: true, type });
  }

  addCodable(): void {
    const [decoding, encoding] = [this.stating('Decodable'), this.stating('Encodable')];
    if ((!decoding && !encoding) || this.lookup.conformances.rawTypeOf(this.type)) return;
    const { length } = this.members;
    const parameter = (label: string, name: string, type: string): Parameter[] => [
      { label, name, type: standard(type) },
    ];
    const modifiers = this.type.kind === 'class' ? ['required'] : [];
    if (decoding) {
      this.addUnlessWritten(
        {
          kind: 'init',
          name: 'init',
          modifiers,
          throws: 'throws',
          parameters: parameter('from', 'decoder', 'Decoder'),
        },
        decoding,
      );
    }
    if (encoding) {
      this.addUnlessWritten(
        {
          kind: 'func',
          name: 'encode',
          throws: 'throws',
          parameters: parameter('to', 'encoder', 'Encoder'),
        },
        encoding,
      );
    }
    const isWrittenOut = this.members.length === length;
    if (isWrittenOut || this.lookup.containers.writtenMembersNamed(this.type, 'CodingKeys').length) return;
    const keys =
      this.type.kind === 'enum'
        ? this.own().filter((member) => member.kind === 'case')
        : this.stored().filter((member) => !member.has('lazy'));
    const members = keys.map(({ name }): Declaration => ({ kind: 'case', name }));
    this.add({ kind: 'enum', name: 'CodingKeys', modifiers: ['private'], inherited: [standard('CodingKey')], members });
  }

  addCodingKey(): void {
    if (this.type.kind !== 'enum' || !this.stating('CodingKey')) return;
    const [string, integer] = [standard('String'), standard('Int')];
    for (const [name, type] of [
      ['stringValue', string],
      ['intValue', integer],
    ] as const) {
      this.addUnlessWritten({ kind: 'init', name: 'init', parameters: [{ label: name, name, type }], failable: '?' });
      const value: TypeRepr = type === integer ? { kind: 'optionalType', wrapped: type } : type;
      this.addUnlessWritten({ kind: 'variable', name, isLet: true, type: value });
    }
  }

  /** A type with a raw value has these from an extension of `RawRepresentable`, as others may from their protocols. */
  addHashing(): void {
    const { conformances, containers } = this.lookup;
    const container = this.stating('Hashable');
    if (!container) return;
    const protocols = [...conformances.declaredBy(this.type).keys()];
    const lacksDefault = (name: string): boolean =>
      !protocols.some((protocol) =>
        containers.writtenMembersNamed(protocol, name).some(({ parent }) => parent !== protocol),
      );
    const parameters = [{ label: 'into', name: 'hasher', type: standard('Hasher'), isInout: true }];
    if (lacksDefault('hash')) this.addUnlessWritten({ kind: 'func', name: 'hash', parameters }, container);
    if (lacksDefault('hashValue'))
      this.addUnlessWritten({ kind: 'variable', name: 'hashValue', isLet: true, type: standard('Int') }, container);
  }

  addExecutor(): void {
    if (this.type.kind !== 'actor') return;
    this.addUnlessWritten({
      kind: 'variable',
      name: 'unownedExecutor',
      isLet: true,
      type: named('UnownedSerialExecutor'),
    });
  }

  addInitializers(): void {
    const { type, lookup } = this;
    if (type.kind === 'enum' || this.own().some((member) => member.kind === 'init' && !member.has('convenience')))
      return;
    const declared = lookup.containers.declaredType(type);
    if (!declared || lookup.conformances.superclassOf(declared)) return;
    const stored = this.stored();
    const settable = stored.filter((member) => !(variable(member).isLet && variable(member).hasInitializer));
    if (stored.every((member) => this.hasDefault(member))) this.add({ kind: 'init', name: 'init', parameters: [] });
    if (type.kind === 'struct' && settable.length) this.addMemberwise(settable, declared);
  }

  private addMemberwise(properties: readonly Entity[], self: Type): void {
    const parameters = properties.map((member): Parameter => {
      const { name, attributes } = member.declaration;
      return { label: name, name, attributes, ...(this.hasDefault(member) && { defaultText: '…' }) };
    });
    const narrowest = ACCESS_LEVELS.slice(0, 2).find((level) =>
      properties.some((member) => accessLevel(member) === level),
    );
    const declaration: FunctionDeclaration = {
      kind: 'init',
      name: 'init',
      modifiers: narrowest ? [narrowest] : [],
      parameters,
    };
    this.add(declaration, () => {
      const slots = properties.map((member) => {
        const { name } = member;
        return { label: name, name, type: this.memberwiseType(member), hasDefault: this.hasDefault(member) };
      });
      return types.functionType(slots, self);
    });
  }

  /** A wrapper that cannot be made from its value is passed in whole, and a built value as a closure. */
  private memberwiseType(property: Entity): Type {
    const wrapper = wrapperOf(this.lookup, property);
    const takesValue = (initializer: Entity): boolean => parametersOf(initializer)[0]?.label === 'wrappedValue';
    const isWhole = wrapper && !this.lookup.containers.writtenMembersNamed(wrapper.entity, 'init').some(takesValue);
    const value = this.lookup.signatures.typeOf(property);
    const builder = customAttribute(
      this.lookup,
      variable(property).attributes,
      'resultBuilder',
      Scope.around(property),
    );
    if (builder && value.kind !== 'function') return types.functionType(types.NONE, value);
    return isWhole && !variable(property).hasInitializer ? wrapperStorageType(this.lookup, wrapper, value) : value;
  }

  private hasDefault(property: Entity): boolean {
    const { hasInitializer, isLet, type, attributes } = variable(property);
    if (hasInitializer || (!isLet && type?.kind === 'optionalType')) return true;
    const wrapper = wrapperOf(this.lookup, property);
    if (!wrapper) return false;
    const needsNothing = (initializer: Entity): boolean =>
      parametersOf(initializer).every((each) => each.defaultText !== undefined);
    return (
      attributes?.some((attribute) => attribute.hasArguments && attribute.name === wrapper.entity.name) === true ||
      this.lookup.containers.writtenMembersNamed(wrapper.entity, 'init').some(needsNothing)
    );
  }

  private own(): readonly Entity[] {
    return this.lookup.containers.listMembers(this.type);
  }

  private stored(): Entity[] {
    return this.own().filter((member) => isStored(member) && !member.isStatic && member.name !== '_');
  }

  /** The type or extension that states a conformance. */
  private stating(name: string): Entity | undefined {
    const protocol = this.lookup.standard.entity(name);
    return protocol && this.lookup.conformances.declaredBy(this.type).get(protocol);
  }

  /** These satisfy a requirement, so they are as visible as their type, and hold only where their `container` does. */
  private addUnlessWritten(declaration: Declaration, container = this.type): void {
    const label = 'parameters' in declaration ? declaration.parameters?.[0]?.label : undefined;
    const written = this.lookup.containers.writtenMembersNamed(this.type, declaration.name);
    if (written.some((member) => parametersOf(member)[0]?.label === label)) return;
    const modifiers = ['public', ...(declaration.modifiers ?? [])];
    this.members.push(new Entity({ ...declaration, modifiers }, container, container.origin));
  }

  private add(declaration: Declaration, computeType?: () => Type): void {
    this.members.push(new Entity(declaration, this.type, this.type.origin, computeType));
  }
}

function variable(property: Entity): VariableDeclaration {
  return property.declaration as VariableDeclaration;
}
