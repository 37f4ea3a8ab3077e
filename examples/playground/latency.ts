import type { WorkerWorkspace } from 'swift-complete/worker';
import { byId, element } from './dom.js';

const SHOWN_REQUESTS = 40;
/** A request this slow fills its bar. */
const FULL_BAR_MS = 50;

let completionTimes: number[] = [];

/** The same workspace, with each request's round trip shown in the side panel. */
export function timed(workspace: WorkerWorkspace): WorkerWorkspace {
  return {
    ...workspace,
    open: (path, text) => measure('open', workspace.open(path, text), () => `${Math.ceil(text.length / 1000)} kB`),
    complete: (...values) => measure('complete', workspace.complete(...values), ({ items }) => counted(items, 'item')),
    signatureHelp: (...values) =>
      measure('signature', workspace.signatureHelp(...values), (signatures) => counted(signatures, 'form')),
    hover: (...values) => measure('hover', workspace.hover(...values), () => ''),
  };
}

export function resetLatency(): void {
  completionTimes = [];
  byId('requests').replaceChildren();
  showSummary();
}

async function measure<Result>(
  kind: string,
  request: Promise<Result>,
  describe: (result: Result) => string,
): Promise<Result> {
  const start = performance.now();
  const showOutcome = addRow(kind);
  const result = await request.catch((error: unknown) => {
    showOutcome('failed', performance.now() - start);
    throw error;
  });
  const time = performance.now() - start;
  showOutcome(describe(result), time);
  if (kind === 'complete') completionTimes.push(time);
  showSummary();
  return result;
}

/** The row appears at once, so that a long wait is seen as one. */
function addRow(kind: string): (outcome: string, time: number) => void {
  const name = element('b', '', kind);
  const row = element('li', kind, name, element('span', '', 'working…'));
  const list = byId('requests');
  list.prepend(row);
  list.children[SHOWN_REQUESTS]?.remove();
  return (outcome, time) => {
    row.replaceChildren(name, element('span', '', outcome), element('data', '', shown(time)));
    row.style.setProperty('--share', `${Math.min(100, (100 * time) / FULL_BAR_MS)}%`);
  };
}

function showSummary(): void {
  const sorted = completionTimes.toSorted((left, right) => left - right);
  const percentile = (share: number): number | undefined => sorted[Math.ceil(share * sorted.length) - 1];
  byId('latest').textContent = shown(completionTimes.at(-1));
  byId('median').textContent = shown(percentile(0.5));
  byId('slow').textContent = shown(percentile(0.95));
}

function shown(time: number | undefined): string {
  return time === undefined ? '–' : `${time.toFixed(time < 100 ? 1 : 0)} ms`;
}

function counted({ length }: readonly unknown[], noun: string): string {
  return `${length} ${noun}${length === 1 ? '' : 's'}`;
}
