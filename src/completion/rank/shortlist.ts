import type { Tally, WordTallies } from '../api.js';
import type { Candidate, NameGroup } from '../candidate.js';
import { lettersOf, matcherFor } from './match.js';
import { PUBLIC_WORDS } from './public-counts.js';
import { doublings } from './relevance.js';
import type { RelevanceContext } from './relevance.js';
import { MATCH } from './score.js';

/*
 * The imports of a file bring thousands of top-level names, too many to score at each key. One pass gives each name
 * that matches a rough priority, from a few numbers that are kept beside its list, and keeps the highest. Only those
 * are scored.
 */

/** The terms of a priority, beside the match and the doublings of the workspace's uses. */
const PUBLIC_USES = 0.5;
const FROM_SOURCE = 3;
const RARE = -2;
/** The place speaks for the name: it is written nearby, follows such a place in public code, or is what is expected. */
const FAVOURED = 12;

/** Names that are kept in case the place cannot use some of those above them. */
const SPARE = 16;

export interface Match {
  readonly candidate: Candidate;
  readonly match: number;
}

interface Entry extends Match {
  readonly group: NameGroup;
  readonly priority: number;
  /** Among all names of the pass. It breaks ties, and gives the result its order. */
  readonly position: number;
}

/** For each name of a list, what is the same at every cursor. */
interface NameIndex {
  readonly words: WordTallies | undefined;
  readonly letters: Int32Array;
  readonly priors: Float32Array;
  readonly isPublic: Uint8Array;
  readonly tallies: readonly (Tally | undefined)[];
}

const indexes = new WeakMap<readonly Candidate[], NameIndex>();

/** The `room` names of the groups that are likeliest to rank high, in their order. */
export function shortlist(
  groups: readonly NameGroup[],
  prefix: string,
  relevance: RelevanceContext,
  room: number,
): Match[] {
  // Whether the place can use a name may take resolving it, so that is asked only of the highest.
  for (let count = room + SPARE; ; count *= 4) {
    const entries = highestMatches(groups, prefix, relevance, count);
    const accepted: Entry[] = [];
    for (let index = 0; index < entries.length && accepted.length < room; index++) {
      const entry = entries[index] as Entry;
      if (entry.group.accepts(entry.candidate)) accepted.push(entry);
    }
    if (accepted.length < room && entries.length >= count) continue;
    const chosen: Match[] = accepted.sort((left, right) => left.position - right.position);
    return prefix ? chosen : chosen.concat(heldBackNearby(groups, relevance));
  }
}

/** The `count` matches of the highest priority, the highest first. */
function highestMatches(
  groups: readonly NameGroup[],
  prefix: string,
  relevance: RelevanceContext,
  count: number,
): Entry[] {
  const { isMember, nearby, publicUse, context } = relevance;
  const matchOf = matcherFor(prefix);
  const typedLetters = lettersOf(prefix);
  const expectedLetters = context.expectation.names.map(lettersOf);
  const asksEveryName = (prefix !== '' && expectedLetters.length > 0) || context.position === 'thrownType';
  const isExpected = (name: Candidate): boolean =>
    context.expectation.mentions(name) ||
    (prefix !== '' && relevance.nameFitOf(name) !== 'none') ||
    relevance.isThrowable(name);
  const followsCue = ({ word }: Candidate): boolean =>
    publicUse.after.counts.has(word) || publicUse.inside.counts.has(word) || publicUse.line.counts.has(word);
  let kept: Entry[] = [];
  let [lowest, position] = [-Infinity, 0];
  for (const group of groups) {
    for (const names of prefix ? [group.listed, group.withInitial(prefix.charAt(0).toLowerCase())] : [group.listed]) {
      const { letters, priors, isPublic, tallies } = indexOf(names, relevance.words);
      for (let index = 0; index < names.length; index++, position++) {
        const ownLetters = letters[index] as number;
        if ((ownLetters & typedLetters) !== typedLetters) continue;
        const candidate = names[index] as Candidate;
        const match = prefix ? matchOf(candidate) : 1;
        if (match === 0) continue;
        const tally = tallies[index];
        const uses = !tally ? 0 : isMember ? tally.asMember : tally.asName;
        const plain = MATCH * match + (priors[index] as number) + doublings(uses);
        if (plain + FAVOURED <= lowest) continue;
        const isFavoured =
          (uses > 0 && nearby.uses.has(candidate.word)) ||
          (isPublic[index] === 1 && followsCue(candidate)) ||
          ((asksEveryName || expectedLetters.includes(ownLetters)) && isExpected(candidate));
        const priority = isFavoured ? plain + FAVOURED : plain;
        if (priority <= lowest) continue;
        kept.push({ candidate, match, group, priority, position });
        if (kept.length < 2 * count) continue;
        kept = highest(kept, count);
        lowest = kept.at(-1)?.priority ?? Infinity;
      }
    }
  }
  return highest(kept, count);
}

/** Names from C wait for a letter, unless the code nearby uses them. */
function heldBackNearby(groups: readonly NameGroup[], { nearby }: RelevanceContext): Match[] {
  const found: Match[] = [];
  for (const { heldBack, accepts } of groups) {
    if (!heldBack) continue;
    nearby.uses.forEach(({ count }, word) => {
      if (count > 0)
        for (const candidate of heldBack(word)) if (accepts(candidate)) found.push({ candidate, match: 1 });
    });
  }
  return found;
}

function highest(entries: Entry[], count: number): Entry[] {
  return entries
    .sort((left, right) => right.priority - left.priority || left.position - right.position)
    .slice(0, count);
}

function indexOf(names: readonly Candidate[], words: WordTallies | undefined): NameIndex {
  let index = indexes.get(names);
  if (index && index.words === words) return index;
  const publicNames = PUBLIC_WORDS.row('any name');
  index = {
    words,
    letters: new Int32Array(names.length),
    priors: new Float32Array(names.length),
    isPublic: new Uint8Array(names.length),
    tallies: names.map(({ word }) => words?.tallyOf(word)),
  };
  for (let at = 0; at < names.length; at++) {
    const { word, letters, isSystem, likelihood } = names[at] as Candidate;
    const publicUses = publicNames.uses(word);
    index.letters[at] = letters;
    index.priors[at] = (isSystem ? PUBLIC_USES * publicUses : FROM_SOURCE) + (likelihood === 'rare' ? RARE : 0);
    index.isPublic[at] = publicUses > 0 ? 1 : 0;
  }
  indexes.set(names, index);
  return index;
}
