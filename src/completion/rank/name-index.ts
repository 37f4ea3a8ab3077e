import { NONE } from '../../types/index.js';
import type { Tally, WordTallies } from '../api.js';
import type { Candidate } from '../candidate.js';
import { matcherFor } from './match.js';

/** The matches that are kept may be this many times the names, all prefixes together. */
const KEPT_MATCHES = 8;

/** The names that match one prefix. */
export interface Matches {
  readonly places: readonly number[];
  /** Kept by `shortlist`. */
  standings: Standings | undefined;
}

/** The matches from the best down, by the score that each has wherever nothing speaks for or against it. */
export interface Standings {
  readonly isMember: boolean;
  readonly places: readonly number[];
  readonly scores: readonly number[];
  /** Those that the scores were made with. */
  readonly uses: readonly number[];
}

const indexes = new WeakMap<readonly Candidate[], NameIndex>();

/** What spares a request from looking at each of thousands of names. A name is known by its place in the list. */
export class NameIndex {
  private knownTallies: readonly Tally[] | undefined = undefined;
  private byWord: Map<string, number[]> | undefined = undefined;
  private readonly byPrefix = new Map<string, Matches>();
  private matchCount = 0;

  private constructor(
    readonly names: readonly Candidate[],
    private readonly words: WordTallies | undefined,
  ) {}

  static of(names: readonly Candidate[], words: WordTallies | undefined): NameIndex {
    let index = indexes.get(names);
    if (!index || index.words !== words) indexes.set(names, (index = new NameIndex(names, words)));
    return index;
  }

  /** None if the workspace's words are not counted. */
  get tallies(): readonly Tally[] {
    const { names, words } = this;
    return (this.knownTallies ??= words ? names.map(({ word }) => words.tallyOf(word)) : NONE);
  }

  usesAt(place: number, isMember: boolean): number {
    const tally = this.tallies[place];
    return !tally ? 0 : isMember ? tally.asMember : tally.asName;
  }

  /** For a word in lower case. */
  placesOf(folded: string): readonly number[] {
    return (this.byWord ??= placesByWord(this.names)).get(folded) ?? NONE;
  }

  /** Each letter narrows the matches of those before it. It may stop early, once no more than `few` are left. */
  matches(prefix: string, few: number): Matches {
    if (this.matchCount > KEPT_MATCHES * this.names.length) {
      this.byPrefix.clear();
      this.matchCount = 0;
    }
    let found = this.narrowed(undefined, prefix.charAt(0));
    for (let length = 2; length <= prefix.length && found.places.length > few; length++)
      found = this.narrowed(found, prefix.slice(0, length));
    return found;
  }

  private narrowed(wider: Matches | undefined, prefix: string): Matches {
    let found = this.byPrefix.get(prefix);
    if (found) return found;
    const { names } = this;
    const matchOf = matcherFor(prefix);
    const places: number[] = [];
    for (let index = 0, { length } = wider?.places ?? names; index < length; index++) {
      const place = wider ? (wider.places[index] as number) : index;
      if (matchOf(names[place] as Candidate) > 0) places.push(place);
    }
    this.byPrefix.set(prefix, (found = { places, standings: undefined }));
    this.matchCount += places.length + 1;
    return found;
  }
}

function placesByWord(names: readonly Candidate[]): Map<string, number[]> {
  const places = new Map<string, number[]>();
  names.forEach(({ foldedWord }, place) => places.get(foldedWord)?.push(place) ?? places.set(foldedWord, [place]));
  return places;
}
