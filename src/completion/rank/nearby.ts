import type { Usage } from '../api.js';
import { anchorOf, cuesAt, followsDot, KEYWORDS, lineStartOf, openerBefore } from './cues.js';
import type { Cues } from './cues.js';
import { isWord, NEWLINE, tokensAround } from './tokens.js';
import type { TokenWindow } from './tokens.js';

/*
 * Code repeats itself, so the best guess for a word is one that nearby code has in a place like the cursor's. Each use
 * of a word is compared with the cursor's place by the tokens before it and after it. Members (words after a dot) and
 * other names are kept apart, since `count` and `.count` are seldom the same thing.
 */

const TOKENS_BEFORE = 900;
const TOKENS_AFTER = 250;
/** Longer runs of equal tokens say no more. */
const MAX_MATCH_BEFORE = 10;
const MAX_MATCH_AFTER = 4;
/** At this many tokens, a use counts half as close. */
const HALF_CLOSE_DISTANCE = 40;
/** What is already written says more than what follows. */
const AFTER_DISTANCE_FACTOR = 2;
const INTRODUCERS: ReadonlySet<string> = new Set('let var func for struct class enum actor protocol'.split(' '));

/** How the code around the cursor uses one word. */
export class NearbyUse {
  count = 0;
  /** Of the nearest use before the cursor, from 0 (none) to 1. */
  closenessBefore = 0;
  /** Of its nearest declaration, or use as a member where a name is asked for, or the other way round. */
  closenessOfMention = 0;
  /** The most tokens before one of its uses that are those before the cursor, and the same for the tokens after. */
  matchBefore = 0;
  matchAfter = 0;
  /** The sum of its uses, each weighed by how close it is and how long its match. */
  similarity = 0;
  /** The sum of its uses that follow the same word as the cursor, each weighed by how close it is. */
  afterSameWord = 0;
  /** A line in the same brackets begins as the cursor's does, and goes on with this word. */
  isInEarlierLine = false;
  /** Such a line assigns to it. */
  isAssigned = false;
  isInLine = false;
  /** Its last mention before the cursor declares it. */
  isUnused = false;
}

export interface Nearby {
  readonly cues: Cues;
  readonly uses: ReadonlyMap<string, NearbyUse>;
  /** The sums over all words of the fields of these names. */
  readonly similarity: number;
  readonly afterSameWord: number;
  /** The words before the cursor in its line. */
  readonly lineWords: readonly string[];
  /** The token after the cursor. */
  readonly next: string;
}

/** The texts stay the same while a word is typed. */
let last: { textBefore: string; textAfter: string; nearby: Nearby } | undefined;

export function nearbyCode(usage: Usage | undefined): Nearby {
  const { textBefore = '', textAfter = '' } = usage ?? {};
  if (last?.textBefore !== textBefore || last.textAfter !== textAfter) {
    last = { textBefore, textAfter, nearby: read(tokensAround(textBefore, textAfter, TOKENS_BEFORE, TOKENS_AFTER)) };
  }
  return last.nearby;
}

function read({ tokens, cursor }: TokenWindow): Nearby {
  const uses = new Map<string, NearbyUse>();
  const isMember = followsDot(tokens, cursor);
  const anchor = anchorOf(tokens, cursor);
  const lineStart = lineStartOf(tokens, cursor);
  const opener = openerBefore(tokens, cursor);
  // What stands before a brace on the same line is another statement.
  const statementStart = tokens[opener] === '{' ? Math.max(lineStart, opener) : lineStart;
  const lineWords: string[] = [];
  const before = tokens[cursor - 1];
  const after = tokens[cursor] === NEWLINE ? undefined : tokens[cursor];
  let [allSimilarity, allAfterSameWord] = [0, 0];
  for (let index = 0; index < tokens.length; index++) {
    const word = tokens[index];
    if (!isWord(word)) continue;
    const previous = index > 0 ? tokens[index - 1] : undefined;
    const next = tokens[index + 1];
    const isDeclared = previous !== undefined && INTRODUCERS.has(previous) && !KEYWORDS.has(word) && index !== cursor;
    let use = uses.get(word);
    if (!use) uses.set(word, (use = new NearbyUse()));
    const isBefore = index < cursor;
    const distance = isBefore ? cursor - index : (index - cursor + 1) * AFTER_DISTANCE_FACTOR;
    const closeness = 1 / (1 + distance / HALF_CLOSE_DISTANCE);
    if (isBefore && index >= statementStart) {
      lineWords.push(word);
      use.isInLine = true;
    }
    if (isBefore) use.isUnused = isDeclared || next === ':';
    if (isDeclared || (previous === '.' && followsDot(tokens, index)) !== isMember) {
      use.closenessOfMention = Math.max(use.closenessOfMention, closeness);
      continue;
    }
    use.count++;
    if (isBefore) use.closenessBefore = closeness;
    // The cursor's word is missing from the tokens, so a match cannot reach across its place.
    const reach = isBefore ? index : index - cursor;
    const matchBefore = previous === before ? commonRun(tokens, index - 1, cursor - 1, -1, reach) : 0;
    const matchAfter = next === after ? commonRun(tokens, index + 1, cursor, 1, MAX_MATCH_AFTER) : 0;
    use.matchBefore = Math.max(use.matchBefore, matchBefore);
    use.matchAfter = Math.max(use.matchAfter, matchAfter);
    if (index > opener && index < lineStart && matchBefore > cursor - lineStart) {
      use.isInEarlierLine = true;
      use.isAssigned ||= next === '=' && tokens[index + 2] !== '=';
      // What a run of assignments has set is seldom set again.
      if (use.isAssigned) continue;
    }
    const similarity = Math.sqrt(closeness) * (1 + matchBefore) * (1 + matchBefore) * (1 + matchBefore);
    use.similarity += similarity;
    allSimilarity += similarity;
    if (matchBefore > 0 && index !== cursor && anchorOf(tokens, index) === anchor) {
      use.afterSameWord += Math.sqrt(closeness);
      allAfterSameWord += Math.sqrt(closeness);
    }
  }
  return {
    cues: cuesAt(tokens, cursor, cursor),
    uses,
    similarity: allSimilarity,
    afterSameWord: allAfterSameWord,
    lineWords,
    next: tokens[cursor] ?? NEWLINE,
  };
}

/** How many tokens are equal, going by `step` from each of two indices. */
function commonRun(tokens: readonly string[], one: number, other: number, step: number, limit: number): number {
  const longest = Math.min(limit, MAX_MATCH_BEFORE, step < 0 ? other + 1 : tokens.length - Math.max(one, other));
  let length = 0;
  while (length < longest && tokens[one + length * step] === tokens[other + length * step]) length++;
  return length;
}
