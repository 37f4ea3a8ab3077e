import type {
  Effects,
  FunctionTypeParameter,
  FunctionTypeRepr,
  GenericClause,
  GenericParameter,
  RequirementRepr,
  TypeRepr,
} from '../../ast/index.js';
import { PREFIX_WORDS } from '../../syntax/words.js';
import { NOT_PLAIN, type Draft, type TokenReader } from './token-reader.js';

export function readType(reader: TokenReader): TypeRepr {
  if (reader.token.kind === 'attribute') return readAttributed(reader);
  const prefix = reader.text;
  if ((prefix === 'some' || prefix === 'any') && reader.ahead(1).gap === ' ') {
    reader.next();
    return { kind: 'prefixedType', prefix, operand: readType(reader) };
  }
  const first = readTerm(reader);
  if (reader.text !== '&') return first;
  const members = [first];
  while (reader.take('&')) members.push(readTerm(reader));
  return { kind: 'compositionType', members };
}

/** Only a function type keeps its attributes. */
function readAttributed(reader: TokenReader): TypeRepr {
  const name = reader.next().slice(1);
  if (!name || reader.token.gap === '') throw NOT_PLAIN;
  const type = readType(reader);
  return type.kind === 'functionType' ? { ...type, attributes: [name, ...(type.attributes ?? [])] } : type;
}

function readTerm(reader: TokenReader): TypeRepr {
  let type = readPrimary(reader);
  while (reader.token.kind === 'operator' || reader.text === '.') {
    if (reader.takeTouching('?')) type = { kind: 'optionalType', wrapped: type };
    else if (reader.takeTouching('!')) type = { kind: 'optionalType', wrapped: type, isImplicit: true };
    else if (reader.text === '.') type = readMember(reader, type);
    else if (type.kind === 'namedType' && reader.takeTouching('<')) {
      type = { ...type, arguments: reader.list(readType) };
      closeAngle(reader);
    } else break;
  }
  return type;
}

function closeAngle(reader: TokenReader): void {
  if (!reader.takeTouching('>')) reader.expect('>');
}

function readMember(reader: TokenReader, base: TypeRepr): TypeRepr {
  if (!reader.takeTouching('.') || reader.token.gap !== '') throw NOT_PLAIN;
  if (reader.take('Type') || reader.take('Protocol')) return { kind: 'metatype', instance: base };
  return { kind: 'namedType', name: reader.name(), base };
}

function readPrimary(reader: TokenReader): TypeRepr {
  if (reader.text === '(') return readTupleOrFunction(reader);
  if (!reader.take('[')) {
    if (PREFIX_WORDS.has(reader.text)) throw NOT_PLAIN;
    return { kind: 'namedType', name: reader.name() };
  }
  const first = readType(reader);
  const value = reader.take(':') ? readType(reader) : undefined;
  reader.expect(']');
  return value ? { kind: 'dictionaryType', key: first, value } : { kind: 'arrayType', element: first };
}

function readTupleOrFunction(reader: TokenReader): TypeRepr {
  const parameters = reader.parenthesized(readTupleItem);
  const head: Draft<Omit<FunctionTypeRepr, 'result'>> = { kind: 'functionType', parameters };
  readEffects(reader, head);
  if (reader.take('->')) return Object.assign(head, { result: readType(reader) });
  if (head.isAsync ?? head.throws) throw NOT_PLAIN;
  const elements = parameters.map(({ name, type }) => (name && name !== '_' ? { label: name, type } : { type }));
  const [only] = elements;
  return only && elements.length === 1 && !only.label ? only.type : { kind: 'tupleType', elements };
}

function readTupleItem(reader: TokenReader): FunctionTypeParameter {
  const name = readParameterNames(reader)?.at(-1);
  return readParameterType(reader, name === undefined ? {} : { name });
}

/** `label name:` or `name:`, if that comes next. */
export function readParameterNames(reader: TokenReader): string[] | undefined {
  if (reader.token.kind === 'open') return undefined;
  const hasTwo = reader.ahead(1).kind === 'word' && reader.ahead(2).text === ':';
  if (!hasTwo && reader.ahead(1).text !== ':') return undefined;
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
  if (reader.take('...')) parameter.isVariadic = true;
  return parameter;
}

export function readEffects(reader: TokenReader, owner: Draft<Effects>): void {
  if (reader.take('async')) owner.isAsync = true;
  if (reader.take('throws')) owner.throws = 'throws';
  else if (reader.take('rethrows')) owner.throws = 'rethrows';
}

export function readGenericParameters(reader: TokenReader): GenericParameter[] | undefined {
  if (!reader.take('<')) return undefined;
  const parameters = reader.list(readGenericParameter);
  closeAngle(reader);
  return parameters;
}

function readGenericParameter(reader: TokenReader): GenericParameter {
  const name = reader.name();
  return reader.take(':') ? { name, bound: readType(reader) } : { name };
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
