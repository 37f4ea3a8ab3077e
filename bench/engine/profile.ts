import { readFileSync } from 'node:fs';
import type { Profiler, Runtime } from 'node:inspector';
import { Session } from 'node:inspector/promises';
import { table } from '../support/report.js';

/** Samples of the processor, by the layer whose own code was running. */
export type Shares = ReadonlyMap<string, number>;

/** The method of a case that runs the timed part of a step. */
const TIMER = 'timedWork';
const GARBAGE_COLLECTOR = '(garbage collector)';

/** The source file of each line of the bundle that this runs in, by the comments that esbuild puts before each. */
function sourcesByLine(): string[] {
  let source = '';
  const lines = readFileSync(new URL(import.meta.url), 'utf8').split('\n');
  return lines.map((line) => (source = /^\/\/ (\S+\.ts)$/.exec(line)?.[1] ?? source));
}

function sharesOf({ nodes }: Profiler.Profile): Shares {
  const sources = sourcesByLine();
  const layerOf = ({ url, lineNumber }: Runtime.CallFrame): string | undefined => {
    if (url.includes('tree-sitter') || url.startsWith('wasm:')) return 'tree-sitter';
    return /\bsrc\/(\w+)\//.exec(url === import.meta.url ? (sources[lineNumber] ?? '') : url)?.[1];
  };
  const byId = new Map(nodes.map((node) => [node.id, node]));
  const shares = new Map<string, number>();
  const visit = (node: Profiler.ProfileNode | undefined, isTimed: boolean, caller: string | undefined): void => {
    if (!node) return;
    const { callFrame, hitCount, children = [] } = node;
    // The collector has no caller in a profile, and a built-in function counts for the layer that called it.
    const isCollector = callFrame.functionName === GARBAGE_COLLECTOR;
    const layer = isCollector ? 'garbage' : isTimed ? (layerOf(callFrame) ?? caller) : undefined;
    if (layer && hitCount) shares.set(layer, (shares.get(layer) ?? 0) + hitCount);
    for (const id of children) visit(byId.get(id), isTimed || callFrame.functionName === TIMER, layer);
  };
  visit(nodes[0], false, undefined);
  return shares;
}

export async function profiled<Result>(work: () => Promise<Result>): Promise<[Result, Shares]> {
  const session = new Session();
  session.connect();
  await session.post('Profiler.enable');
  await session.post('Profiler.start');
  const result = await work();
  const { profile } = await session.post('Profiler.stop');
  session.disconnect();
  return [result, sharesOf(profile)];
}

/** A column for each profile and a row for each layer, the costliest first. */
export function profileTable(profiles: ReadonlyMap<string, Shares>): string {
  const sum = (values: Iterable<number>): number => [...values].reduce((total, value) => total + value, 0);
  const columns = [...profiles.values()];
  const layers = new Set(columns.flatMap((shares) => [...shares.keys()]));
  const rows = [...layers].map((layer) => ({
    layer,
    percents: columns.map((shares) => Math.round((100 * (shares.get(layer) ?? 0)) / sum(shares.values()))),
  }));
  rows.sort((a, b) => sum(b.percents) - sum(a.percents));
  const cells = rows.map(({ layer, percents }) => [layer, ...percents]);
  return `Per cent of the processor's time, by layer.\n\n${table(['Layer', ...profiles.keys()], cells)}`;
}
