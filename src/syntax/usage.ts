import type { Token } from './token.js';
import { withoutBackticks } from './words.js';

export type UsageListener = (word: string, isMember: boolean, change: number) => void;

/** A name in backticks may hold a space. */
const SEPARATOR = '\n';

/** The joined words, and their counts: a small fraction of the memory of a map. */
type PackedCounts = readonly [words: string, counts: readonly number[]];
export type PackedUsage = readonly [members: PackedCounts, names: PackedCounts];

export function forEachUse([members, names]: PackedUsage, listener: UsageListener): void {
  const tell = ([words, counts]: PackedCounts, isMember: boolean): void => {
    const split = words.split(SEPARATOR);
    for (let index = 0; index < counts.length; index++)
      listener(split[index] as string, isMember, counts[index] as number);
  };
  tell(members, true);
  tell(names, false);
}

/** How often each identifier is written in code: after a dot, and elsewhere. */
export class UsageCounts {
  private readonly members = new Map<string, number>();
  private readonly names = new Map<string, number>();

  constructor(packed?: PackedUsage) {
    if (packed) forEachUse(packed, (word, isMember, count) => (isMember ? this.members : this.names).set(word, count));
  }

  add(tokens: readonly Token[]): void {
    this.count(tokens, 0, tokens.length, 1);
  }

  /** Counts only what lies between the first and the last token that differ. */
  replace(old: readonly Token[], tokens: readonly Token[], listener: UsageListener | undefined): void {
    const shorter = Math.min(old.length, tokens.length);
    const head = countAlike(old, 0, tokens, 0, 1, shorter);
    let tail = countAlike(old, old.length - 1, tokens, tokens.length - 1, -1, shorter - head);
    // A word counts by the token before it too.
    if (tail > 0) tail--;
    this.count(tokens, head, tokens.length - tail, 1, listener);
    this.count(old, head, old.length - tail, -1, listener);
  }

  pack(): PackedUsage {
    const pack = (counts: Map<string, number>): PackedCounts => [
      [...counts.keys()].join(SEPARATOR),
      [...counts.values()],
    ];
    return [pack(this.members), pack(this.names)];
  }

  private count(tokens: readonly Token[], start: number, end: number, change: number, listener?: UsageListener): void {
    for (let index = start; index < end; index++) {
      const token = tokens[index] as Token;
      if (token.kind !== 'word') continue;
      const word = withoutBackticks(token.text);
      const isMember = token.gap === '' && index > 0 && (tokens[index - 1] as Token).text === '.';
      const counts = isMember ? this.members : this.names;
      const count = (counts.get(word) ?? 0) + change;
      if (count > 0) counts.set(word, count);
      else counts.delete(word);
      listener?.(word, isMember, change);
    }
  }
}

/** How many tokens are the same in both lists, going by `step` from an index of each. */
function countAlike(
  a: readonly Token[],
  aIndex: number,
  b: readonly Token[],
  bIndex: number,
  step: number,
  limit: number,
): number {
  let count = 0;
  for (; count < limit; count++, aIndex += step, bIndex += step) {
    const one = a[aIndex] as Token;
    const other = b[bIndex] as Token;
    if (one.text !== other.text || one.kind !== other.kind || one.gap !== other.gap) break;
  }
  return count;
}
