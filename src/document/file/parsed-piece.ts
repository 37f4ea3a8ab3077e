import { isDeclaration, type Span, type Statement } from '../../ast/index.js';
import { directiveName } from '../../syntax/branches.js';
import { startOfLine } from '../../syntax/characters.js';
import type { Evaluator } from '../../syntax/conditions.js';
import { activeTokens } from '../../syntax/mask.js';
import { refusalOf } from '../../syntax/member-tokens.js';
import { ParserInput } from '../../syntax/parser-input.js';
import type { Scan } from '../../syntax/scanner.js';
import { closesBlock, NOWHERE, type Token } from '../../syntax/token.js';
import type { MemberParser } from '../member-parser.js';
import { bracketErrors, messageFor, notOpened, type ParseError } from './errors.js';

/** All that a file needs of one piece. But for those in `statements`, its offsets count from its start. */
export interface ParsedPiece {
  readonly statements: readonly Statement[];
  /** The offset in the file that the spans of `statements` take the piece to start at. */
  readonly start: number;
  readonly errors: readonly ParseError[];
  /** Each `#if`, `#elseif`, `#else` and `#endif`. */
  readonly directives: readonly Token[];
  readonly lastToken: Token | undefined;
  /** It is the brace that closes a type. */
  readonly closesType: boolean;
}

/** A member is parsed once more for each of its `#if` branches, up to this many, to find the errors in all. */
const MAX_BRANCHES = 32;

/** In UTF-16 units: how much of the text before an error its message may depend on. */
const CONTEXT_LENGTH = 16;

/** With `isEdited`, the piece's tree is kept for its next parse. */
export function parsePiece(
  parser: MemberParser,
  evaluate: Evaluator,
  scan: Scan,
  start: number,
  isEdited: boolean,
): ParsedPiece {
  const { kind, tokens, text, state, next } = scan;
  const directives = tokens.filter((token) => directiveName(token) !== undefined);
  const lastToken = tokens.findLast((token) => token.start !== NOWHERE);
  const closer = kind === 'blank' && closesBlock(tokens[0]) ? tokens[0] : undefined;
  const closesType = closer !== undefined && next.levels.length < state.levels.length;
  const errors = [...scan.errors, ...(closer && !closesType ? [notOpened(closer, '}')] : [])];

  const parse = (within: number | undefined): readonly Statement[] => {
    const balanced = parser.tokensOf(scan, within);
    if (!balanced) errors.push({ start: 0, end: lastToken?.end ?? 0, message: refusalOf(kind) });
    if (!balanced) return [];
    for (const error of bracketErrors(activeTokens(tokens, evaluate, within), balanced, kind === 'header'))
      errors.push(error);
    const onError = (type: string, span: Span, parentType: string): void => {
      const [from, to] = [span.start - start, span.end - start];
      const message = messageFor(
        type,
        parentType,
        text.slice(from, to),
        text.slice(Math.max(0, from - CONTEXT_LENGTH), from),
      );
      const end = type === 'orphan_clause' ? from + text.slice(from, to).search(/\W|$/) : to;
      errors.push({ start: from, end, message });
    };
    const input = new ParserInput(text, balanced, start);
    return (isEdited && within === undefined ? parser.lowerKept(input, { onError }) : parser.lowerOnce(input, onError))
      .statements;
  };

  const statements = kind === 'blank' ? [] : parse(undefined);
  const branches = kind === 'blank' ? [] : directives.filter((token) => directiveName(token) !== '#endif');
  for (const { end } of branches.slice(0, MAX_BRANCHES)) parse(end);
  const stray = state.levels.length > 0 ? statements.find(isNoMember) : undefined;
  if (stray)
    errors.push({
      start: (stray.start ?? 0) - start,
      end: (stray.end ?? 0) - start,
      message: 'A type holds only declarations',
    });
  return { statements, start, errors: onePerLine(errors, text), directives, lastToken, closesType };
}

const isNoMember = (statement: Statement): boolean => !isDeclaration(statement) && statement.kind !== 'macroExpansion';

/** One mistake often leaves several traces. The first that was found in a line is nearest to its cause. */
function onePerLine(errors: readonly ParseError[], text: string): ParseError[] {
  const byLine = new Map<number, ParseError>();
  let [line, from] = [0, 0];
  for (const error of errors) {
    // Searching back only to the last error keeps a very long line cheap.
    const found =
      error.start >= from ? from + startOfLine(text.slice(from, error.start), error.start - from) : undefined;
    line = found === undefined ? startOfLine(text, error.start) : found > from ? found : line;
    from = error.start;
    const known = byLine.get(line);
    // A token that fits nowhere first ends its statement, which seems to lack a `;`.
    const isCause = known?.message.startsWith('Two statements') && text.slice(known.end, error.start).trim() === '';
    if (!known || isCause) byLine.set(line, error);
  }
  return [...byLine.values()];
}
