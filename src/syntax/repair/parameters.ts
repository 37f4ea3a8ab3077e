/** Repairs a function's parameters, each by itself, so that a half-written one does not cost the others. */
import {
  angleChange,
  hole,
  indexOf,
  isList,
  isSymbol,
  joinWithCommas,
  punctuation,
  splitAtCommas,
  type Item,
} from '../items.js';
import { isCapitalized } from '../characters.js';
import { madeUp } from '../token.js';
import { PREFIX_WORDS } from '../words.js';

type Items = readonly Item[];

/** An argument label and a name. */
const MAX_NAMES = 2;

export function completeParameters(items: Items): Items {
  if (items.length === 0) return items;
  return joinWithCommas(splitAtCommas(items).flatMap(splitAtNames).map(closeType).map(completeParameter));
}

/** A second colon that is not a ternary's belongs to the next parameter, whose comma is missing. */
function splitAtNames(run: Items): Items[] {
  const runs: Items[] = [];
  let [start, colon] = [0, -1];
  for (let index = 0; index < run.length && !isSymbol(run[index], '?'); index++) {
    if (!isSymbol(run[index], ':')) continue;
    const first = startOfNames(run, index, colon);
    if (colon >= 0 && first < index) runs.push(run.slice(start, (start = first)));
    colon = index;
  }
  return [...runs, run.slice(start)];
}

function startOfNames(run: Items, colon: number, colonBefore: number): number {
  const [before, label, name] = [run[colon - 3], run[colon - 2], run[colon - 1]];
  if (!isName(name) || name.gap === '') return colon;
  const isOperand = colon - 3 === colonBefore || before?.kind === 'operator' || isTypePrefix(before);
  const hasLabel = isName(label) && name.gap === ' ' && (label.gap === '\n' || (label.gap === ' ' && !isOperand));
  return colon - (hasLabel ? MAX_NAMES : 1);
}

/** Generic brackets that were left open end with their parameter. */
function closeType(run: Items): Items {
  if (indexOf(run, '=') >= 0) return run;
  const open = run.reduce((depth, item, index) => Math.max(0, depth + angleChange(item, run[index - 1])), 0);
  if (open === 0) return run;
  const written = isSymbol(run.at(-1), ',') ? run.slice(0, -1) : run;
  return [...written, ...(written.at(-1)?.text === '<' ? [hole('')] : []), madeUp('operator', '>'.repeat(open), '')];
}

function completeParameter(run: Items): Items {
  const colon = run.findIndex((item) => isSymbol(item, ':'));
  if (colon === 0) return [hole(), ...run];
  if (colon > 0) return colon === run.length - 1 ? [...run, hole()] : run;
  const isKeywordLabel = run[0]?.kind === 'keyword' && isName(run[1]);
  if (!isKeywordLabel && !isName(run[0])) return run;
  let end = 1;
  while (end < MAX_NAMES && isName(run[end]) && !beginsType(run, end)) end++;
  const type = run.slice(end);
  return [
    ...run.slice(0, end),
    punctuation(':'),
    ...(type.length === 0 || isSymbol(type[0], '=') ? [hole()] : []),
    ...type,
  ];
}

const isName = (item: Item | undefined): item is Item => item?.kind === 'word';

const isTypePrefix = (item: Item | undefined): boolean => item?.text === 'inout' || PREFIX_WORDS.has(item?.text ?? '');

function beginsType(run: Items, index: number): boolean {
  const { text } = run[index] as Item;
  const next = run[index + 1];
  return isCapitalized(text) || (PREFIX_WORDS.has(text) && (isName(next) || isList(next)));
}
