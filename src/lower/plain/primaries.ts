import type { Argument, Capture, ClosureExpression, Expression, Parameter } from '../../ast/index.js';
import { NOWHERE } from '../../syntax/token.js';
import { stringLiteral } from '../shapes.js';
import type { Draft } from '../tree-reader.js';
import { readArgument, readExpression, readMemberName } from './expressions.js';
import { hasSignature } from './lookahead.js';
import { readParameters } from './signatures.js';
import { readRestOfBlock } from './statements.js';
import { NOT_PLAIN, type TokenReader } from './token-reader.js';
import { readEffects, readType, readTypeAttribute } from './types.js';

const INTEGER = /^(?:\d+(?:_\d+)*|0x[\da-fA-F]+(?:_[\da-fA-F]+)*|0o[0-7]+(?:_[0-7]+)*|0b[01]+(?:_[01]+)*)$/;
const FLOAT = /^\d+(?:_\d+)*(?:\.\d+(?:_\d+)*)?(?:[eE][-+]?\d+)?$/;

/** Reads an operand without its suffixes. */
export function readPrimary(reader: TokenReader): Expression {
  const { start, text, token } = reader;
  if (token.kind === 'word') return readWord(reader);
  if (token.kind === 'literal') return readLiteral(reader);
  if (text === '.') {
    const name = readMemberName(reader);
    return { kind: 'implicitMember', start, end: reader.end, name };
  }
  if (token.kind !== 'open') throw NOT_PLAIN;
  if (text === '{') return readClosure(reader);
  if (text === '[') return readCollection(reader);
  if (text !== '(') return readInterpolated(reader);
  const elements = reader.parenthesized(readArgument);
  return { kind: 'tuple', start, end: reader.end, elements };
}

function readWord(reader: TokenReader): Expression {
  const { start, text } = reader;
  const end = start + text.length;
  if (text === 'true' || text === 'false' || text === 'nil') {
    reader.next();
    return { kind: 'literal', start, end, literal: text === 'nil' ? 'nil' : 'boolean' };
  }
  if (text[0] !== '#') return { kind: 'name', start, end, name: reader.name() };
  if (text[1] === '#' || text === '#available' || text === '#unavailable') throw NOT_PLAIN;
  return { kind: 'macroExpansion', start, end, name: reader.next().slice(1) };
}

function readLiteral(reader: TokenReader): Expression {
  const { start } = reader;
  const text = reader.next();
  const { end } = reader;
  if (text[0] === '"' || /^#+"/.test(text)) return stringLiteral({ start, end }, text);
  if (INTEGER.test(text)) return { kind: 'literal', start, end, literal: 'integer' };
  if (FLOAT.test(text)) return { kind: 'literal', start, end, literal: 'float' };
  throw NOT_PLAIN;
}

function readInterpolated(reader: TokenReader): Expression {
  const { start } = reader;
  if (!reader.next().endsWith('"')) throw NOT_PLAIN;
  const interpolations: Argument[][] = [];
  while (reader.token.kind !== 'close') {
    const { kind } = reader.token;
    if (!reader.next()) throw NOT_PLAIN;
    if (kind === 'text') continue;
    if (kind !== 'open') throw NOT_PLAIN;
    interpolations.push(reader.list(readArgument));
    reader.expect(')');
  }
  // A backslash at the end of a string that was left open would escape its quotes.
  if (interpolations.length === 0 || (reader.token.start === NOWHERE && reader.ahead(-1).text.endsWith('\\')))
    throw NOT_PLAIN;
  reader.next();
  return { kind: 'interpolatedString', start, end: reader.end, interpolations };
}

function readCollection(reader: TokenReader): Expression {
  const { start } = reader;
  reader.next();
  const elements: Expression[] = [];
  const entries: { key: Expression; value: Expression }[] = [];
  const isEmptyDictionary = reader.ahead(1).text === ']' && reader.take(':');
  while (reader.text !== ']') {
    const key = readExpression(reader);
    if (reader.take(':')) entries.push({ key, value: readExpression(reader) });
    else elements.push(key);
    if (reader.text !== ']') reader.expect(',');
  }
  reader.next();
  if (!isEmptyDictionary && entries.length === 0) return { kind: 'array', start, end: reader.end, elements };
  if (elements.length > 0) throw NOT_PLAIN;
  return { kind: 'dictionary', start, end: reader.end, entries };
}

export function readClosure(reader: TokenReader): ClosureExpression {
  const { start, isInPattern } = reader;
  if (isInPattern) throw NOT_PLAIN;
  reader.expect('{');
  const closure = { kind: 'closure', start, end: start } as Draft<ClosureExpression>;
  const isSigned = hasSignature(reader);
  if (isSigned) readSignature(reader, closure);
  const isInline = reader.token.gap !== '\n';
  closure.body = readRestOfBlock(reader, start);
  // What stands alone after the brace may be parameters that lack their `in`.
  const { statements } = closure.body;
  if (!isSigned && isInline && statements.length > 1 && /^(?:name|tuple|array)$/.test(statements[0]?.kind ?? ''))
    throw NOT_PLAIN;
  closure.end = reader.end;
  return closure;
}

function readSignature(reader: TokenReader, closure: Draft<ClosureExpression>): void {
  while (reader.token.kind === 'attribute') readTypeAttribute(reader);
  reader.skipBreak();
  if (reader.take('[')) closure.captures = reader.listUntil(']', readCapture);
  reader.skipBreak();
  if (reader.text === '(') closure.parameters = readParameters(reader, 'inClosure');
  else if (reader.token.kind === 'word' && reader.text !== 'async') closure.parameters = reader.list(readBareParameter);
  readEffects(reader, closure);
  if (reader.take('->')) closure.result = readType(reader);
  reader.expect('in');
}

function readBareParameter(reader: TokenReader): Parameter {
  const { start } = reader;
  const name = reader.name();
  return { name, start, end: reader.end };
}

function readCapture(reader: TokenReader): Capture {
  const { start } = reader;
  const isWeak = reader.take('weak');
  if (!isWeak) reader.take('unowned');
  const nameStart = reader.start;
  const name = reader.name();
  const named: Expression = { kind: 'name', start: nameStart, end: reader.end, name };
  const value = reader.take('=') ? readExpression(reader) : named;
  return isWeak ? { start, end: reader.end, name, value, isWeak } : { start, end: reader.end, name, value };
}
