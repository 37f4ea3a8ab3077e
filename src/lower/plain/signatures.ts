import type { Accessor, Attribute, Parameter } from '../../ast/index.js';
import { isModifier } from '../../syntax/introducers.js';
import { setOf } from '../../syntax/words.js';
import { hasLabel, type Heading, type Labelling } from '../signatures.js';
import { NOT_PLAIN, type Draft, type TokenReader } from './token-reader.js';
import { readEffects, readParameterNames, readParameterType } from './types.js';

/** The most common of those whose arguments are no expressions. */
const ATTRIBUTE_WITH_TEXT = /^(?:available$|objc$|inline$|_[a-z])/;
const ACCESSORS = setOf('get set willSet didSet');

export function readHeading(reader: TokenReader): Heading {
  const heading: Draft<Heading> = {};
  const attributes = readAttributes(reader);
  if (attributes) heading.attributes = attributes;
  while (isModifier(reader.token, reader.ahead(1))) {
    let modifier = reader.next();
    if (reader.text === '(') modifier += reader.nextAsWritten();
    if (!/^\w+(?:\((?:set|unsafe)\))?$/.test(modifier)) throw NOT_PLAIN;
    heading.modifiers = heading.modifiers ? heading.modifiers.concat(modifier) : [modifier];
  }
  return heading;
}

function readAttributes(reader: TokenReader): Attribute[] | undefined {
  let attributes: Attribute[] | undefined;
  while (reader.token.kind === 'attribute') (attributes ??= []).push(readAttribute(reader));
  return attributes;
}

function readAttribute(reader: TokenReader): Attribute {
  const name = reader.next().slice(1);
  if (!name) throw NOT_PLAIN;
  if (!reader.touches('(')) return { name };
  const text = reader.nextAsWritten().slice(1, -1).trim();
  if (ATTRIBUTE_WITH_TEXT.test(name)) return { name, text, hasArguments: true };
  if (!/^[A-Z]/.test(name)) throw NOT_PLAIN;
  return { name, hasArguments: true };
}

export function readParameters(reader: TokenReader, labelling: Labelling): Parameter[] {
  return reader.parenthesized(() => {
    const attributes = readAttributes(reader);
    const names = readParameterNames(reader);
    if (!names) throw NOT_PLAIN;
    const parameter = readParameterType(reader, named(names, hasLabel(names, labelling)));
    if (attributes) parameter.attributes = attributes;
    return withDefault(reader, parameter);
  });
}

export function readPayload(reader: TokenReader): Parameter[] {
  return reader.parenthesized(() =>
    withDefault(reader, readParameterType(reader, named(readParameterNames(reader) ?? ['_'], true))),
  );
}

function named(names: readonly string[], isLabelled: boolean): Draft<Parameter> {
  const label = names[0] as string;
  const name = names[names.length - 1] as string;
  return isLabelled && label !== '_' ? { label, name } : { name };
}

/** A default is plain while it is one operand with its suffixes, since only then is its end certain. */
function withDefault(reader: TokenReader, parameter: Draft<Parameter>): Parameter {
  if (!reader.take('=')) return parameter;
  let text = '';
  while (reader.text !== ',' && reader.text !== ')') {
    const { kind, gap } = reader.token;
    const isPart = kind === 'word' || kind === 'literal' || kind === 'open' || reader.text === '.';
    if (text ? !isPart || gap !== '' : !isPart && reader.text !== '-') throw NOT_PLAIN;
    text += reader.nextAsWritten();
  }
  if (!text) throw NOT_PLAIN;
  parameter.defaultText = text.trim();
  return parameter;
}

/** A skeleton's bodies are empty, and a bare getter holds one literal. */
export function readAccessors(reader: TokenReader): Accessor[] {
  reader.expect('{');
  const accessors = [reader.take('0') ? { name: 'get' } : readAccessor(reader)];
  while (!reader.take('}')) accessors.push(readAccessor(reader));
  return accessors;
}

function readAccessor(reader: TokenReader): Accessor {
  const modifier = reader.text === 'mutating' || reader.text === 'nonmutating' ? reader.next() : undefined;
  if (!ACCESSORS.has(reader.text)) throw NOT_PLAIN;
  const accessor: Draft<Accessor> = { name: reader.next() };
  if (modifier) accessor.modifiers = [modifier];
  if (accessor.name !== 'get' && reader.take('(')) {
    accessor.parameterName = reader.name();
    reader.expect(')');
  }
  readEffects(reader, accessor);
  skipBody(reader);
  return accessor;
}

export function skipBody(reader: TokenReader): void {
  if (reader.take('{')) reader.expect('}');
}
