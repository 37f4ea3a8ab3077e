import { setTimeout as sleep } from 'node:timers/promises';
import { Editor } from '../lsp/editor.js';
import { type Folder, withFolder } from '../lsp/folder.js';
import type { Server } from '../lsp/servers.js';
import { ratio, table } from '../support/report.js';
import { type Percentiles, percentiles } from '../support/statistics.js';
import { generateModule } from '../swift/generate.js';
import { type Typing, typings } from '../swift/probes.js';
import { ask } from './series.js';

export const LINES_PER_FILE = 1000;
/** The pause between requests while the server indexes: about that between keys. */
const PAUSE_MS = 100;

export interface Start {
  readonly firstAnswerMs: number | undefined;
  /** When the work that the server reported had ended, and it knew a type of the last file. */
  readonly indexedMs: number | undefined;
  readonly peakMb: number | undefined;
  readonly reportsProgress: boolean;
  /** The answers that came while it reported work, but for the first, and how many were marked incomplete. */
  readonly meanwhile: Percentiles | undefined;
  readonly incomplete: number;
  /** Why it never got to `indexedMs`. */
  readonly failure: string | undefined;
}

export interface WorkspaceResult {
  readonly lines: number;
  readonly files: number;
  readonly cold: Start;
  readonly cached: Start;
}

const nameOf = (index: number): string => `File${String(index).padStart(4, '0')}.swift`;

async function start(server: Server, folder: Folder, next: () => Typing, timeLimit: number): Promise<Start> {
  const editor = await Editor.start(server, folder, timeLimit);
  const elapsed = (): number => performance.now() - editor.startedAt;
  editor.open(nameOf(0));
  let answer = await ask(editor, next());
  const firstAnswerMs = answer.failure ? undefined : elapsed();
  let knewAtMs = answer.isRight ? elapsed() : undefined;
  const meanwhile = [];
  const isIndexed = (): boolean => knewAtMs !== undefined && !editor.isWorking;
  while (!isIndexed() && !editor.hasEnded && elapsed() < timeLimit * 1000) {
    await sleep(PAUSE_MS);
    answer = await ask(editor, next());
    if (answer.isRight) knewAtMs ??= elapsed();
    if (editor.isWorking && !answer.failure) meanwhile.push(answer);
    editor.memory();
  }
  const result = {
    firstAnswerMs,
    indexedMs: isIndexed() ? Math.max(knewAtMs ?? 0, (editor.workEndedAt ?? 0) - editor.startedAt) : undefined,
    peakMb: editor.memory()?.peak,
    reportsProgress: editor.isWorking || editor.workEndedAt !== undefined,
    meanwhile: percentiles(meanwhile.map(({ ms }) => ms)),
    incomplete: meanwhile.filter(({ isIncomplete }) => isIncomplete).length,
    failure: isIndexed() ? undefined : (answer.failure ?? `had not indexed the workspace in ${timeLimit} s`),
  };
  await editor.shutDown();
  return result;
}

/** Starts the server twice on one module, with the same cache folder. */
export function measureWorkspace(
  server: Server,
  { lines, seed, timeLimit }: { lines: number; seed: number; timeLimit: number },
): Promise<WorkspaceResult> {
  const files = generateModule(lines, LINES_PER_FILE, seed);
  const typed = `print(${files.at(-1)?.sites.at(-1)?.name}Status.`;
  const probe = { name: 'a type of the last file', typed, closers: ')', word: 'archived' };
  const next = typings(files[0]?.sites ?? [], [probe], false);
  return withFolder(new Map(files.map(({ text }, index) => [nameOf(index), text])), async (folder) => ({
    lines: files.length * LINES_PER_FILE,
    files: files.length,
    cold: await start(server, folder, next, timeLimit),
    cached: await start(server, folder, next, timeLimit),
  }));
}

export function workspaceTable({ cold, cached }: WorkspaceResult): string {
  const starts = Object.entries({ first: cold, second: cached });
  const rows = starts.map(([name, { firstAnswerMs, indexedMs, peakMb, reportsProgress, meanwhile, incomplete }]) => [
    ...[name, firstAnswerMs, indexedMs, ratio(cold.indexedMs, indexedMs), peakMb, reportsProgress ? 'yes' : 'no'],
    ...[meanwhile?.p50, meanwhile?.p95, meanwhile && `${incomplete} of ${meanwhile.samples}`],
  ]);
  const header = ['Start', 'First answer ms', 'Indexed ms', 'Speed-up', 'Peak MB', 'Progress'];
  const failures = starts.flatMap(([name, { failure }]) =>
    failure ? `At the ${name} start, the server ${failure}.\n` : [],
  );
  return [table([...header, 'p50 ms meanwhile', 'p95 ms meanwhile', 'Marked incomplete'], rows), ...failures].join(
    '\n',
  );
}
