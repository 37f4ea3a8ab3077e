import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { readServers, SERVER_FLAGS, SERVER_HELP } from '../lsp/servers.js';
import { choices, note, print, runCommand, saveText, seconds, userPath, wholeNumber } from '../support/command.js';
import { describeMachine, figure } from '../support/report.js';
import { readSizes, SIZE_FLAGS, SIZE_HELP } from '../support/sizes.js';
import { latencyChart } from './chart.js';
import { CHECKPOINTS, ENDURANCE_LINES, enduranceTable, measureEndurance } from './endurance.js';
import { latencyTable, measureSize, openingTable, type SizeResult } from './file-size.js';
import { LINES_PER_FILE, measureWorkspace, workspaceTable } from './workspace.js';

const SUITES = ['size', 'workspace', 'memory'] as const;
/** The compilation database grows with the square of the number of files. */
const MAX_WORKSPACE_LINES = 2_000_000;

const FLAGS = {
  ...SERVER_FLAGS,
  ...SIZE_FLAGS,
  suites: { type: 'string' },
  samples: { type: 'string', default: '550' },
  time: { type: 'string', default: '20' },
  'time-limit': { type: 'string', default: '180' },
  workspace: { type: 'string', default: '1000k' },
  edits: { type: 'string', default: '10k' },
  chart: { type: 'string' },
} as const;

const HELP = `Measures over LSP how a server's cost grows, on generated Swift, and prints Markdown tables.

Usage: npm run bench:growth -- [OPTIONS]

Suites:
  size                Opening, and edits with completion, at each size of file. Only here does a peer run.
  workspace           Two starts on a large workspace, the second with the cache of the first
  memory              Memory over many edits

${SERVER_HELP}
  --suites LIST       Some of ${SUITES.join(', ')} (all)
${SIZE_HELP}
  --samples N         The most samples for each kind of edit (${FLAGS.samples.default})
  --time SECONDS      No further sample of a kind is begun after this long (${FLAGS.time.default})
  --time-limit SECS   Give up on a server that takes longer for one answer, or to index (${FLAGS['time-limit'].default})
  --workspace LINES   The size of the workspace (${FLAGS.workspace.default})
  --edits N           How many edits the memory suite makes (${FLAGS.edits.default})
  --chart FILE        Where the SVG of latency against size goes (bench/results/latency.svg)

Example:
  npm run bench:growth -- --suites size --peer sourcekit-lsp`;

await runCommand('bench:growth', HELP, async (args) => {
  const { values } = parseArgs({ args, options: FLAGS });
  const servers = readServers(values);
  const suites = choices('suites', values.suites, SUITES);
  const { sizes, seed } = readSizes(values);
  const limits = { samples: wholeNumber('samples', values.samples, 1), seconds: seconds('time', values.time) };
  const common = { seed, timeLimit: seconds('time-limit', values['time-limit']) };
  const workspaceLines = wholeNumber('workspace', values.workspace, LINES_PER_FILE, MAX_WORKSPACE_LINES);
  const edits = wholeNumber('edits', values.edits, CHECKPOINTS);
  const [own] = servers;
  print(`${describeMachine()}.\n`);

  if (suites.includes('size')) {
    const results: SizeResult[] = [];
    for (const server of servers) {
      for (const lines of sizes) {
        note(`Measuring ${server.name} on ${figure(lines)} lines`);
        results.push(await measureSize(server, { ...common, lines, limits }));
      }
    }
    print(`An edit and its completion:\n\n${latencyTable(results)}\nOpening a file:\n\n${openingTable(results)}`);
    const standard = fileURLToPath(new URL('../results/latency.svg', import.meta.url));
    saveText(values.chart === undefined ? standard : userPath(values.chart), latencyChart(results));
  }
  if (suites.includes('workspace')) {
    note(`Starting ${own.name} twice on ${figure(workspaceLines)} lines`);
    const result = await measureWorkspace(own, { ...common, lines: workspaceLines });
    print(
      `${own.name} on ${figure(result.lines)} lines in ${figure(result.files)} files:\n\n${workspaceTable(result)}`,
    );
  }
  if (suites.includes('memory')) {
    note(`Making ${figure(edits)} edits with ${own.name}`);
    const result = await measureEndurance(own, { ...common, edits });
    print(`${own.name} editing a file of ${figure(ENDURANCE_LINES)} lines:\n\n${enduranceTable(result)}`);
  }
  return 0;
});
