import { isOrdinaryName, placeOfBodyWord } from '../syntax/body-word.js';
import type { TextBuffer } from '../syntax/text-buffer.js';
import { wordAt } from './cursor/word.js';
import type { Piece, Pieces } from './pieces.js';

/** A word in a body, whose piece stays as it is while the word is an ordinary name. */
export interface BodyWord {
  readonly piece: Piece;
  readonly start: number;
  readonly text: string;
  readonly isMember: boolean;
}

/** Follows the typing of one word in a body, at a cost that the body's length does not change. */
export class Typing {
  private word: BodyWord | undefined;

  constructor(
    private readonly buffer: TextBuffer,
    private readonly pieces: Pieces,
  ) {}

  /** To be called before each edit. It gives the word as it is and as it will be, if the edit changes nothing else. */
  follow(start: number, end: number, text: string): { readonly old: BodyWord; readonly text: string } | undefined {
    const last = this.word;
    this.word = undefined;
    if (!/^\w*$/.test(text)) return undefined;
    const old = last && start >= last.start && start <= last.start + last.text.length ? last : this.find(start, text);
    if (!old || end > old.start + old.text.length) return undefined;
    const typed = old.text.slice(0, start - old.start) + text + old.text.slice(end - old.start);
    if (!isOrdinaryName(typed)) return undefined;
    this.word = { piece: old.piece, start: old.start, text: typed, isMember: old.isMember };
    return { old, text: typed };
  }

  private find(offset: number, inserted: string): BodyWord | undefined {
    if (inserted === '') return undefined;
    const { start, end, before, after } = wordAt(this.buffer, offset, false);
    const piece = this.pieces.aloneAt(start, end);
    if (!piece || piece.isRefused) return undefined;
    const text = this.buffer.slice(start, end);
    const word = { text, start: start - this.pieces.startOf(piece), before, after };
    const place = placeOfBodyWord(this.pieces.keepScanOf(piece), word);
    return place && { piece, start, text, isMember: place === 'member' };
  }
}
