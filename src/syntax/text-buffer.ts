import { CARRIAGE_RETURN, isLineBreak, LINE_FEED } from './characters.js';
import { Sequence, type Placed } from './sequence.js';

/** Zero-based, in UTF-16 units. */
export interface Position {
  readonly line: number;
  readonly character: number;
}

const CHUNK_LENGTH = 1024;
const LINE_BREAK = /\r\n?|\n/g;

interface Chunk extends Placed {
  text: string;
  /** Where the lines that start in it, or right after it, start. */
  lineStarts: readonly number[];
}

/** The chunks by their length, and beside each its count of line breaks. No `\r\n` is split between two. */
interface Chunks {
  readonly texts: Sequence<Chunk>;
  readonly lines: Sequence<Placed>;
}

/** Text in which an edit, a slice and a position cost the same at any length. It is cut into chunks when first needed. */
export class TextBuffer {
  private chunked: Chunks | undefined;
  /** The text in one string, for as long as it is not edited. */
  private whole: string | undefined;

  constructor(text: string) {
    this.whole = text;
  }

  get length(): number {
    return this.whole?.length ?? this.chunks.texts.length;
  }

  get lineCount(): number {
    return this.chunks.lines.length + 1;
  }

  get text(): string {
    return (this.whole ??= this.slice(0, this.length));
  }

  private get chunks(): Chunks {
    if (!this.chunked) {
      this.chunked = { texts: new Sequence(), lines: new Sequence() };
      this.replaceChunks(0, 0, this.whole ?? '');
    }
    return this.chunked;
  }

  clamp(offset: number): number {
    return Math.min(Math.max(Math.trunc(offset) || 0, 0), this.length);
  }

  slice(start: number, end: number): string {
    start = this.clamp(start);
    end = this.clamp(end);
    if (this.whole !== undefined) return this.whole.slice(start, end);
    const { texts } = this.chunks;
    let text = '';
    for (let index = texts.indexAt(start), at = start; at < end; index++) {
      const chunk = texts.at(index) as Chunk;
      const chunkStart = texts.startOf(chunk);
      const part = chunk.text.slice(at - chunkStart, end - chunkStart);
      text = at === start ? part : text + part;
      at = chunkStart + chunk.length;
    }
    return text;
  }

  replace(start: number, end: number, text: string): void {
    const { texts } = this.chunks;
    // With the characters on both sides, in case a `\r` and a `\n` come to meet.
    const first = texts.indexAt(start - 1);
    const last = texts.indexAt(end);
    const from = texts.startOf(texts.at(first) as Chunk);
    const lastChunk = texts.at(last) as Chunk;
    if (first === last && this.replaceInChunk(first, start - from, end - from, text)) return;
    const joined = [this.slice(from, start), text, this.slice(end, texts.startOf(lastChunk) + lastChunk.length)].join(
      '',
    );
    this.whole = undefined;
    this.replaceChunks(first, last - first + 1, joined);
  }

  /** The commonest edit, which stays in its chunk and leaves the line breaks as they are. */
  private replaceInChunk(index: number, start: number, end: number, text: string): boolean {
    const { texts } = this.chunks;
    const chunk = texts.at(index) as Chunk;
    const old = chunk.text;
    const shift = text.length - (end - start);
    if (start === 0 || old.length + shift >= 2 * CHUNK_LENGTH || old.charCodeAt(start - 1) === CARRIAGE_RETURN)
      return false;
    if (/[\r\n]/.test(old.slice(start, end) + text)) return false;
    chunk.text = old.slice(0, start) + text + old.slice(end);
    chunk.lineStarts = chunk.lineStarts.map((lineStart) => (lineStart > start ? lineStart + shift : lineStart));
    texts.resize(chunk, chunk.text.length);
    this.whole = undefined;
    return true;
  }

  private replaceChunks(index: number, count: number, text: string): void {
    const chunks: Chunk[] = [];
    for (let start = 0; start < text.length || chunks.length === 0;) {
      let end = text.length - start < 2 * CHUNK_LENGTH ? text.length : start + CHUNK_LENGTH;
      if (text.charCodeAt(end - 1) === CARRIAGE_RETURN && text.charCodeAt(end) === LINE_FEED) end++;
      chunks.push(chunkOf(text.slice(start, end)));
      start = end;
    }
    const { texts, lines } = this.chunks;
    texts.splice(index, count, chunks);
    lines.splice(
      index,
      count,
      chunks.map(({ lineStarts }) => ({ length: lineStarts.length, run: undefined, place: 0 })),
    );
  }

  /** A line past the last gives the end of the text, and a character past the last gives the end of its line. */
  offsetAt({ line, character }: Position): number {
    if (!(line >= 0)) return 0;
    if (line >= this.lineCount) return this.length;
    const start = this.startOfLine(Math.trunc(line));
    let end = this.length;
    if (line + 1 < this.lineCount) {
      end = this.startOfLine(Math.trunc(line) + 1) - 1;
      if (end > start && isLineBreak(this.slice(end - 1, end).charCodeAt(0))) end--;
    }
    return Math.min(start + Math.max(Math.trunc(character) || 0, 0), end);
  }

  positionAt(offset: number): Position {
    offset = this.clamp(offset);
    const { texts, lines } = this.chunks;
    const index = texts.indexAt(offset);
    const chunk = texts.at(index) as Chunk;
    const within = offset - texts.startOf(chunk);
    const line =
      lines.startOf(lines.at(index) as Placed) + chunk.lineStarts.findLastIndex((start) => start <= within) + 1;
    return { line, character: offset - this.startOfLine(line) };
  }

  private startOfLine(line: number): number {
    if (line === 0) return 0;
    const { texts, lines } = this.chunks;
    const index = lines.indexAt(line - 1);
    const chunk = texts.at(index) as Chunk;
    return texts.startOf(chunk) + (chunk.lineStarts[line - 1 - lines.startOf(lines.at(index) as Placed)] ?? 0);
  }
}

function chunkOf(text: string): Chunk {
  const lineStarts: number[] = [];
  for (LINE_BREAK.lastIndex = 0; LINE_BREAK.test(text);) lineStarts.push(LINE_BREAK.lastIndex);
  return { text, lineStarts, length: text.length, run: undefined, place: 0 };
}

/** The smallest single edit that turns one text into the other. */
export function differenceOf(old: string, text: string): { start: number; end: number; text: string } {
  const shorter = Math.min(old.length, text.length);
  const start = longestRun(shorter, (from, to) => old.slice(from, to) === text.slice(from, to));
  const fromEnd = (whole: string, from: number, to: number): string =>
    whole.slice(whole.length - to, whole.length - from);
  const kept = longestRun(shorter - start, (from, to) => fromEnd(old, from, to) === fromEnd(text, from, to));
  return { start, end: old.length - kept, text: text.slice(start, text.length - kept) };
}

/** Compares in blocks, which is many times faster than by character. */
function longestRun(limit: number, isEqual: (from: number, to: number) => boolean): number {
  let length = 0;
  for (let step = CHUNK_LENGTH; step >= 1; step >>= 1) {
    while (length + step <= limit && isEqual(length, length + step)) length += step;
  }
  return length;
}
