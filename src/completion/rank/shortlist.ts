import type { Candidate } from '../candidate.js';
import { matcherFor } from './match.js';
import { NameIndex, type Standings } from './name-index.js';
import type { Judge } from './relevance.js';
import { score } from './score.js';

/** Up to this many times the limit, ranking all matches is as quick as choosing among them. */
const FEW = 2;

/** While a top-level signature is typed, each list serves one request, and is not worth an index. */
const searched = new WeakSet<readonly Candidate[]>();

/**
 * Ranks some of a group's names, and gives them in their order. Among them are the `limit` best that match the prefix,
 * and one more if there is one. So a module with thousands of names costs little more than a small one, and gives the
 * same answer as if all were ranked. `rank` gives nothing for a name that does not match, or cannot be used.
 */
export function shortlist<Entry extends { readonly score: number }>(
  names: readonly Candidate[],
  prefix: string,
  judge: Judge,
  limit: number,
  rank: (name: Candidate) => Entry | undefined,
): (Entry | undefined)[] {
  if (names.length <= FEW * limit || !searched.has(names)) {
    searched.add(names);
    return names.map(rank);
  }
  const index = NameIndex.of(names, judge.words);
  const rankAt = (place: number): Entry | undefined => rank(names[place] as Candidate);
  const matches = index.matches(prefix, FEW * limit);
  if (matches.places.length <= FEW * limit || judge.wantsKind) return matches.places.map(rankAt);
  let { standings } = matches;
  let recounted = standings?.isMember === judge.isMember ? recountedIn(standings, index) : undefined;
  if (!standings || !recounted || recounted.length > limit) {
    standings = matches.standings = standingsOf(matches.places, index, prefix, judge);
    recounted = [];
  }
  const entries = new Map<number, Entry>();
  const take = (place: number): Entry | undefined => {
    const entry = entries.get(place) ?? rankAt(place);
    if (entry) entries.set(place, entry);
    return entry;
  };
  recounted.forEach(take);
  favouredIn(matches.places, index, judge).forEach(take);
  // Those aside, no name can pass one that stood above it and has kept its score.
  const { places, scores } = standings;
  for (let at = 0, kept = 0; at < places.length && kept <= limit; at++) {
    const entry = take(places[at] as number);
    if (entry && entry.score >= (scores[at] as number)) kept++;
  }
  return [...entries.keys()].sort((left, right) => left - right).map((place) => entries.get(place));
}

function standingsOf(matching: readonly number[], index: NameIndex, prefix: string, judge: Judge): Standings {
  const { isMember } = judge;
  const matchOf = matcherFor(prefix);
  const entries = matching.map((place) => {
    const name = index.names[place] as Candidate;
    return { place, score: score(judge.relevanceAnywhere(name, prefix, matchOf(name))) };
  });
  entries.sort((left, right) => right.score - left.score);
  const places = entries.map(({ place }) => place);
  const uses = places.map((place) => index.usesAt(place, isMember));
  return { isMember, places, uses, scores: entries.map((entry) => entry.score) };
}

/** The names that edits have given more uses, or fewer. */
function recountedIn({ places, uses, isMember }: Standings, index: NameIndex): number[] {
  const recounted: number[] = [];
  for (let rank = 0; rank < places.length; rank++) {
    const place = places[rank] as number;
    if (index.usesAt(place, isMember) !== uses[rank]) recounted.push(place);
  }
  return recounted;
}

/** At least the matches that the cursor's place speaks for. */
function favouredIn(matching: readonly number[], index: NameIndex, judge: Judge): number[] {
  const { expectation } = judge.context;
  const favoured = judge.wantsNamePart
    ? matching.filter((place) => judge.nameFitOf(index.names[place] as Candidate) !== 'none')
    : [];
  const add = (folded: string): void => index.placesOf(folded).forEach((place) => favoured.push(place));
  expectation.mentionedWords.forEach(add);
  judge.nearby.forEach((_, word) => add(word.toLowerCase()));
  return favoured;
}
