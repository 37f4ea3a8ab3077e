import type { Candidate, NameGroup, TypeFit } from '../candidate.js';
import { matcherFor } from './match.js';
import { promising } from './promising.js';
import type { Judge } from './relevance.js';
import { score } from './score.js';
import { shortlist } from './shortlist.js';

export interface Ranked {
  readonly candidate: Candidate;
  readonly match: number;
  /** Nothing while it is not worked out. The score is then the highest that any fit would give. */
  readonly fit: TypeFit | undefined;
  readonly score: number;
}

export interface Selection {
  readonly chosen: readonly Ranked[];
  readonly isIncomplete: boolean;
}

/** In a list of this many times the limit, only the candidates that may be among the best get their types. */
const LONG_LIST = 2;

/** The best `limit` candidates that match `prefix`. Those with equal scores keep the order of their providers. */
export function select(candidates: readonly Candidate[], prefix: string, judge: Judge, limit: number): Selection {
  const { expectation } = judge.context;
  const rankAs = (candidate: Candidate, match: number, fit: TypeFit | undefined): Ranked => {
    const relevance = judge.relevanceOf(candidate, prefix, match, fit ?? expectation.bestFit);
    return { candidate, match, fit, score: score(relevance) };
  };
  const rank: Rank = (candidate, match) => rankAs(candidate, match, expectation.fitOf(candidate));
  const estimate: Rank = (candidate, match) => rankAs(candidate, match, expectation.plainFitOf(candidate));
  const isLong = candidates.length > LONG_LIST * limit;
  const first = isLong ? estimate : rank;
  const { ranked, hasMore } = prefix
    ? matching(candidates, prefix, judge, limit, first)
    : untyped(candidates, judge, limit, first);
  if (isLong) settleBest(ranked, limit, rank);
  const expanded: Ranked[] = [];
  (prefix ? best(ranked, limit) : bestAndUnresolved(ranked, limit)).forEach((entry) => {
    const real = entry.candidate.expand?.();
    if (!real) expanded.push(entry);
    else expectation.withReferences(real).forEach((each) => expanded.push(rank(each, entry.match)));
  });
  expanded.sort((left, right) => right.score - left.score);
  const isIncomplete = hasMore || ranked.length > limit || expanded.length > limit;
  return { chosen: expanded.slice(0, limit), isIncomplete };
}

/** Replaces estimates, the highest first, until none is among the best. Those are then the best of the true scores too. */
function settleBest(ranked: Ranked[], limit: number, rank: Rank): void {
  for (let count = limit; best(ranked, limit).some(({ fit }) => !fit); count *= 2) {
    const highest = new Set(best(ranked, count));
    ranked.forEach((entry, index) => {
      if (!entry.fit && highest.has(entry)) ranked[index] = rank(entry.candidate, entry.match);
    });
  }
}

/** Only once it is resolved can a top-level name fit the expected type. With nothing typed there are few of them. */
function bestAndUnresolved(ranked: readonly Ranked[], limit: number): readonly Ranked[] {
  const highest = best(ranked, limit);
  if (highest === ranked) return ranked;
  const chosen = new Set(highest);
  return highest.concat(ranked.filter((entry) => entry.candidate.expand && !chosen.has(entry)));
}

interface Pool {
  readonly ranked: Ranked[];
  /** A longer prefix may bring candidates that are not among these. */
  readonly hasMore: boolean;
}

type Rank = (candidate: Candidate, match: number) => Ranked;

function matching(candidates: readonly Candidate[], prefix: string, judge: Judge, limit: number, rank: Rank): Pool {
  const matchOf = matcherFor(prefix);
  const ranked: Ranked[] = [];
  const rankMatch = (candidate: Candidate, accepts?: NameGroup['accepts']): Ranked | undefined => {
    const match = matchOf(candidate);
    return match > 0 && (accepts?.(candidate) ?? true) ? rank(candidate, match) : undefined;
  };
  const add = (entry: Ranked | undefined): unknown => entry && ranked.push(entry);
  for (let index = 0; index < candidates.length; index++) {
    const candidate = candidates[index] as Candidate;
    const { group } = candidate;
    if (!group) add(rankMatch(candidate));
    else {
      const rankName = (name: Candidate): Ranked | undefined => rankMatch(name, group.accepts);
      for (const names of [group.listed, group.withInitial(prefix.charAt(0).toLowerCase())])
        shortlist(names, prefix, judge, limit, rankName).forEach(add);
    }
  }
  return { ranked, hasMore: false };
}

/** With nothing typed, only the most promising of the top-level names are ranked. */
function untyped(candidates: readonly Candidate[], judge: Judge, limit: number, rank: Rank): Pool {
  const ranked: Ranked[] = [];
  const groups: NameGroup[] = [];
  for (let index = 0; index < candidates.length; index++) {
    const candidate = candidates[index] as Candidate;
    if (candidate.group) groups.push(candidate.group);
    else if (!candidate.needsPrefix) ranked.push(rank(candidate, 1));
  }
  const room = Math.max(limit >> 1, limit - ranked.length);
  const hasMore = ranked.length < candidates.length;
  if (groups.length > 0) promising(groups, judge, room).forEach((name) => ranked.push(rank(name, 1)));
  return { ranked, hasMore };
}

/** The `limit` highest, still in their order. Sorting bare numbers is several times faster than sorting entries. */
function best<Entry extends { readonly score: number }>(ranked: readonly Entry[], limit: number): readonly Entry[] {
  if (ranked.length <= limit) return ranked;
  const scores = new Float64Array(ranked.length);
  ranked.forEach((entry, index) => (scores[index] = entry.score));
  const top = scores.sort().subarray(ranked.length - limit);
  const lowest = top[0] ?? Infinity;
  let roomAtLowest = top.lastIndexOf(lowest) + 1;
  return ranked.filter((entry) => entry.score > lowest || (entry.score === lowest && roomAtLowest-- > 0));
}
