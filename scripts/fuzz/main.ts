// Damages the Swift files of some folders in memory, asks every feature about them, and reports what threw or was slow.
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import fc from 'fast-check';
import { createWorkspace, WorkspaceError } from '../../src/node/index.js';
import { applied, changeFor, type Damage, damages, offsetFor, picks } from './damage.js';
import { ask, type Feature, FEATURES, unlessHung } from './features.js';

const USAGE = 'Usage: npm run fuzz -- [--requests 10000] [--seed 1] [--slow MILLISECONDS] FOLDER…';
const PLACES_PER_ROUND = 5;
const ROUNDS_PER_FILE = 8;

function fail(message: string): never {
  process.stderr.write(`${message}\n${USAGE}\n`);
  process.exit(2);
}

function readArguments(): { folders: string[]; requests: number; seed: number; slow: number } {
  const option = (value: string) => ({ type: 'string', default: value }) as const;
  try {
    const { values, positionals } = parseArgs({
      allowPositionals: true,
      options: { requests: option('10000'), seed: option('1'), slow: option('500') },
    });
    const count = (name: keyof typeof values): number =>
      /^\d+$/.test(values[name]) ? Number(values[name]) : fail(`--${name} takes a whole number`);
    if (!positionals.length) fail('No folder is given');
    const folders = positionals.map((folder) => resolve(process.env.INIT_CWD ?? '.', folder));
    for (const folder of folders) if (!swiftFiles(folder).length) fail(`${folder} holds no Swift file`);
    return { folders, requests: count('requests'), seed: count('seed'), slow: count('slow') };
  } catch (error) {
    return fail((error as Error).message);
  }
}

function swiftFiles(folder: string): string[] {
  const paths = readdirSync(folder, { recursive: true, encoding: 'utf8' }).map((name) => join(folder, name));
  return paths.filter((path) => path.endsWith('.swift') && statSync(path, { throwIfNoEntry: false })?.isFile()).sort();
}

if (process.argv.some((argument) => argument === '--help' || argument === '-h')) {
  console.log(USAGE);
  process.exit();
}
const options = readArguments();
const findings = new Map<string, number>();
const totals = { requests: 0, exceptions: 0, slow: 0 };

/** The first finding of each kind is printed at once, with what repeats it. */
function report(kind: string, details: string): void {
  if (!findings.has(kind)) console.log(`${kind}\n  ${details}`);
  findings.set(kind, (findings.get(kind) ?? 0) + 1);
}

// This is where the library logs an internal error that it has no caller to throw to.
console.error = (error: unknown): void => {
  totals.exceptions++;
  report(`logged: ${String(error)}`, String((error as Error).stack));
};

/** Whether the work ended without an exception. A refusal at a limit is an answer. */
function observe(step: Feature | 'edit', path: string, details: string, work: () => unknown): boolean {
  const before = process.cpuUsage();
  try {
    work();
  } catch (error) {
    if (error instanceof WorkspaceError && error.code === 'limit') return true;
    const lines = String((error as Error).stack).split('\n');
    totals.exceptions++;
    report(`exception: ${lines[0]} ${lines[1]?.trim()}`, `${step} in ${path} ${details}\n${lines.slice(1).join('\n')}`);
    return false;
  }
  const { user, system } = process.cpuUsage(before);
  const milliseconds = Math.round((user + system) / 1000);
  if (milliseconds > options.slow) {
    totals.slow++;
    report(`slow: ${step} in ${path}`, `${milliseconds} ms of CPU ${details}`);
  }
  return true;
}

async function fuzz(folder: string, requests: number): Promise<void> {
  const paths = swiftFiles(folder);
  const load = () => createWorkspace({ folders: [folder], cache: false });
  let workspace = await load();

  /** The file is opened whole and damaged by edits, or is opened damaged. */
  const play = (path: string, original: string, harm: Damage[], places: number[], isEdited: boolean): boolean => {
    let text = original;
    const changes = harm.map((damage) => {
      const change = changeFor(text, damage);
      text = applied(text, change);
      return change;
    });
    const after = `after ${JSON.stringify(changes)}`;
    const prepare = (): void => {
      if (!isEdited) [workspace.close, workspace.removeFile].forEach((forget) => forget(path));
      workspace.open(path, isEdited ? original : text);
      if (isEdited) workspace.edit(path, changes);
    };
    if (!observe('edit', path, after, () => unlessHung(prepare))) return false;
    return places.every((pick, index) => {
      const offset = offsetFor(text, changes[index % changes.length] ?? fail('No damage was drawn'), pick);
      // Symbols are the same at every place.
      return FEATURES.filter((feature) => feature !== 'symbols' || !index).every((feature) => {
        totals.requests++;
        return observe(feature, path, `at offset ${offset} ${after}`, () => ask(workspace, feature, path, offset));
      });
    });
  };

  const rounds = fc.tuple(
    fc.array(damages, { minLength: 1, maxLength: 3 }),
    fc.array(picks, { minLength: PLACES_PER_ROUND, maxLength: PLACES_PER_ROUND }),
    fc.boolean(),
  );
  const visits = fc.tuple(
    fc.constantFrom(...paths),
    fc.array(rounds, { minLength: ROUNDS_PER_FILE, maxLength: ROUNDS_PER_FILE }),
  );
  const goal = totals.requests + requests;
  for (const [path, drawn] of fc.sample(fc.noBias(visits), { seed: options.seed, numRuns: Math.ceil(requests / 20) })) {
    if (totals.requests >= goal) break;
    const original = readFileSync(path, 'utf8');
    if (drawn.every((round) => play(path, original, ...round))) {
      workspace.setFile(path, original);
      workspace.close(path);
    } else {
      // What an exception left half done would be blamed on later requests.
      workspace.dispose();
      workspace = await load();
    }
  }
  workspace.dispose();
}

for (const folder of options.folders) {
  await fuzz(folder, Math.ceil(options.requests / options.folders.length));
  console.log(`${folder}: done, ${totals.requests} requests so far`);
}
for (const [kind, count] of findings) console.log(`${count} × ${kind}`);
console.log(`${totals.requests} requests, ${totals.exceptions} exceptions, ${totals.slow} over ${options.slow} ms`);
process.exitCode = totals.exceptions ? 1 : 0;
