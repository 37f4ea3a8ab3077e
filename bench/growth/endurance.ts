import { Editor } from '../lsp/editor.js';
import { withFolder } from '../lsp/folder.js';
import type { Server } from '../lsp/servers.js';
import { figure, table } from '../support/report.js';
import { percentiles } from '../support/statistics.js';
import { generateFile } from '../swift/generate.js';
import { BODY_PROBES, OVERRIDE_PROBE, SIGNATURE_PROBE, tour, typingAt } from '../swift/probes.js';
import { ask } from './series.js';

const FILE = 'Generated.swift';
export const ENDURANCE_LINES = 10_000;
export const CHECKPOINTS = 5;

export interface Checkpoint {
  readonly edits: number;
  /** Of the whole process, so WebAssembly's memory is in it. */
  readonly residentMb: number | undefined;
  /** Of the edits since the checkpoint before. */
  readonly p50: number | undefined;
}

export interface EnduranceResult {
  readonly checkpoints: readonly Checkpoint[];
  readonly failure: string | undefined;
}

/** Edits of every kind, each with a completion. No two are the same, so whatever is kept for each text shows. */
export function measureEndurance(
  server: Server,
  { edits, seed, timeLimit }: { edits: number; seed: number; timeLimit: number },
): Promise<EnduranceResult> {
  const { text, sites } = generateFile({ lines: ENDURANCE_LINES, seed });
  const [nextSite, nextProbe] = [tour(sites), tour([...BODY_PROBES, OVERRIDE_PROBE, SIGNATURE_PROBE])];
  return withFolder(new Map([[FILE, text]]), async (folder) => {
    const editor = await Editor.start(server, folder, timeLimit);
    editor.open(FILE);
    const checkpoints: Checkpoint[] = [];
    let times: number[] = [];
    let failure: string | undefined;
    for (let count = 1; count <= edits && !failure; count++) {
      const probe = nextProbe();
      const typed = `let draft${count} = ${count}; ${probe.typed}`;
      const answer = await ask(editor, typingAt(nextSite(), { ...probe, typed }, count % 2 === 0));
      times.push(answer.ms);
      if (answer.failure) failure = `At edit ${figure(count)}, the server ${answer.failure}.`;
      else if (count === Math.ceil((edits * (checkpoints.length + 1)) / CHECKPOINTS)) {
        checkpoints.push({ edits: count, residentMb: editor.memory()?.now, p50: percentiles(times)?.p50 });
        times = [];
      }
    }
    await editor.kill();
    return { checkpoints, failure };
  });
}

export function enduranceTable({ checkpoints, failure }: EnduranceResult): string {
  const rows = [
    ['Resident MB', ...checkpoints.map(({ residentMb }) => residentMb)],
    ['p50 ms', ...checkpoints.map(({ p50 }) => p50)],
  ];
  return table(['Edits', ...checkpoints.map(({ edits }) => figure(edits))], rows) + (failure ? `\n${failure}\n` : '');
}
