import type { ContainerDeclaration, Cursor, Focus, Span, Statement } from '../../ast/index.js';
import { endOfWord } from '../../syntax/characters.js';
import type { Evaluator } from '../../syntax/conditions.js';
import type { Checkpoint } from '../../syntax/parser.js';
import { isSameState, scanPiece, type Scan, type ScanState } from '../../syntax/scanner.js';
import type { TextBuffer } from '../../syntax/text-buffer.js';
import { closesBlock, moved, NOWHERE } from '../../syntax/token.js';
import { unchangedLines } from '../../syntax/unchanged-lines.js';
import type { MemberParser } from '../member-parser.js';
import type { Members } from '../members.js';
import type { Piece, Pieces } from '../pieces.js';
import { readCursor, type CursorReading } from './read-cursor.js';
import { withCursor, wordAt, type Word } from './word.js';

interface Remembered {
  readonly reading: CursorReading;
  readonly focus: Focus;
  /** The word at the cursor, whose end follows the edits in it. */
  readonly word: { readonly start: number; end: number };
  /** Where scanning began, and in what state. */
  readonly from: number;
  readonly state: ScanState;
}

/** Reads cursors, and remembers the last one for as long as only its word is edited. */
export class CursorTracker {
  private last: Remembered | undefined;
  private readonly words = new WeakMap<Focus | Statement, Span>();

  constructor(
    private readonly buffer: TextBuffer,
    private readonly pieces: Pieces,
    private readonly members: Members,
    private readonly parser: MemberParser,
    private readonly evaluate: Evaluator,
  ) {}

  noteEdit(start: number, end: number, text: string): void {
    const word = this.last?.word;
    if (word && start >= word.start && end <= word.end && endOfWord(text, 0) === text.length)
      word.end += text.length - (end - start);
    else this.forget();
  }

  forget(): void {
    this.last = undefined;
  }

  /** In the spans of a cursor's focus, the word is one character long. */
  rangeOf(origin: Focus | Statement, { start, end }: Span): Span {
    const word = this.words.get(origin);
    const inFile = (offset: number): number =>
      word && offset > word.start ? offset - word.start - 1 + word.end : offset;
    return { start: inFile(start), end: inFile(end) };
  }

  cursorAt(offset: number, atBoundary: boolean, checkpoint: Checkpoint | undefined): Cursor {
    const word = wordAt(this.buffer, offset, atBoundary);
    // The piece before the word, which the word may or may not go on with.
    const piece = this.pieces.at(word.start - 1);
    const from = this.pieces.startOf(piece);
    let { last } = this;
    if (
      last?.word.start !== word.start ||
      last.word.end !== word.end ||
      last.from !== from ||
      !isSameState(last.state, piece.state)
    ) {
      last = this.last = this.read(word, from, piece, checkpoint);
    }
    const { prefix, before, after } = word;
    const { focus, reading } = last;
    const { site, follows, needsPrefix } = reading;
    const isSilent = word.isNumber || (needsPrefix === true && prefix === '');
    const textOf = (span: Span): string => {
      const { start, end } = this.rangeOf(focus, span);
      return this.buffer.slice(start, end);
    };
    const cursor = { site, focus, prefix, before, after, textOf };
    return isSilent ? { ...cursor, site: { kind: 'nothing' } } : follows?.length ? { ...cursor, follows } : cursor;
  }

  private read(typed: Word, from: number, piece: Piece, checkpoint: Checkpoint | undefined): Remembered {
    const { state } = piece;
    const source = withCursor(this.buffer, typed);
    let start = from;
    const recent = this.pieces.recentScanOf(piece);
    const mark = { start: typed.start - from, end: typed.end - from, shift: 1 - (typed.end - typed.start) };
    let scan = scanPiece(source, start, state, this.evaluate, piece.length, recent && unchangedLines(recent, mark));
    while (start + scan.length <= typed.start) {
      const next = scanPiece(source, start + scan.length, scan.next, this.evaluate);
      if (start + scan.length === typed.start && mayContinue(scan, next)) scan = joined(scan, next);
      else [start, scan] = [start + scan.length, next];
    }
    const containers = (): ContainerDeclaration[] => this.members.containersAt(start, scan);
    const reading = readCursor(this.parser, scan, start, typed.start, containers, checkpoint);
    const word = { start: typed.start, end: typed.end };
    const focus = this.members.focusAround(start, scan, { statements: reading.statements ?? [], offset: typed.start });
    this.words.set(focus, word);
    return { reading, focus, word, from, state };
  }
}

/** In top-level code, a word on the next line may be the `else`, the `catch` or the label that goes on with a statement. */
function mayContinue({ kind, tokens, state }: Scan, next: Scan): boolean {
  if (state.levels.length > 0 || next.kind !== 'statement') return false;
  return kind === 'guard' ? !closesBlock(tokens.at(-1)) : kind === 'statement' && closesBlock(tokens.at(-1));
}

function joined(first: Scan, second: Scan): Scan {
  const { length } = first;
  const shifted = second.tokens.map((token) => (token.start === NOWHERE ? token : moved(token, length)));
  return {
    ...first,
    text: first.text + second.text,
    tokens: [...first.tokens, ...shifted],
    length: length + second.length,
  };
}
