import type {
  Effects,
  FunctionTypeParameter,
  FunctionTypeRepr,
  GenericClause,
  GenericParameter,
  RequirementRepr,
  TypeRepr,
} from '../../ast/index.js';
import { PREFIX_WORDS, setOf } from '../../syntax/words.js';
import type { Draft } from '../tree-reader.js';
import { NOT_PLAIN, type TokenReader } from './token-reader.js';

/** A type with more goes to the parser, which knows the limit. */
const MAX_SUFFIXES = 64;

/** They say how a value is passed, and leave no trace in its type. */
const CONVENTIONS = setOf('borrowing consuming sending isolated __owned __shared');

export function readType(reader: TokenReader): TypeRepr {
  reader.enter();
  const { start, text, token } = reader;
  if (token.kind === 'attribute') return reader.leave(readAttributed(reader));
  if (reader.ahead(1).gap !== ' ' || !PREFIX_WORDS.has(text)) return reader.leave(readComposition(reader));
  reader.next();
  if (text === 'some' || text === 'any')
    return reader.leave(reader.located({ kind: 'prefixedType', prefix: text, operand: readType(reader) }, start));
  if (!CONVENTIONS.has(text)) throw NOT_PLAIN;
  return reader.leave(readType(reader));
}

function readComposition(reader: TokenReader): TypeRepr {
  const first = readTerm(reader);
  if (reader.text !== '&') return first;
  const members = [first];
  while (reader.take('&')) members.push(readTerm(reader));
  return reader.located({ kind: 'compositionType', members }, first.start);
}

/** Only a function type keeps its attributes. */
function readAttributed(reader: TokenReader): TypeRepr {
  const name = readTypeAttribute(reader);
  const type = readType(reader);
  if (type.kind === 'functionType')
    (type as Draft<FunctionTypeRepr>).attributes = type.attributes ? [name].concat(type.attributes) : [name];
  return type;
}

export function readTypeAttribute(reader: TokenReader): string {
  const name = reader.next().slice(1);
  if (name === 'convention' || name === 'isolated') {
    if (!reader.touches('(')) throw NOT_PLAIN;
    reader.nextAsWritten();
  }
  if (!name || reader.isTouching) throw NOT_PLAIN;
  return name;
}

function readTerm(reader: TokenReader): TypeRepr {
  const { start, typeSuffixes } = reader;
  const isSuppressed = reader.text === '~' && reader.ahead(1).gap === '' && reader.take('~');
  const type = readTypeSuffixes(reader, readPrimaryType(reader), true);
  if (reader.typeSuffixes - typeSuffixes > MAX_SUFFIXES) throw NOT_PLAIN;
  return isSuppressed ? reader.located({ kind: 'prefixedType', prefix: '~', operand: type }, start) : type;
}

/** Without `withMembers` it stops at the first dot, as the root of a key path does. */
export function readTypeSuffixes(reader: TokenReader, primary: TypeRepr, withMembers: boolean): TypeRepr {
  let type = primary;
  for (; reader.token.kind === 'operator' || (reader.text === '.' && withMembers); reader.typeSuffixes++) {
    if (reader.takeTouching('?')) type = { kind: 'optionalType', wrapped: type };
    else if (reader.takeTouching('!')) type = { kind: 'optionalType', wrapped: type, isImplicit: true };
    else if (reader.text === '.') type = readMember(reader, type);
    else if (type.kind === 'namedType' && !type.arguments && reader.touches('<')) {
      const { name, base } = type;
      const values = readGenericArguments(reader);
      type = base
        ? { kind: 'namedType', name, base, arguments: values }
        : { kind: 'namedType', name, arguments: values };
    } else break;
    reader.located(type, primary.start);
  }
  return type;
}

/** At the `<`. */
export function readGenericArguments(reader: TokenReader): TypeRepr[] {
  reader.takeCharacter();
  const types = reader.list(readType);
  closeAngle(reader);
  return types;
}

function closeAngle(reader: TokenReader): void {
  if (reader.token.kind !== 'operator' || reader.text[0] !== '>') throw NOT_PLAIN;
  reader.takeCharacter();
}

function readMember(reader: TokenReader, base: TypeRepr): TypeRepr {
  if (!reader.takeTouching('.') || !reader.isTouching) throw NOT_PLAIN;
  if (reader.take('Type') || reader.take('Protocol')) return { kind: 'metatype', instance: base };
  return { kind: 'namedType', name: reader.name(), base };
}

export function readPrimaryType(reader: TokenReader): TypeRepr {
  const { start, text } = reader;
  if (text === '(') return readTupleOrFunction(reader);
  if (text !== '[') {
    if (PREFIX_WORDS.has(text) || text === 'nonisolated') throw NOT_PLAIN;
    return reader.located({ kind: 'namedType', name: reader.name() }, start);
  }
  reader.next();
  const first = readType(reader);
  const value = reader.take(':') ? readType(reader) : undefined;
  reader.expect(']');
  const type: TypeRepr = value ? { kind: 'dictionaryType', key: first, value } : { kind: 'arrayType', element: first };
  return reader.located(type, start);
}

function readTupleOrFunction(reader: TokenReader): TypeRepr {
  const { start } = reader;
  const parameters = reader.parenthesized(readTupleItem);
  const type = { kind: 'functionType', parameters } as unknown as Draft<FunctionTypeRepr>;
  readEffects(reader, type);
  if (reader.take('->')) {
    type.result = readType(reader);
    return reader.located(type, start);
  }
  if (type.isAsync ?? type.throws) throw NOT_PLAIN;
  const elements = parameters.map(({ name, type }) => (name && name !== '_' ? { label: name, type } : { type }));
  const only = elements.length === 1 ? elements[0] : undefined;
  return only && !only.label ? only.type : reader.located({ kind: 'tupleType', elements }, start);
}

function readTupleItem(reader: TokenReader): FunctionTypeParameter {
  const name = readParameterNames(reader)?.at(-1);
  return readParameterType(reader, name === undefined ? {} : { name });
}

/** `label name:` or `name:`, if that comes next. */
export function readParameterNames(reader: TokenReader): string[] | undefined {
  if (reader.token.kind === 'open') return undefined;
  const second = reader.ahead(1);
  const hasTwo = second.kind === 'word' && second.gap === ' ' && reader.ahead(2).text === ':';
  if (!hasTwo && second.text !== ':') return undefined;
  const names = hasTwo ? [reader.label(), reader.label()] : [reader.label()];
  reader.next();
  return names;
}

type Typed = Draft<Omit<FunctionTypeParameter, 'name'>>;

/** Adds to a parameter its type, and the words around that. */
export function readParameterType<Named extends object>(reader: TokenReader, named: Named): Named & Typed {
  const isInout = reader.take('inout');
  const parameter = named as Named & Typed;
  parameter.type = readType(reader);
  if (isInout) parameter.isInout = true;
  if (reader.text === '...') {
    if (!reader.isTouching) throw NOT_PLAIN;
    reader.next();
    parameter.isVariadic = true;
  }
  return parameter;
}

export function readEffects(reader: TokenReader, owner: Draft<Effects>): void {
  // On a new line it may be a modifier of the next declaration.
  if (reader.text === 'async' && reader.ahead(1).text !== 'let' && reader.take('async')) owner.isAsync = true;
  const throws = reader.text;
  if (throws !== 'throws' && throws !== 'rethrows') return;
  reader.next();
  owner.throws = throws;
  if (reader.text !== '(') return;
  if (!reader.takeTouching('(')) throw NOT_PLAIN;
  owner.thrownType = readType(reader);
  reader.expect(')');
}

export function readGenericParameters(reader: TokenReader): GenericParameter[] | undefined {
  if (!reader.take('<')) return undefined;
  const parameters = reader.list(readGenericParameter);
  closeAngle(reader);
  return parameters;
}

function readGenericParameter(reader: TokenReader): GenericParameter {
  const { start } = reader;
  const name = reader.name();
  return reader.located(reader.take(':') ? { name, bound: readType(reader) } : { name }, start);
}

export function readRequirements(reader: TokenReader, owner: Draft<GenericClause>): void {
  if (reader.take('where')) owner.requirements = reader.list(readRequirement);
}

function readRequirement(reader: TokenReader): RequirementRepr {
  const subject = readType(reader);
  const relation = reader.next();
  if (relation !== ':' && relation !== '==') throw NOT_PLAIN;
  return { relation, subject, constraint: readType(reader) };
}
