import type { Expression, Pattern } from '../../ast/index.js';
import { patternFrom, type Binder } from '../reinterpret.js';
import { readExpression, type Setting } from './expressions.js';
import { readPrimary } from './primaries.js';
import type { TokenReader } from './token-reader.js';

/** A pattern that is matched, as after `case` or `for`. */
export function readPattern(reader: TokenReader, binder: Binder, setting: Setting): Pattern {
  const { isInPattern } = reader;
  reader.isInPattern = true;
  const expression = readExpression(reader, setting, false);
  reader.isInPattern = isInPattern;
  return patternFrom(expression, binder);
}

/** The name or tuple after `let` or `var`. */
export function readBound(reader: TokenReader): Expression {
  if (reader.text === '(') return readPrimary(reader);
  const { start } = reader;
  const name = reader.name();
  return { kind: 'name', start, end: reader.end, name };
}

export function readBoundPattern(reader: TokenReader, binder: Binder): Pattern {
  return patternFrom(readBound(reader), binder);
}
