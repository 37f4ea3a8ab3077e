import { listingOf } from '../ast/index.js';
import type {
  Cursor,
  Declaration,
  Focus,
  Listing,
  Outline,
  OutlineSummary,
  SourceFile,
  Span,
  Statement,
} from '../ast/index.js';
import { evaluateCondition, type Conditions, type Evaluator } from '../syntax/conditions.js';
import { checkLength } from '../syntax/limits.js';
import { refusalOf } from '../syntax/member-tokens.js';
import type { Checkpoint, SwiftParser } from '../syntax/parser.js';
import type { Scan } from '../syntax/scanner.js';
import { differenceOf, TextBuffer, type Position } from '../syntax/text-buffer.js';
import type { Token } from '../syntax/token.js';
import { forEachUse, UsageCounts, type PackedUsage, type UsageListener } from '../syntax/usage.js';
import { CursorTracker } from './cursor/tracker.js';
import { importInsertionOffset } from './import-offset.js';
import { MemberParser } from './member-parser.js';
import { Members, type DeclarationLocation } from './members.js';
import { OutlineKeeper } from './outline.js';
import { Pieces, scanAll, type Piece, type Scanned } from './pieces.js';
import { unparsedPiece } from './signatures.js';
import { isSnapshotOf, readPieces, writeSnapshot, type Snapshot } from './snapshot.js';

export interface DocumentOptions {
  readonly conditions?: Conditions | undefined;
  /** Made from the same text. Ignored when it is of another version, or its `#if` conditions now come out otherwise. */
  readonly stored?: Snapshot | undefined;
}

export interface EditOptions {
  /** Leaves the parse of the edited member to the next request, so that a run of edits pays for one. */
  readonly defersParse?: boolean;
}

export interface CursorOptions {
  /** A word that ends at the offset is complete, and the question is what may follow it. */
  readonly atBoundary?: boolean | undefined;
  /** Called while the member is parsed and lowered. */
  readonly checkpoint?: Checkpoint;
}

/** A member that was left out for passing a limit. */
export interface Refusal {
  readonly range: Span;
  readonly reason: string;
}

/** The file's pieces and their outline. A file that is opened from a snapshot has none until it is looked into. */
interface Structure {
  readonly pieces: Pieces;
  readonly keeper: OutlineKeeper;
}

/** What a file needs only once one of its members is edited or looked into. */
interface Details {
  readonly parser: MemberParser;
  readonly members: Members;
  readonly tracker: CursorTracker;
}

/** One Swift file: its text, its outline, and the member around any position, at a cost that its size does not change. */
export class SourceDocument implements SourceFile {
  /** Told of each change to the counts of words that an edit makes. */
  onUsageChange: UsageListener | undefined;
  private source: TextBuffer | (() => string);
  private readonly evaluated = new Map<string, boolean>();
  private readonly evaluate: Evaluator;
  /** The snapshot that it was opened from, until the first edit. */
  private stored: Snapshot | undefined;
  private unpacked: Structure | undefined;
  private detailed: Details | undefined;
  private usage: PackedUsage | UsageCounts;

  /** Throws a `LimitError` when the text is too long. With a snapshot, a function is asked for it once it is needed. */
  constructor(
    private readonly parser: SwiftParser,
    text: string | (() => string),
    { conditions = {}, stored }: DocumentOptions = {},
  ) {
    this.source = typeof text === 'string' ? new TextBuffer(text) : text;
    const length = stored && typeof text !== 'string' ? stored.length : this.length;
    checkLength(length);
    this.evaluate = (condition) => {
      const holds = this.evaluated.get(condition) ?? evaluateCondition(condition, conditions);
      this.evaluated.set(condition, holds);
      return holds;
    };
    this.stored = stored && isSnapshotOf(stored, length, this.evaluate) ? stored : undefined;
    this.usage = this.stored?.usage ?? this.split();
  }

  /** Joins the whole text: keep it off the path of a request. */
  get text(): string {
    return this.buffer.text;
  }

  get length(): number {
    return this.buffer.length;
  }

  get lineCount(): number {
    return this.buffer.lineCount;
  }

  /** Each `#if` condition that was evaluated so far, and whether it held. */
  get evaluatedConditions(): Iterable<readonly [condition: string, holds: boolean]> {
    return this.evaluated;
  }

  /** Brought up to date when read. It is the same array for as long as no declaration changes. */
  get outline(): Outline {
    if (!this.unpacked && this.stored) return this.stored.outline;
    const { keeper } = this.structure;
    return keeper.outlineOf(keeper.tree);
  }

  /** False if an edit since `outline` was last read may have changed a declaration. */
  get isOutlineCurrent(): boolean {
    return this.unpacked?.keeper.isStale !== true;
  }

  get summary(): OutlineSummary {
    const { stored } = this;
    if (!this.unpacked && stored) {
      const listings = (): readonly Listing[] => stored.listings ?? stored.outline.map(listingOf);
      return { listings, nestedAliases: () => stored.nestedAliases, outline: () => stored.outline };
    }
    const { keeper } = this.structure;
    const { tree } = keeper;
    const outline = (): Outline => keeper.outlineOf(tree);
    return { listings: () => outline().map(listingOf), nestedAliases: () => tree.nestedAliases, outline };
  }

  /** Tells how often each identifier is written. */
  forEachUse(listener: UsageListener): void {
    forEachUse(this.packedUsage, listener);
  }

  get refusals(): Refusal[] {
    if (this.stored?.hasRefusals === false) return [];
    const { pieces } = this.structure;
    const refused = pieces.all().filter(({ isRefused }) => isRefused);
    return refused.map((piece) => ({ range: pieces.rangeOf(piece), reason: refusalOf(piece.kind) }));
  }

  /** The offsets are clamped. Throws a `LimitError`, and changes nothing, when the text would be too long. */
  edit(start: number, end: number, newText: string, { defersParse }: EditOptions = {}): void {
    const from = this.buffer.clamp(Math.min(start, end));
    end = this.buffer.clamp(Math.max(start, end));
    start = from;
    const shift = newText.length - (end - start);
    checkLength(this.length + shift);
    if (start === end && newText === '') return;
    const { parser, tracker } = this.details;
    this.stored = undefined;
    tracker.noteEdit(start, end, newText);
    parser.trees.move(start, end, shift);
    this.structure.pieces.edit(start, end, newText, (old, scans, before) => this.replacePieces(old, scans, before));
    if (!defersParse) this.reparseAt(start);
  }

  replaceText(text: string): void {
    checkLength(text.length);
    const difference = differenceOf(this.text, text);
    this.edit(difference.start, difference.end, difference.text);
  }

  /** Clamped, and as cheap as the slice is short. */
  slice(start: number, end: number): string {
    return this.buffer.slice(start, end);
  }

  offsetAt(position: Position): number {
    return this.buffer.offsetAt(position);
  }

  positionAt(offset: number): Position {
    return this.buffer.positionAt(offset);
  }

  expand(declaration: Declaration): Declaration | undefined {
    return this.details.members.expand(declaration);
  }

  cursorAt(offset: number, { atBoundary = false, checkpoint }: CursorOptions = {}): Cursor {
    this.keepCounts();
    return this.details.tracker.cursorAt(this.buffer.clamp(offset), atBoundary, checkpoint);
  }

  /** The member around an offset. Nothing between members. */
  focusAt(offset: number, checkpoint?: Checkpoint): Focus | undefined {
    const [{ pieces }, { members }] = [this.structure, this.details];
    offset = this.buffer.clamp(offset);
    const focusOf = (piece: Piece): Focus | undefined => members.focusOf(piece, offset, checkpoint);
    return focusOf(pieces.at(offset)) ?? focusOf(pieces.at(offset - 1));
  }

  /** The focus of every active member, type header and top-level statement, in source order. */
  *focuses(): Generator<Focus> {
    const [{ pieces, keeper }, { members }] = [this.structure, this.details];
    for (const piece of pieces.all()) {
      const focus = keeper.isActive(piece) ? members.focusOf(piece) : undefined;
      if (focus) yield focus;
    }
  }

  /**
   * Puts into the outline the inactive `#if` branches around an offset, in place of their siblings, so that what they
   * declare can be looked up. It holds until the next call; without an offset, the conditions alone decide again.
   */
  activateBranchesAt(offset?: number): void {
    if (offset === undefined) return this.unpacked?.keeper.assume([]);
    const { pieces, keeper } = this.structure;
    const piece = pieces.at(offset - 1);
    keeper.assume(piece.kind === 'blank' ? pieces.scanOf(piece).next.branches : piece.state.branches);
  }

  /** Where a span of a focus lies now. Only in a cursor's focus does that differ, by the length of the word being typed. */
  rangeOf(origin: Focus | Statement, span: Span): Span {
    return this.details.tracker.rangeOf(origin, span);
  }

  /** The start of the line where a new `import` belongs. */
  importInsertionOffset(): number {
    return importInsertionOffset(this.structure.pieces);
  }

  /** For a declaration of the current outline. */
  locate(declaration: Declaration): DeclarationLocation | undefined {
    return this.details.members.locate(declaration);
  }

  /** Parses the signatures that are not parsed yet, so that no later request waits for them. */
  parseSignatures(): void {
    this.unpacked?.keeper.tree.parseAll();
  }

  /** It parses every signature that is not parsed yet. */
  snapshot(): Snapshot {
    if (this.stored) return this.stored;
    this.activateBranchesAt();
    const { pieces, keeper } = this.structure;
    const parts = {
      length: this.length,
      outline: this.outline,
      nestedAliases: keeper.tree.nestedAliases,
      conditions: [...this.evaluated],
      usage: this.packedUsage,
    };
    return writeSnapshot(parts, pieces.all(), (piece) => keeper.isActive(piece));
  }

  /** Frees its trees, and lets go of its listener and its last cursor. */
  dispose(): void {
    this.onUsageChange = undefined;
    this.detailed?.tracker.forget();
    this.detailed?.parser.trees.free();
  }

  private get buffer(): TextBuffer {
    return typeof this.source === 'function' ? (this.source = new TextBuffer(this.source())) : this.source;
  }

  private get packedUsage(): PackedUsage {
    return this.usage instanceof UsageCounts ? this.usage.pack() : this.usage;
  }

  private get structure(): Structure {
    return (this.unpacked ??= this.structureOf(readPieces(this.stored as Snapshot), this.stored?.outline));
  }

  private get details(): Details {
    if (this.detailed) return this.detailed;
    const { buffer, evaluate } = this;
    const { pieces, keeper } = this.structure;
    const parser = new MemberParser(this.parser, evaluate);
    const members = new Members(buffer, pieces, keeper, parser);
    return (this.detailed = { parser, members, tracker: new CursorTracker(buffer, pieces, members, parser, evaluate) });
  }

  private structureOf(list: readonly Piece[], stored?: Outline): Structure {
    const pieces = new Pieces(this.buffer, this.evaluate, list);
    return { pieces, keeper: new OutlineKeeper(pieces, this.parser, this.evaluate, stored) };
  }

  private keepCounts(): UsageCounts {
    return this.usage instanceof UsageCounts ? this.usage : (this.usage = new UsageCounts(this.usage));
  }

  /** Cuts the text into pieces and counts its words. Nothing is parsed yet. */
  private split(): PackedUsage {
    const counts = new UsageCounts();
    const list = Array.from(scanAll(this.text, this.evaluate), (scan) => {
      counts.add(scan.tokens);
      return unparsedPiece(scan, this.evaluate);
    });
    this.unpacked = this.structureOf(list);
    return counts.pack();
  }

  /** Brings the tree of the edited member up to date. An edit of very many members leaves that to the next request. */
  private reparseAt(offset: number): void {
    const [{ pieces }, { parser }] = [this.structure, this.details];
    const piece = pieces.at(offset);
    const scan = piece.kind === 'blank' ? undefined : pieces.recentScanOf(piece);
    const input = scan && parser.inputOf(scan, pieces.startOf(piece), offset);
    if (input) parser.treeOf(input);
  }

  private replacePieces(old: readonly Scanned[], scans: readonly Scan[], before: Piece | undefined): Piece[] {
    this.keepCounts().replace(tokensIn(old.map(({ scan }) => scan)), tokensIn(scans), this.onUsageChange);
    for (const { piece } of old) this.details.members.forget(piece);
    return this.structure.keeper.replace(old, scans, before);
  }
}

/** A plain loop, because `flatMap` would take a fifth of an edit's time. */
function tokensIn(scans: readonly Scan[]): readonly Token[] {
  if (scans.length === 1 && scans[0]) return scans[0].tokens;
  const all: Token[] = [];
  for (const { tokens } of scans) for (const token of tokens) all.push(token);
  return all;
}
