import { type Cell, ratio, table } from '../support/report.js';
import { percentiles } from '../support/statistics.js';
import type { Outcome, Play } from './play.js';

const SHARES = ['found', 'unclosed', 'top1', 'top5', 'stray'] as const;
const COSTS = ['coldMs', 'editP50', 'editP95', 'keyP50', 'peakMb'] as const;

export type Score = Readonly<Record<(typeof SHARES | typeof COSTS)[number] | 'exits', number | undefined>>;

export const isFound = ({ offered, place }: Outcome): boolean => offered.includes(place.word);

function share<Item>(items: readonly Item[], holds: (item: Item) => boolean): number | undefined {
  return items.length ? (100 * items.filter(holds).length) / items.length : undefined;
}

/** For each member that is offered, whether the reference lacks it. It is trusted only where it has the right word. */
function strays(outcomes: readonly Outcome[], reference: readonly Outcome[]): boolean[] {
  return outcomes.flatMap(({ place, offered }, index) => {
    const known = reference[index];
    const isJudged = known && isFound(known) && (place.kind === 'member' || place.kind === 'implicit');
    return isJudged ? offered.map((word) => !known.offered.includes(word)) : [];
  });
}

/** `reference` is another server's play of the same places. */
export function score({ outcomes, coldMs, peakMb, exits }: Play, reference?: Play): Score {
  const answered = outcomes.filter(({ failure }) => !failure);
  const edits = percentiles(answered.filter(({ opens }) => !opens).map(({ editMs }) => editMs));
  const unclosed = outcomes.filter(({ place }) => place.mode === 'unclosed');
  return {
    found: share(outcomes, isFound),
    unclosed: share(unclosed, isFound),
    top1: share(outcomes, ({ offered, place }) => offered[0] === place.word),
    top5: share(outcomes, ({ firstFive, place }) => firstFive.includes(place.word)),
    stray: share(strays(outcomes, reference?.outcomes ?? []), Boolean),
    coldMs,
    editP50: edits?.p50,
    editP95: edits?.p95,
    keyP50: percentiles(answered.map(({ keyMs }) => keyMs))?.p50,
    peakMb,
    exits,
  };
}

/** A row for each server, and for two, one with the second's costs divided by the first's. */
export function scoreTable(scores: readonly (Score & { readonly server: string })[]): string {
  const columns = [...SHARES, ...COSTS, 'exits'] as const;
  const rows: Cell[][] = scores.map((each) => [each.server, ...columns.map((column) => each[column])]);
  const [own, peer] = scores;
  if (own && peer) {
    rows.push(['ratio', ...SHARES.map(() => ''), ...COSTS.map((column) => ratio(peer[column], own[column])), '']);
  }
  return table(['Server', ...columns], rows);
}
