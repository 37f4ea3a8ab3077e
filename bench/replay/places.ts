import { createHash } from 'node:crypto';
import type { Position } from '../../src/ide/api.js';
import type { Files } from '../lsp/folder.js';
import { mask, restOfLine, type Word, type WordKind, wordsIn } from './words.js';

/** The places lie in so many files, so that few requests are the first in their file. */
const FILES = 15;
/** Files with fewer words are taken only if there are no others. */
const MIN_WORDS = 60;
const QUOTA: Readonly<Record<WordKind, number>> = { member: 120, implicit: 40, label: 40, name: 70 };

/** What is removed: the word, the rest of its line but for the closing brackets, or those too. */
export type Mode = 'word' | 'line' | 'unclosed';

export interface Place extends Word {
  readonly file: string;
  readonly mode: Mode;
  /** The text from `offset` to here is replaced by `kept`. */
  readonly end: number;
  readonly kept: string;
}

/** Some of the items, by the digests of their keys: random, but the same each time. */
function pick<Item>(items: readonly Item[], count: number, keyOf: (item: Item) => string): Item[] {
  return items
    .map((item) => ({ item, digest: createHash('sha1').update(keyOf(item)).digest('hex') }))
    .sort((a, b) => (a.digest < b.digest ? -1 : 1))
    .slice(0, count)
    .map(({ item }) => item);
}

/** The same places for the same files, in file order, with the modes in turn. `every` thins them out. */
export function samplePlaces(files: Files, every = 1): Place[] {
  const scanned = [...files].map(([file, text]) => {
    const masked = mask(text);
    return { file, words: wordsIn(masked).map((word) => ({ ...word, file, masked })) };
  });
  const long = scanned.filter(({ words }) => words.length >= MIN_WORDS);
  const usable = long.length ? long : scanned.filter(({ words }) => words.length);
  const pool = pick(usable, FILES, ({ file }) => file).flatMap(({ words }) => words);
  const chosen = Object.entries(QUOTA).flatMap(([kind, count]) => {
    const ofKind = pool.filter((word) => word.kind === kind);
    return pick(ofKind, count, ({ file, offset }) => `${file}:${offset}`);
  });
  chosen.sort((a, b) => (a.file === b.file ? a.offset - b.offset : a.file < b.file ? -1 : 1));
  const thinned = chosen.filter((_, index) => index % every === 0);
  return thinned.map(({ masked, ...word }, index): Place => {
    if (index % 3 === 0) return { ...word, mode: 'word', end: word.offset + word.word.length, kept: '' };
    const { end, closers } = restOfLine(masked, word.offset);
    return index % 3 === 1
      ? { ...word, mode: 'line', end, kept: closers }
      : { ...word, mode: 'unclosed', end, kept: '' };
  });
}

export function positionIn(text: string, offset: number): Position {
  let [line, lineStart] = [0, 0];
  for (let end; (end = text.indexOf('\n', lineStart)) >= 0 && end < offset; lineStart = end + 1) line++;
  return { line, character: offset - lineStart };
}
