/**
 * Cuts a file into a flat run of pieces: type headers, members, top-level statements, and the braces and directives
 * between them. A piece begins at a token and takes in the comments after it. What it is depends only on the state at
 * its start and on the text from there to its `reach`, so an edit is followed by scanning the pieces that reach it.
 */
import { applyDirective, directiveName, type Branch } from './branches.js';
import type { Evaluator } from './conditions.js';
import { Lexer, type LexicalError } from './lexer.js';
import { MAX_LEXICAL_NESTING, MAX_TYPE_NESTING } from './limits.js';
import { guardsAttributes, measureMember, type MemberExtent } from './member-extent.js';
import { contradicts, findAlignedCloser, judge, type OpenBlock } from './recovery.js';
import { withIntroducer } from './missing-introducer.js';
import { closesBlock, openerAfter, skipBrackets, type Gap, type Token } from './token.js';
import type { UnchangedLines } from './unchanged-lines.js';

/** A type whose body is open. */
export interface Level extends OpenBlock {
  /** Its braces have been found to be right, whatever its indentation says. */
  readonly isTrusted: boolean;
}

/** Plain JSON. */
export interface ScanState {
  readonly levels: readonly Level[];
  readonly branches: readonly Branch[];
  /** Those of the piece's first token. */
  readonly gap: Gap;
  readonly indent: number;
}

export const FIRST_STATE: ScanState = { levels: [], branches: [], gap: '\n', indent: 0 };

/** `blank` declares nothing and runs nothing. `refused` is a type that is nested too deep, with its body. */
export const PIECE_KINDS = ['blank', 'header', 'declaration', 'guard', 'statement', 'refused'] as const;
export type PieceKind = (typeof PIECE_KINDS)[number];

/** One piece. Its offsets, and those of its tokens, count from its start. */
export interface Scan {
  readonly kind: PieceKind;
  readonly text: string;
  readonly tokens: readonly Token[];
  readonly errors: readonly LexicalError[];
  readonly length: number;
  readonly reach: number;
  readonly state: ScanState;
  readonly next: ScanState;
}

export interface TextSource {
  readonly length: number;
  slice(start: number, end: number): string;
  /** For a text that holds a `CURSOR_MARK`: its offset, and that of the start of its line. */
  readonly cursor?: { readonly offset: number; readonly line: number };
}

/** How much text is read at first: of a piece whose length is not known, and beyond that of one whose length is. */
const FIRST_WINDOW = 4096;
const WINDOW_MARGIN = 1024;
const WINDOW_GROWTH = 4;

/** Scans the piece at `start`, from no more of the text than it needs. The last two arguments only save time. */
export function scanPiece(
  source: TextSource,
  start: number,
  state: ScanState,
  evaluate: Evaluator,
  expectedLength = 0,
  unchanged?: UnchangedLines,
): Scan {
  const { cursor } = source;
  const lexerStart = {
    gap: state.gap,
    indent: state.indent,
    cursor: cursor && cursor.offset - start,
    cursorLine: cursor && cursor.line - start,
    unchanged,
  };
  for (let size = expectedLength ? expectedLength + WINDOW_MARGIN : FIRST_WINDOW; ; size *= WINDOW_GROWTH) {
    const scan = readPiece(new Lexer(source.slice(start, start + size), lexerStart), state, evaluate);
    if (scan.reach <= size || start + size >= source.length) return scan;
  }
}

function readPiece(lexer: Lexer, state: ScanState, evaluate: Evaluator): Scan {
  const changes = readBody(lexer, state, evaluate);
  const { kind, count, missingBrace } = changes;
  const tokens = lexer.tokens.slice(0, count);
  if (missingBrace) tokens.splice(missingBrace, 0, openerAfter(tokens[missingBrace - 1] as Token));
  const declared = kind === 'statement' ? withIntroducer(tokens, state.levels.length > 0) : undefined;
  const following = lexer.at(count);
  const levels = closeUnclosedLevels(lexer, count, changes.levels ?? state.levels);
  const { gap, indent } = following ?? FIRST_STATE;
  const length = following?.start ?? lexer.text.length;
  const next = { levels, branches: changes.branches ?? state.branches, gap, indent };
  return {
    kind: declared ? 'declaration' : kind,
    text: lexer.text.slice(0, length),
    tokens: declared ?? tokens,
    errors: lexer.errors.length > 0 ? lexer.errors.filter(({ start }) => start < length) : lexer.errors,
    length,
    reach: lexer.reach,
    state,
    next: isSameState(next, state) ? state : next,
  };
}

interface Body extends Omit<MemberExtent, 'kind'>, Partial<Pick<ScanState, 'levels' | 'branches'>> {
  readonly kind: PieceKind;
}

function readBody(lexer: Lexer, { levels, branches }: ScanState, evaluate: Evaluator): Body {
  const first = lexer.at(0);
  if (first?.start !== 0) return { kind: 'blank', count: 0 };
  if (closesBlock(first))
    return { kind: 'blank', count: 1, levels: isStray(lexer, first, levels) ? levels : levels.slice(0, -1) };
  if (first.kind === 'directive' && !guardsAttributes(lexer, 0)) {
    const changed = [...branches];
    if (directiveName(first) !== '#if' || branches.length < MAX_LEXICAL_NESTING)
      applyDirective(changed, first, evaluate);
    return { kind: 'blank', count: 1, branches: changed };
  }
  const extent = measureMember(lexer, levels.at(-1)?.indent);
  const { kind, count, missingBrace } = extent;
  if (kind !== 'header') return extent;
  if (levels.length >= MAX_TYPE_NESTING)
    return { kind: 'refused', count: missingBrace ?? skipBrackets(lexer, count - 1) };
  const member = firstTokenAfterDirectives(lexer, count);
  const isIndented = member !== undefined && member.indent > first.indent;
  return { kind, count, missingBrace, levels: [...levels, { indent: first.indent, isIndented, isTrusted: false }] };
}

function firstTokenAfterDirectives(lexer: Lexer, index: number): Token | undefined {
  while (lexer.at(index)?.kind === 'directive') index++;
  return lexer.at(index);
}

/** A closing brace that is indented like a member, with the type's own brace still to come. */
function isStray(lexer: Lexer, brace: Token, levels: readonly Level[]): boolean {
  const level = levels.at(-1);
  if (!level?.isIndented || level.isTrusted || brace.indent <= level.indent) return false;
  if ((levels.at(-2)?.indent ?? -1) >= level.indent) return false;
  return findAlignedCloser(lexer, 1, level.indent, true).isFound;
}

function closeUnclosedLevels(lexer: Lexer, index: number, levels: readonly Level[]): readonly Level[] {
  for (let block = levels.at(-1); block && !block.isTrusted; block = levels.at(-1)) {
    if (!contradicts(lexer, index, block, 1)) break;
    const verdict = judge(lexer, index, { block, isType: true, openBraces: 1, outerIndent: levels.at(-2)?.indent });
    if (verdict === 'closed') return levels.with(-1, { ...block, isTrusted: true });
    if (verdict === 'resumed') break;
    levels = levels.slice(0, -1);
  }
  return levels;
}

export function isSameState(a: ScanState, b: ScanState): boolean {
  return (
    a === b ||
    (a.gap === b.gap && a.indent === b.indent && isSameJson(a.levels, b.levels) && isSameJson(a.branches, b.branches))
  );
}

/** Whether a piece in one state has the same place in the outline as in the other. */
export function isSamePlace(a: ScanState, b: ScanState): boolean {
  return a.levels.length === b.levels.length && isSameJson(a.branches, b.branches);
}

function isSameJson(a: readonly object[], b: readonly object[]): boolean {
  return (
    a === b ||
    (a.length === b.length &&
      a.every((item, index) => item === b[index] || JSON.stringify(item) === JSON.stringify(b[index])))
  );
}
