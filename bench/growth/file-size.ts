import { Editor } from '../lsp/editor.js';
import { withFolder } from '../lsp/folder.js';
import type { Server } from '../lsp/servers.js';
import { type Cell, figure, ratio, table } from '../support/report.js';
import { generateFile } from '../swift/generate.js';
import { BODY_PROBES, MEMBER_PROBE, SIGNATURE_PROBE, typings } from '../swift/probes.js';
import { ask, type Limits, type Series, series } from './series.js';

const FILE = 'Generated.swift';
/** Every size is typed at in so many places, spread over the file, so that a server's caches help equally at each. */
const SITES = 5;

const EDITS = { valid: 'in a body', unclosed: 'with unclosed brackets', signature: 'of a signature' } as const;
export type EditKind = keyof typeof EDITS;

/** One server on one file. */
export interface SizeResult extends Readonly<Record<EditKind, Series>> {
  readonly server: string;
  readonly lines: number;
  /** From starting the server to its first answer, and its peak memory by then. */
  readonly openMs: number | undefined;
  readonly openMb: number | undefined;
}

export function measureSize(
  server: Server,
  options: { lines: number; seed: number; limits: Limits; timeLimit: number },
): Promise<SizeResult> {
  const { lines, seed, limits, timeLimit } = options;
  const { text, sites: all } = generateFile({ lines, seed });
  const sites = Array.from(
    { length: SITES },
    (_, index) => all[Math.floor(((index + 0.5) * all.length) / SITES)] ?? [],
  ).flat();
  return withFolder(new Map([[FILE, text]]), async (folder) => {
    const editor = await Editor.start(server, folder, timeLimit);
    editor.open(FILE);
    const { failure } = await ask(editor, typings(sites, [MEMBER_PROBE], false)());
    const result = {
      server: server.name,
      lines,
      openMs: failure ? undefined : performance.now() - editor.startedAt,
      openMb: editor.memory()?.peak,
      valid: await series(editor, typings(sites, BODY_PROBES, false), limits),
      unclosed: await series(editor, typings(sites, BODY_PROBES, true), limits),
      signature: await series(editor, typings(sites, [SIGNATURE_PROBE], false), limits),
    };
    await editor.kill();
    return result;
  });
}

const smallestOf = (results: readonly SizeResult[], server: string): SizeResult | undefined =>
  results.find((result) => result.server === server);

/** The results are by server, and then by rising size. */
export function latencyTable(results: readonly SizeResult[]): string {
  const kinds = Object.keys(EDITS) as EditKind[];
  const failures = new Set<string>();
  const rows = kinds.flatMap((kind) =>
    results.map(({ server, lines, [kind]: { times, right, failure } }): Cell[] => {
      if (failure) failures.add(`At ${figure(lines)} lines, ${server} ${failure}.\n`);
      const growth = ratio(times?.p50, smallestOf(results, server)?.[kind].times?.p50);
      return [EDITS[kind], server, lines, times?.p50, times?.p95, growth, times && `${right} of ${times.samples}`];
    }),
  );
  const header = ['Edit', 'Server', 'Lines', 'p50 ms', 'p95 ms', 'p50 against smallest', 'Right answers'];
  return [table(header, rows, 2), ...failures].join('\n');
}

/** Growth is linear when each further line costs as much as those before it. */
export function openingTable(results: readonly SizeResult[]): string {
  const rows = results.map((result, index): Cell[] => {
    const smaller = results[index - 1]?.server === result.server ? results[index - 1] : undefined;
    const perThousand = (field: 'openMs' | 'openMb'): number | undefined =>
      smaller && (1000 * ((result[field] ?? NaN) - (smaller[field] ?? NaN))) / (result.lines - smaller.lines);
    return [result.server, result.lines, result.openMs, result.openMb, perThousand('openMs'), perThousand('openMb')];
  });
  return table(['Server', 'Lines', 'First answer ms', 'Peak MB', 'ms per 1,000 more', 'MB per 1,000 more'], rows);
}
