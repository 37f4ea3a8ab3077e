import { NONE } from '../../types/index.js';
import type { Tally, WordTallies } from '../api.js';
import type { Candidate, NameGroup } from '../candidate.js';
import { NameIndex } from './name-index.js';
import type { Judge } from './relevance.js';

const OWN_NAME_FACTOR = 4;

/** More than the uses of any word can come to. */
const CERTAIN = 2 ** 28;

/** A name's promise and its place among all names are sorted as one number. This is the room for the place. */
const PLACES = 2 ** 24;

/** How many times the room the names above a floor are, so that it serves the next places too. */
const FLOOR_MARGIN = 4;

/** For each workspace, a key that enough names were above. It only saves time: where too few are, all are sorted. */
const floors = new WeakMap<WordTallies, number>();

/**
 * The `room` top-level names that are likeliest before anything is typed, in their order: those that the cursor's place
 * speaks for, those that the workspace uses most, and then any.
 */
export function promising(groups: readonly NameGroup[], judge: Judge, room: number): Candidate[] {
  const floor = (judge.words && floors.get(judge.words)) ?? 0;
  return promisingAbove(floor, groups, judge, room);
}

function promisingAbove(floor: number, groups: readonly NameGroup[], judge: Judge, room: number): Candidate[] {
  const keys: number[] = [];
  const starts: number[] = [];
  let count = 0;
  for (const { listed } of groups) {
    addKeys(keys, listed, count, judge, floor);
    starts.push(count);
    count += listed.length;
  }
  const acceptedAt = (place: number): Candidate | undefined => {
    let index = groups.length - 1;
    while ((starts[index] as number) > place) index--;
    const { listed, accepts } = groups[index] as NameGroup;
    const candidate = listed[place - (starts[index] as number)] as Candidate;
    return accepts(candidate) ? candidate : undefined;
  };
  const sorted = new Float64Array(keys).sort();
  const best = new Map<number, Candidate | undefined>();
  const places: number[] = [];
  for (let index = sorted.length - 1; index >= 0 && places.length < room; index--) {
    const place = PLACES - 1 - ((sorted[index] as number) % PLACES);
    if (best.has(place)) continue;
    const candidate = acceptedAt(place);
    best.set(place, candidate);
    if (candidate) places.push(place);
  }
  if (floor > 0 && places.length < room) return promisingAbove(0, groups, judge, room);
  if (floor === 0 && judge.words)
    floors.set(judge.words, Math.min(sorted.at(-FLOOR_MARGIN * room) ?? 0, CERTAIN * PLACES));
  const chosen = places.sort((left, right) => left - right).map((place) => best.get(place) as Candidate);
  for (let place = 0; place < count && chosen.length < room; place++) {
    const candidate = best.has(place) ? undefined : acceptedAt(place);
    if (candidate) chosen.push(candidate);
  }
  return chosen;
}

/** Adds a key for each name whose promise reaches the floor. One that is nearby or expected may get several. */
function addKeys(keys: number[], listed: readonly Candidate[], start: number, judge: Judge, floor: number): void {
  const { words, isMember, nearby } = judge;
  const index = NameIndex.of(listed, words);
  const last = PLACES - 1 - start;
  const { tallies } = index;
  for (let place = 0; place < tallies.length; place++) {
    const tally = tallies[place] as Tally;
    const uses = isMember ? tally.asMember : tally.asName;
    if (uses === 0 || uses * OWN_NAME_FACTOR * PLACES + last - place < floor) continue;
    const { word, isSystem } = listed[place] as Candidate;
    const key = (nearby.has(word) ? CERTAIN : isSystem ? uses : uses * OWN_NAME_FACTOR) * PLACES + last - place;
    if (key >= floor) keys.push(key);
  }
  // The floor has passed over nearby names that are seldom used.
  for (const word of floor > 0 ? nearby.keys() : NONE) {
    for (const place of index.placesOf(word.toLowerCase())) {
      const uses = index.usesAt(place, isMember);
      if (uses && (listed[place] as Candidate).word === word) keys.push(CERTAIN * PLACES + last - place);
    }
  }
  const { expectation } = judge.context;
  for (const word of expectation.mentionedWords) {
    for (const place of index.placesOf(word)) {
      if (expectation.mentions(listed[place] as Candidate)) keys.push(CERTAIN * PLACES + last - place);
    }
  }
}
