import type { Argument, CastOperator, Expression, SequenceLink } from '../../ast/index.js';
import { withoutBackticks } from '../../syntax/words.js';
import * as shapes from '../shapes.js';
import { beginsGenericArguments, beginsTrailingClosure, isBoundOnRight } from './lookahead.js';
import { readClosure, readPrimary } from './primaries.js';
import { readIf, readSwitch } from './statements.js';
import { NOT_PLAIN, type TokenReader } from './token-reader.js';
import { readGenericArguments, readPrimaryType, readType, readTypeSuffixes } from './types.js';

/** What a brace after an operand is: a closure; mostly the body, in the head of a statement; or no part of a key path. */
export type Setting = 'free' | 'head' | 'keyPath';

/** Without `mayAssign`, it ends before an `=`. */
export function readExpression(reader: TokenReader, setting: Setting = 'free', mayAssign = true): Expression {
  reader.enter();
  const { start, text } = reader;
  if (text === 'try' || text === 'await') {
    const marker = readMarker(reader);
    return reader.leave(shapes.withPrefix(marker, start, readExpression(reader, setting, mayAssign)));
  }
  const first = readOperand(reader, setting);
  let link = readLink(reader, setting, mayAssign);
  if (!link) return reader.leave(first);
  const links: SequenceLink[] = [];
  for (; link; link = readLink(reader, setting, mayAssign)) links.push(link);
  return reader.leave({ kind: 'sequence', start: first.start, end: reader.end, first, links });
}

function readMarker(reader: TokenReader): string {
  const word = reader.next();
  if (word !== 'try') return word;
  return reader.takeTouching('?') ? 'try?' : reader.takeTouching('!') ? 'try!' : word;
}

function readLink(reader: TokenReader, setting: Setting, mayAssign: boolean): SequenceLink | undefined {
  const { start, text: operator, token } = reader;
  if (token.kind === 'keyword') return operator === 'as' || operator === 'is' ? readCast(reader) : undefined;
  if (token.kind !== 'operator' || (operator === '=' && !mayAssign)) return undefined;
  if (operator === '->') throw NOT_PLAIN;
  const isAlwaysInfix = operator === '=' || operator === '?';
  if (token.gap === '\n' && !reader.isTouching && !isAlwaysInfix && isBoundOnRight(reader)) return undefined;
  reader.next();
  if (operator !== '?')
    return { kind: 'infix', start, end: reader.end, operator, operand: readOperand(reader, setting) };
  const then = readExpression(reader);
  reader.expect(':');
  return { kind: 'ternary', start, end: reader.end, then, operand: readOperand(reader, setting) };
}

function readCast(reader: TokenReader): SequenceLink {
  const { start } = reader;
  let operator = reader.next() as CastOperator;
  if (operator === 'as') operator = reader.takeTouching('?') ? 'as?' : reader.takeTouching('!') ? 'as!' : 'as';
  const link: SequenceLink = { kind: 'cast', start, end: reader.end, operator, type: readType(reader) };
  expectEndOfType(reader);
  return link;
}

/** The parser may take these for more of a type. */
function expectEndOfType(reader: TokenReader): void {
  if (reader.token.kind === 'operator' && (reader.isTouching || reader.text[0] === '<')) throw NOT_PLAIN;
}

function readOperand(reader: TokenReader, setting: Setting): Expression {
  const { text, token } = reader;
  if (token.kind === 'operator') return readOperatorFirst(reader, setting);
  if (token.kind === 'keyword') return readKeywordFirst(reader, setting);
  if (text === '\\') return readKeyPath(reader);
  if ((text === 'any' || text === 'some') && reader.ahead(1).kind === 'word' && reader.ahead(1).gap === ' ')
    return readTypeExpression(reader, reader.start);
  return readSuffixes(reader, readPrimary(reader), setting);
}

function readPrefixed(reader: TokenReader, setting: Setting): Expression {
  reader.enter();
  const { start } = reader;
  const prefix = readMarker(reader);
  return reader.leave(shapes.withPrefix(prefix, start, readOperand(reader, setting)));
}

/** A prefix, or an operator that is a value. */
function readOperatorFirst(reader: TokenReader, setting: Setting): Expression {
  const { start, text: name } = reader;
  if (name === '=' || name === '->' || name[0] === '?' || name === '<-') throw NOT_PLAIN;
  const following = reader.ahead(1).text;
  if (following === ')' || (name[0] !== '/' && (following === ',' || following === ']'))) {
    reader.next();
    return { kind: 'name', start, end: reader.end, name };
  }
  if (name[0] === '/' || !isBoundOnRight(reader)) throw NOT_PLAIN;
  return readPrefixed(reader, setting);
}

function readKeywordFirst(reader: TokenReader, setting: Setting): Expression {
  const { start, text } = reader;
  if (text === 'try' || text === 'await') return readPrefixed(reader, setting);
  if (setting === 'free' && (text === 'if' || text === 'switch'))
    return text === 'if' ? readIf(reader) : readSwitch(reader);
  if (!reader.isInPattern) throw NOT_PLAIN;
  if (text === 'let' || text === 'var') return readPrefixed(reader, setting);
  reader.expect('is');
  const operand = readTypeExpression(reader, start);
  return { kind: 'prefix', start, end: operand.end, operator: 'is', operand };
}

function readTypeExpression(reader: TokenReader, start: number): Expression {
  const type = readType(reader);
  expectEndOfType(reader);
  return { kind: 'typeExpression', start, end: reader.end, type };
}

function readKeyPath(reader: TokenReader): Expression {
  const { start } = reader;
  reader.next();
  if (!reader.isTouching) throw NOT_PLAIN;
  const type = reader.text === '.' ? undefined : readTypeSuffixes(reader, readPrimaryType(reader), false);
  const root: Expression = type
    ? { kind: 'keyPathRoot', start: start + 1, end: reader.end, type }
    : { kind: 'keyPathRoot', start: start + 1, end: reader.end };
  const path = readSuffixes(reader, root, 'keyPath');
  return { kind: 'keyPath', start, end: reader.end, path };
}

function readSuffixes(reader: TokenReader, primary: Expression, setting: Setting): Expression {
  for (let base = primary; ;) {
    const { text, token } = reader;
    let next: Expression | undefined;
    if (text === '.') {
      const name = readMemberName(reader);
      next = { kind: 'member', start: base.start, end: reader.end, base, name };
    } else if (token.kind === 'operator') next = readOperatorSuffix(reader, base, setting);
    else if (text === '{') next = beginsTrailingClosure(reader, setting) ? readTrailing(reader, base) : undefined;
    else if ((text === '(' || text === '[') && token.gap !== '\n') next = readCall(reader, base, setting);
    if (!next) return base;
    base = next;
  }
}

/** At the dot. */
export function readMemberName(reader: TokenReader): string {
  reader.next();
  if (!reader.isTouching) throw NOT_PLAIN;
  return reader.token.kind === 'literal' && /^\d+$/.test(reader.text) ? reader.next() : reader.label();
}

function readOperatorSuffix(reader: TokenReader, base: Expression, setting: Setting): Expression | undefined {
  const { text } = reader;
  const { start } = base;
  if (text[0] === '<' && beginsGenericArguments(reader)) {
    const types = readGenericArguments(reader);
    return shapes.withGenericArguments(base, types, reader.end);
  }
  if (!reader.isTouching) return undefined;
  if (reader.takeTouching('?')) return { kind: 'bindOptional', start, end: reader.end, base };
  if (reader.takeTouching('!')) return { kind: 'forceUnwrap', start, end: reader.end, base };
  if (text === '=' || text === '<' || (reader.ahead(1).text !== '.' && isBoundOnRight(reader))) return undefined;
  if (setting === 'keyPath' || text === '->') throw NOT_PLAIN;
  reader.next();
  return { kind: 'postfix', start, end: reader.end, operator: text, operand: base };
}

function readCall(reader: TokenReader, base: Expression, setting: Setting): Expression {
  if (!reader.isTouching) throw NOT_PLAIN;
  const opener = reader.next();
  const labels = opener === '(' && reader.ahead(1).text === ':' ? readCompoundName(reader) : undefined;
  if (labels && setting === 'keyPath') throw NOT_PLAIN;
  if (labels) return shapes.withLabels(base, labels, reader.end);
  const values = reader.listUntil(opener === '(' ? ')' : ']', readArgument);
  return shapes.withArguments(base, opener, values, reader.end);
}

/** The `to:by:)` of `move(to:by:)`, if that is what comes next. */
function readCompoundName(reader: TokenReader): string[] | undefined {
  let count = 0;
  for (; reader.ahead(count + 1).text === ':'; count += 2) {
    if (reader.ahead(count).kind !== 'word' || reader.ahead(count).gap || reader.ahead(count + 1).gap) return undefined;
  }
  if (reader.ahead(count).text !== ')' || reader.ahead(count).gap) return undefined;
  const labels: string[] = [];
  for (; !reader.take(')'); reader.next()) labels.push(withoutBackticks(reader.next()));
  return labels;
}

function readTrailing(reader: TokenReader, base: Expression): Expression {
  const closures = [shapes.trailingArgumentOf(undefined, reader.start, readClosure(reader))];
  while (reader.token.kind === 'word' && reader.ahead(1).text === ':' && reader.ahead(2).text === '{') {
    const { start } = reader;
    const label = reader.label();
    reader.next();
    closures.push(shapes.trailingArgumentOf(label, start, readClosure(reader)));
  }
  return shapes.withTrailing(base, closures, reader.end);
}

export function readArgument(reader: TokenReader): Argument {
  const { start } = reader;
  const colon = reader.ahead(1);
  const label = colon.text === ':' && colon.gap !== '\n' ? reader.label() : undefined;
  if (label !== undefined) reader.next();
  return shapes.argumentOf(label, start, readExpression(reader));
}
