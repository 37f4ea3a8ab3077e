import type { Usage } from '../api.js';

/** How the text around the cursor uses a word. */
export interface NearbyUse {
  count: number;
  /** In words, to its nearest use. */
  distance: number;
  /** How many of the words before one of its uses are those before the cursor. */
  echo: number;
}

const WORD = /\.?[A-Za-z_$\u0080-\uffff][\w$\u0080-\uffff]*/g;
/** What is already written says more than what follows. */
const AFTER_DISTANCE_FACTOR = 2;
const MAX_ECHO = 3;

/** They stay the same while a word is typed. */
let last:
  { textBefore: string; textAfter: string; isMember: boolean; uses: ReadonlyMap<string, NearbyUse> } | undefined;

/** The words near the cursor: those after a dot, or the others. */
export function nearbyWords(usage: Usage | undefined, isMember: boolean): ReadonlyMap<string, NearbyUse> {
  const { textBefore = '', textAfter = '' } = usage ?? {};
  if (last?.textBefore !== textBefore || last.textAfter !== textAfter || last.isMember !== isMember) {
    last = { textBefore, textAfter, isMember, uses: countWords(textBefore, textAfter, isMember) };
  }
  return last.uses;
}

function countWords(textBefore: string, textAfter: string, isMember: boolean): ReadonlyMap<string, NearbyUse> {
  const uses = new Map<string, NearbyUse>();
  const before = textBefore.match(WORD) ?? [];
  addUses(uses, before, before, isMember);
  addUses(uses, textAfter.match(WORD) ?? [], before, isMember);
  return uses;
}

function addUses(
  uses: Map<string, NearbyUse>,
  all: readonly string[],
  before: readonly string[],
  isMember: boolean,
): void {
  for (let index = 0; index < all.length; index++) {
    const token = all[index] as string;
    if ((token[0] === '.') !== isMember) continue;
    const word = isMember ? token.slice(1) : token;
    const distance = all === before ? all.length - index : (index + 1) * AFTER_DISTANCE_FACTOR;
    let echo = 0;
    while (echo < MAX_ECHO && echo < index && all[index - 1 - echo] === before[before.length - 1 - echo]) echo++;
    const use = uses.get(word);
    if (!use) uses.set(word, { count: 1, distance, echo });
    else {
      use.count++;
      if (distance < use.distance) use.distance = distance;
      if (echo > use.echo) use.echo = echo;
    }
  }
}
