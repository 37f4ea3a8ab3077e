import type { Accessor, Attribute, Parameter } from '../../ast/index.js';
import { beginsAccessors, isModifier } from '../../syntax/introducers.js';
import { ACCESSORS, setOf } from '../../syntax/words.js';
import { hasLabel, type Heading, type Labelling } from '../signatures.js';
import type { Draft } from '../tree-reader.js';
import { readArgument, readExpression } from './expressions.js';
import { readBlock } from './statements.js';
import { NOT_PLAIN, type TokenReader } from './token-reader.js';
import { readEffects, readParameterNames, readParameterType } from './types.js';

/** The most common of those whose arguments are no expressions. */
const ATTRIBUTE_WITH_TEXT = /^(?:available$|objc$|inline$|_[a-z])/;
const PLAIN_ACCESSORS = setOf('get set willSet didSet _read _modify');
const DETAILS = setOf('(set) (safe) (unsafe)');

export function readHeading(reader: TokenReader): Heading {
  const heading: Draft<Heading> = {};
  for (;;) {
    if (reader.token.kind === 'attribute') heading.attributes = added(heading.attributes, readAttribute(reader));
    else if (isModifier(reader.token, reader.ahead(1)))
      heading.modifiers = added(heading.modifiers, readModifier(reader));
    else return heading;
  }
}

/** Outlines last, and an array that is pushed to keeps room to grow. */
function added<Item>(items: readonly Item[] | undefined, item: Item): Item[] {
  return items ? items.concat([item]) : [item];
}

function readModifier(reader: TokenReader): string {
  const word = reader.next();
  if (reader.text !== '(') return word;
  const detail = reader.nextAsWritten();
  if (!DETAILS.has(detail)) throw NOT_PLAIN;
  return word + detail;
}

function readAttribute(reader: TokenReader): Attribute {
  const { start } = reader;
  const name = reader.next().slice(1);
  if (!name || name === 'unknown' || (reader.text === '(' && !reader.isTouching)) throw NOT_PLAIN;
  if (reader.text !== '(') return reader.located({ name }, start);
  if (ATTRIBUTE_WITH_TEXT.test(name))
    return reader.located({ name, text: reader.nextAsWritten().slice(1, -1).trim(), hasArguments: true }, start);
  if (!/^[A-Z]/.test(name)) throw NOT_PLAIN;
  const values = reader.parenthesized(readArgument);
  return reader.isFull
    ? reader.located({ name, hasArguments: true, arguments: values }, start)
    : { name, hasArguments: true };
}

export function readParameters(reader: TokenReader, labelling: Labelling): Parameter[] {
  return reader.parenthesized(() => {
    const { start } = reader;
    let attributes: Attribute[] | undefined;
    while (reader.token.kind === 'attribute') attributes = added(attributes, readAttribute(reader));
    const names = readParameterNames(reader);
    if (!names && labelling !== 'inClosure') throw NOT_PLAIN;
    const parameter = names
      ? readParameterType(reader, named(names, hasLabel(names, labelling)))
      : named([reader.name()], false);
    if (attributes) parameter.attributes = attributes;
    return reader.located(names ? withDefault(reader, parameter) : parameter, start);
  });
}

export function readPayload(reader: TokenReader): Parameter[] {
  return reader.parenthesized(() => {
    const { start } = reader;
    const parameter = readParameterType(reader, named(readParameterNames(reader) ?? ['_'], true));
    return reader.located(withDefault(reader, parameter), start);
  });
}

function named(names: readonly string[], isLabelled: boolean): Draft<Parameter> {
  const label = names[0] as string;
  const name = names[names.length - 1] as string;
  return isLabelled && label !== '_' ? { label, name } : { name };
}

function withDefault(reader: TokenReader, parameter: Draft<Parameter>): Parameter {
  if (!reader.take('=')) return parameter;
  const { index } = reader;
  const value = readExpression(reader);
  parameter.defaultText = reader.textFrom(index);
  if (reader.isFull) parameter.defaultValue = value;
  return parameter;
}

/** Reads the braces after a variable or subscript. */
export function readAccessors(reader: TokenReader): Accessor[] {
  if (!beginsAccessors(reader.tokens, reader.index + 1)) return [readBareGetter(reader)];
  reader.expect('{');
  const accessors: Accessor[] = [];
  do {
    accessors.push(readAccessor(reader));
    reader.skipBreak();
  } while (!reader.take('}'));
  return accessors;
}

function readBareGetter(reader: TokenReader): Accessor {
  if (ACCESSORS.has(reader.ahead(1).text) && reader.ahead(2).gap !== '') throw NOT_PLAIN;
  if (reader.ahead(2).text === ';') throw NOT_PLAIN;
  const { start } = reader;
  if (reader.isFull) return reader.located({ name: 'get', body: readBlock(reader) }, start);
  // A skeleton has one literal for the body.
  reader.expect('{');
  reader.expect('0');
  reader.expect('}');
  return { name: 'get' };
}

function readAccessor(reader: TokenReader): Accessor {
  const { start } = reader;
  const { modifiers } = readHeading(reader);
  if (!PLAIN_ACCESSORS.has(reader.text)) throw NOT_PLAIN;
  const accessor: Draft<Accessor> = { name: reader.next() };
  if (modifiers) accessor.modifiers = modifiers;
  if (accessor.name !== 'get' && reader.take('(')) {
    accessor.parameterName = reader.name();
    reader.expect(')');
  }
  readEffects(reader, accessor);
  readBody(reader, accessor);
  return reader.located(accessor, start);
}

/** A skeleton's bodies are empty. */
export function readBody(reader: TokenReader, owner: Draft<Pick<Accessor, 'body'>>): void {
  if (reader.text !== '{') return;
  if (reader.isFull) owner.body = readBlock(reader);
  else {
    reader.next();
    reader.expect('}');
  }
}
