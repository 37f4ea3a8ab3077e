import type { Cursor, Declaration, Focus, Outline, SourceFile, Span } from '../ast/index.js';
import type { Conditions } from '../syntax/conditions.js';
import type { SwiftParser } from '../syntax/parser.js';

/** Zero-based, in UTF-16 units. */
export interface Position {
  readonly line: number;
  readonly character: number;
}

/** Plain JSON. It holds for one text and one set of conditions. One of another version or text is ignored. */
export interface Snapshot {
  readonly version: number;
}

export interface DocumentOptions {
  readonly conditions?: Conditions;
  readonly stored?: Snapshot;
}

/** In offsets of the file. */
export interface DeclarationLocation {
  readonly range: Span;
  readonly nameRange: Span;
  /** The doc comment without its markers. */
  readonly documentation?: string;
}

/** How often each identifier is written: after a dot, and elsewhere. */
export interface WordUsage {
  readonly members: ReadonlyMap<string, number>;
  readonly names: ReadonlyMap<string, number>;
}

export type UsageListener = (word: string, isMember: boolean, change: number) => void;

/** Thrown by the constructor and by `edit`, which then changes nothing. */
export class LimitError extends Error {}

/** A member that was left out for passing a limit. */
export interface Refusal {
  readonly range: Span;
  readonly reason: string;
}

export declare class SourceDocument implements SourceFile {
  constructor(parser: SwiftParser, text: string, options?: DocumentOptions);
  /** Joins the whole text: keep it off the path of a request. */
  readonly text: string;
  readonly length: number;
  readonly lineCount: number;
  /** Brought up to date when read. It is the same array for as long as no declaration changes. */
  readonly outline: Outline;
  readonly usage: WordUsage;
  /** Told of each change to `usage` that an edit makes. */
  onUsageChange: UsageListener | undefined;
  readonly refusals: readonly Refusal[];
  edit(start: number, end: number, newText: string): void;
  replaceText(text: string): void;
  /** Clamped, and as cheap as the slice is short. */
  slice(start: number, end: number): string;
  offsetAt(position: Position): number;
  positionAt(offset: number): Position;
  expand(declaration: Declaration): Declaration | undefined;
  cursorAt(offset: number, options?: { readonly atBoundary?: boolean }): Cursor;
  focusAt(offset: number): Focus | undefined;
  /** The focus of every member, type header and top-level statement, in source order. */
  focuses(): Iterable<Focus>;
  /** Where a span lies in the file. `origin` is a focus or a result of `expand`, from after the last edit. */
  rangeOf(origin: Focus | Declaration, span: Span): Span | undefined;
  /** For a declaration of the current outline. */
  locate(declaration: Declaration): DeclarationLocation | undefined;
  /** How many members have syntax errors. It parses every body. */
  countErrors(): number;
  snapshot(): Snapshot;
  dispose(): void;
}
