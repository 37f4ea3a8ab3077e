import type { Declaration, Span } from '../ast/index.js';
import type { Evaluator } from '../syntax/conditions.js';
import {
  FIRST_STATE,
  isSameState,
  scanPiece,
  type PieceKind,
  type Scan,
  type ScanState,
  type TextSource,
} from '../syntax/scanner.js';
import { Sequence, type Placed } from '../syntax/sequence.js';
import type { TextBuffer } from '../syntax/text-buffer.js';
import { type Replacement, unchangedLines } from '../syntax/unchanged-lines.js';

/** What is kept of a scan. A piece stays the same object for as long as edits leave its skeleton alone. */
export interface Piece extends Placed {
  readonly kind: PieceKind;
  state: ScanState;
  /** How far past its end the scanner looked. */
  overshoot: number;
  /** It is past a limit, and is left out. */
  readonly isRefused: boolean;
  /** Its text without bodies. A piece from a snapshot has none until it is needed. */
  skeleton: string | undefined;
  /** Its part of the outline, a type without its members. Nothing until it is needed. */
  declarations: readonly Declaration[] | undefined;
  /** The header of the type that it is in. The outline keeps this. */
  parent: Piece | undefined;
}

export interface Scanned {
  readonly piece: Piece;
  readonly scan: Scan;
}

/** Gives the pieces for new scans, which may be some of those that they replace. */
export type Replacer = (old: readonly Scanned[], scans: readonly Scan[], before: Piece | undefined) => readonly Piece[];

/** Pieces that look further than this past their end are kept in a set; the others are found by walking back. */
const NEAR = 256;

/** The tokens of an edit that changes more pieces than this are not kept. */
const MAX_RECENT = 64;

export const declares = ({ kind }: Piece | Scan): boolean => kind === 'declaration' || kind === 'header';

/** A piece without a skeleton is past a limit. */
export function pieceOf(scan: Scan, skeleton: string | undefined): Piece {
  const { kind, length, state } = scan;
  return {
    kind,
    length,
    state,
    overshoot: scan.reach - length,
    isRefused: skeleton === undefined,
    skeleton: skeleton ?? '',
    run: undefined,
    place: 0,
    declarations: undefined,
    parent: undefined,
  };
}

/** Scans a whole text. There is always a piece, if only an empty one. */
export function* scanAll(source: TextSource, evaluate: Evaluator): Generator<Scan> {
  let [start, state] = [0, FIRST_STATE];
  do {
    const scan = scanPiece(source, start, state, evaluate);
    yield scan;
    start += scan.length;
    state = scan.next;
  } while (start < source.length);
}

/** The pieces of a text, kept equal to those of a fresh scan. */
export class Pieces {
  private readonly sequence = new Sequence<Piece>();
  private readonly farReaching = new Set<Piece>();
  private readonly guards = new Set<Piece>();
  /** The scans that the last edit made. The next edit is likely to need them. */
  private recent = new Map<Piece, Scan>();

  constructor(
    private readonly buffer: TextBuffer,
    private readonly evaluate: Evaluator,
    pieces: readonly Piece[],
  ) {
    this.splice(0, [], pieces);
  }

  all(): Piece[] {
    return this.sequence.all();
  }

  startOf(piece: Piece): number {
    return this.sequence.startOf(piece);
  }

  rangeOf(piece: Piece): Span {
    return { start: this.startOf(piece), end: this.startOf(piece) + piece.length };
  }

  /** The piece that holds an offset, or the first or the last. */
  at(offset: number): Piece {
    return this.sequence.at(this.sequence.indexAt(offset)) as Piece;
  }

  has(piece: Piece): boolean {
    return this.at(this.startOf(piece)) === piece;
  }

  scanOf(piece: Piece): Scan {
    return (
      this.recent.get(piece) ?? scanPiece(this.buffer, this.startOf(piece), piece.state, this.evaluate, piece.length)
    );
  }

  /** The scan of a piece, if it need not be made. */
  recentScanOf(piece: Piece): Scan | undefined {
    return this.recent.get(piece);
  }

  /** The top-level `guard` statements that start before an offset, in order. */
  guardsBefore(offset: number): Piece[] {
    const found = [...this.guards].filter((guard) => this.startOf(guard) < offset);
    return found.sort((a, b) => this.startOf(a) - this.startOf(b));
  }

  /** Edits the text, and scans again each piece that reaches the edit and those whose state that changes. */
  edit(start: number, end: number, text: string, replace: Replacer): void {
    const { sequence, buffer } = this;
    const shift = text.length - (end - start);
    const first = sequence.indexAt(start);
    const last = sequence.indexAt(Math.max(start, end - 1));
    const reaching = this.reaching(start, first, last);
    const scans = reaching.map((piece) => this.scanOf(piece));
    buffer.replace(start, end, text);
    this.recent = new Map();
    const stale = new Map(reaching.map((each, index) => [each, scans[index] as Scan]));
    this.rescan(first, last, { start, end, shift }, stale, replace);
  }

  private rescan(first: number, last: number, edit: Replacement, stale: Map<Piece, Scan>, replace: Replacer): void {
    const { sequence } = this;
    // Until they are replaced, the first edited piece stands for the text of all of them.
    const edited: Piece[] = [];
    for (let index = first; index <= last; index++) edited.push(sequence.at(index) as Piece);
    const total = edited.reduce((sum, { length }) => sum + length, edit.shift);
    const indexes = [...stale.keys()].map((piece) => sequence.count - sequence.indexAt(this.startOf(piece)));
    edited.forEach((piece, index) => (piece.length = index === 0 ? total : 0));
    sequence.splice(first, edited.length, edited);
    [...stale.keys()].forEach((piece, index) => {
      if (stale.has(piece)) this.rescanFrom(sequence.count - (indexes[index] ?? 0), edit, stale, replace);
    });
  }

  /** The pieces from `first` to `last`, and the earlier ones that looked at the offset; in order. */
  private reaching(offset: number, first: number, last: number): Piece[] {
    const found: Piece[] = [];
    for (let index = last; index >= 0; index--) {
      const piece = this.sequence.at(index) as Piece;
      const end = this.startOf(piece) + piece.length;
      if (index >= first || end + piece.overshoot >= offset) found.push(piece);
      else if (end + NEAR < offset) break;
    }
    this.farReaching.forEach((piece) => {
      const start = this.startOf(piece);
      if (start <= offset && start + piece.length + piece.overshoot >= offset && !found.includes(piece))
        found.push(piece);
    });
    return found.length > 1 ? found.sort((a, b) => this.startOf(a) - this.startOf(b)) : found;
  }

  /** Scans until a piece would start where one does that the edit did not reach, and in the same state. */
  private rescanFrom(index: number, edit: Replacement, stale: Map<Piece, Scan>, replace: Replacer): void {
    const { sequence } = this;
    const old: Scanned[] = [];
    const scans: Scan[] = [];
    let next = sequence.at(index);
    let [at, state] = next ? [this.startOf(next), next.state] : [0, FIRST_STATE];
    const takeNext = (piece: Piece): void => {
      old.push({ piece, scan: stale.get(piece) ?? this.scanOf(piece) });
      stale.delete(piece);
      next = sequence.at(index + old.length);
    };
    while (at < this.buffer.length || index + scans.length === 0) {
      if (next && !stale.has(next) && this.startOf(next) === at && isSameState(next.state, state)) break;
      const replaced = next && this.startOf(next) === at ? next : undefined;
      // Only a piece that starts before the edit is sure to be where its earlier scan was.
      const earlier = replaced && at < edit.start && replaced.state === state ? stale.get(replaced) : undefined;
      const unchanged =
        earlier && unchangedLines(earlier, { start: edit.start - at, end: edit.end - at, shift: edit.shift });
      const scan = scanPiece(this.buffer, at, state, this.evaluate, replaced?.length, unchanged);
      scans.push(scan);
      at += scan.length;
      state = scan.next;
      while (next && this.startOf(next) < at) takeNext(next);
    }
    while (next && at >= this.buffer.length) takeNext(next);
    const pieces = replace(old, scans, sequence.at(index - 1));
    pieces.forEach((piece, position) => {
      const scan = scans[position] as Scan;
      piece.length = scan.length;
      piece.state = scan.state;
      piece.overshoot = scan.reach - scan.length;
      if (scans.length <= MAX_RECENT) this.recent.set(piece, scan);
    });
    this.splice(
      index,
      old.map(({ piece }) => piece),
      pieces,
    );
  }

  private splice(index: number, old: readonly Piece[], pieces: readonly Piece[]): void {
    for (const piece of old) {
      this.farReaching.delete(piece);
      this.guards.delete(piece);
    }
    this.sequence.splice(index, old.length, pieces);
    for (const piece of pieces) {
      if (piece.overshoot > NEAR) this.farReaching.add(piece);
      if (piece.kind === 'guard' && piece.state.levels.length === 0) this.guards.add(piece);
    }
  }
}
