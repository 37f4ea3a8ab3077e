import type {
  BindingCondition,
  Block,
  CaseClause,
  Condition,
  DoStatement,
  Effects,
  Expression,
  ForStatement,
  IfBranch,
  IfExpression,
  Statement,
} from '../../ast/index.js';
import { isIntroducer, isModifier } from '../../syntax/introducers.js';
import { BREAK } from '../../syntax/print.js';
import { isCaseLabel } from '../../syntax/repair/openers.js';
import { setOf } from '../../syntax/words.js';
import { patternFrom } from '../reinterpret.js';
import type { Draft } from '../tree-reader.js';
import { readDeclarations } from './declarations.js';
import { readExpression, type Setting } from './expressions.js';
import { readBound, readPattern } from './patterns.js';
import { NOT_PLAIN, type TokenReader } from './token-reader.js';
import { readEffects, readType } from './types.js';

const LABELLED = setOf('for while repeat do if switch');

/** Reads up to a closing brace or the end, and in a `switch` up to the next label. */
export function readStatements(reader: TokenReader, isInSwitch = false): Statement[] {
  const statements: Statement[] = [];
  reader.enter();
  for (;;) {
    do reader.skipBreak();
    while (reader.take(';'));
    if (reader.text === '}' || reader.isAtEnd || (isInSwitch && isCaseLabel(reader.token)))
      return reader.leave(statements);
    if (isAtDeclaration(reader)) for (const declaration of readDeclarations(reader)) statements.push(declaration);
    else statements.push(readStatement(reader));
    if (!isAtEndOfStatement(reader) && !(isInSwitch && isCaseLabel(reader.token))) throw NOT_PLAIN;
  }
}

function isAtEndOfStatement({ token, text, isTouching }: TokenReader): boolean {
  if (text === '}' || text === ';') return true;
  // Whether these go on with the line above depends on more than is known here.
  return token.gap === '\n' && !isTouching && text !== '.' && text !== '{';
}

function isAtDeclaration(reader: TokenReader): boolean {
  const { token } = reader;
  if (token.kind !== 'word' && token.kind !== 'keyword') return token.kind === 'attribute';
  const next = reader.ahead(1);
  if (token.kind === 'word' && next.gap === '' && next.text !== '(') return false;
  return isIntroducer(token, next) || isModifier(token, next);
}

export function readBlock(reader: TokenReader): Block {
  const { start } = reader;
  reader.expect('{');
  return readRestOfBlock(reader, start);
}

export function readRestOfBlock(reader: TokenReader, start: number): Block {
  const statements = readStatements(reader);
  reader.expect('}');
  return { kind: 'block', start, end: reader.end, statements };
}

function readStatement(reader: TokenReader): Statement {
  const { start, text, token } = reader;
  if (token.kind !== 'keyword') {
    const next = reader.ahead(1);
    if (text === 'yield' && next.gap === ' ') return readYield(reader);
    if (next.text !== ':' || !LABELLED.has(reader.ahead(2).text)) return readExpression(reader);
    const label = reader.name();
    reader.next();
    const statement = readStatement(reader);
    if (statement.kind === 'sequence') throw NOT_PLAIN;
    return { kind: 'labeled', start, end: reader.end, label, statement };
  }
  switch (text) {
    case 'return':
    case 'throw':
      return readTransfer(reader, text);
    case 'break':
    case 'continue':
    case 'fallthrough': {
      reader.next();
      if (text === 'fallthrough' || reader.token.kind !== 'word' || reader.token.gap !== ' ')
        return { kind: text, start, end: reader.end };
      const label = reader.name();
      return { kind: text, start, end: reader.end, label };
    }
    case 'guard':
    case 'while': {
      const conditions = readConditions(reader, text === 'guard' ? 'free' : 'head');
      if (text === 'guard') reader.expect('else');
      const body = readBlock(reader);
      return { kind: text, start, end: reader.end, conditions, body };
    }
    case 'repeat': {
      reader.next();
      const body = readBlock(reader);
      if (reader.text !== 'while') throw NOT_PLAIN;
      const conditions = readConditions(reader, 'free');
      return { kind: 'repeatWhile', start, end: reader.end, body, conditions };
    }
    case 'defer': {
      reader.next();
      const body = readBlock(reader);
      return { kind: 'defer', start, end: reader.end, body };
    }
    case 'for':
      return readFor(reader);
    case 'do':
      return readDo(reader);
    default:
      return readExpression(reader);
  }
}

/** `yield` may be a name too. */
function readYield(reader: TokenReader): Statement {
  const value = reader.ahead(reader.ahead(1).text === '&' && reader.ahead(2).gap === '' ? 2 : 1);
  if (value.kind !== 'word' || value.text[0] === '#') throw NOT_PLAIN;
  return readTransfer(reader, 'yield');
}

function readTransfer(reader: TokenReader, kind: 'return' | 'throw' | 'yield'): Statement {
  const { start } = reader;
  reader.next();
  const token = reader.ahead(reader.token === BREAK ? 1 : 0);
  const { text } = token;
  const isLast = text === '}' || text === ';' || isCaseLabel(token) || reader.isAtEnd;
  if (kind === 'return' && isLast) return { kind, start, end: reader.end };
  if (reader.token.gap === '\n' && (text === 'if' || text === 'switch')) throw NOT_PLAIN;
  const value = readExpression(reader);
  return { kind, start, end: reader.end, value };
}

/** At the keyword before them. */
function readConditions(reader: TokenReader, setting: Setting): Condition[] {
  const conditions: Condition[] = [];
  do {
    reader.next();
    conditions.push(readCondition(reader, setting));
  } while (reader.text === ',');
  return conditions;
}

function readCondition(reader: TokenReader, setting: Setting): Condition {
  const { start, text } = reader;
  if (text === 'let' || text === 'var' || text === 'case') return readBinding(reader, setting, text);
  if (text === '{') throw NOT_PLAIN;
  if (text !== '#available' && text !== '#unavailable') return readExpression(reader, setting);
  reader.next();
  if (!/^\([^()]*\)$/.test(reader.nextAsWritten())) throw NOT_PLAIN;
  return { kind: 'availability', start, end: reader.end };
}

function readBinding(reader: TokenReader, setting: Setting, keyword: 'let' | 'var' | 'case'): BindingCondition {
  const { start } = reader;
  reader.next();
  const bound = keyword === 'case' ? undefined : readBound(reader);
  const pattern = bound
    ? patternFrom(bound, keyword === 'var' ? 'var' : 'let')
    : readPattern(reader, undefined, 'free');
  const type = reader.take(':') ? readType(reader) : undefined;
  let value: Expression;
  if (reader.take('=')) value = readExpression(reader, setting);
  else if (bound?.kind === 'name') value = bound;
  else throw NOT_PLAIN;
  const kind = bound ? 'optionalBinding' : 'caseCondition';
  const { end } = reader;
  return type ? { kind, start, end, pattern, type, value } : { kind, start, end, pattern, value };
}

export function readIf(reader: TokenReader): IfExpression {
  const { start } = reader;
  const branches: IfBranch[] = [];
  do {
    const branchStart = reader.start;
    const conditions = readConditions(reader, 'head');
    const body = readBlock(reader);
    branches.push({ start: branchStart, end: reader.end, conditions, body });
    if (!reader.take('else')) return { kind: 'if', start, end: reader.end, branches };
  } while (reader.text === 'if' && reader.token.gap !== '\n');
  const otherwise = readBlock(reader);
  return { kind: 'if', start, end: reader.end, branches, otherwise };
}

function readFor(reader: TokenReader): Statement {
  const loop = { kind: 'for', start: reader.start, end: reader.start } as Draft<ForStatement>;
  reader.next();
  reader.take('try');
  const isAwait = reader.take('await');
  loop.pattern = readPattern(reader, reader.take('case') ? undefined : 'let', 'free');
  if (reader.take(':')) loop.type = readType(reader);
  if (isAwait) loop.isAwait = true;
  reader.expect('in');
  loop.sequence = readExpression(reader, 'head');
  if (reader.take('where')) loop.guard = readExpression(reader, 'head');
  loop.body = readBlock(reader);
  loop.end = reader.end;
  return loop;
}

function readDo(reader: TokenReader): Statement {
  const statement = { kind: 'do', start: reader.start, end: reader.start } as Draft<DoStatement>;
  reader.next();
  const effects: Draft<Effects> = {};
  readEffects(reader, effects);
  if (effects.thrownType) statement.thrownType = effects.thrownType;
  statement.body = readBlock(reader);
  const catches: CaseClause[] = [];
  for (let { start } = reader; reader.take('catch'); start = reader.start) {
    const items = reader.text === '{' ? [] : readCaseItems(reader, 'head');
    const body = readBlock(reader);
    catches.push({ start, end: reader.end, items, body });
  }
  statement.catches = catches;
  statement.end = reader.end;
  return statement;
}

function readCaseItems(reader: TokenReader, setting: Setting): CaseClause['items'] {
  return reader.list(() => {
    const pattern = readPattern(reader, undefined, setting);
    return reader.take('where') ? { pattern, guard: readExpression(reader, setting) } : { pattern };
  });
}

export function readSwitch(reader: TokenReader): Expression {
  const { start } = reader;
  reader.next();
  const subject = readExpression(reader, 'head');
  reader.expect('{');
  const cases: CaseClause[] = [];
  while (reader.text !== '}') cases.push(readSwitchCase(reader));
  reader.next();
  return { kind: 'switch', start, end: reader.end, subject, cases };
}

function readSwitchCase(reader: TokenReader): CaseClause {
  const { start } = reader;
  reader.take('@unknown');
  const keyword = reader.next();
  if (keyword !== 'case' && keyword !== 'default') throw NOT_PLAIN;
  const items = keyword === 'case' ? readCaseItems(reader, 'free') : [];
  reader.expect(':');
  const bodyStart = reader.end;
  const statements = readStatements(reader, true);
  if (statements.length === 0) throw NOT_PLAIN;
  // A body runs up to the next case or the closing brace, so that the space after its last statement is in it.
  const end = Math.max(reader.end, reader.text === '}' ? reader.start : reader.start - 1);
  return { start, end, items, body: { kind: 'block', start: bodyStart, end, statements } };
}
