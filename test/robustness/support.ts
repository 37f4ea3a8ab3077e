import { readdirSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { afterEach, beforeEach, expect, vi } from 'vitest';
import { ask, FEATURES } from '../../scripts/fuzz/features.js';
import { createWorkspace, type Workspace } from '../../src/node/index.js';

/** `PROPERTY_SCALE=50 PROPERTY_SEED=7` runs fifty times as many cases, and other ones. */
export function runs(count: number) {
  const { PROPERTY_SCALE = 1, PROPERTY_SEED = 1 } = process.env;
  return { numRuns: Math.ceil(count * Number(PROPERTY_SCALE)), seed: Number(PROPERTY_SEED) };
}

export const IS_LONG_RUN = runs(1).numRuns > 1;

/** The texts of the Swift files in a folder of fixtures, by their paths in it. */
export function fixtures(name: string): Map<string, string> {
  const folder = fileURLToPath(new URL(`fixtures/${name}/`, import.meta.url));
  const paths = readdirSync(folder, { recursive: true, encoding: 'utf8' }).filter((path) => path.endsWith('.swift'));
  return new Map(paths.sort().map((path) => [path.replaceAll('\\', '/'), readFileSync(folder + path, 'utf8')]));
}

/** The folders `Core` and `App` are modules. The workspace lasts as long as `use` runs. */
export async function withWorkspace<Result>(
  files: Iterable<readonly [string, string]>,
  use: (workspace: Workspace, problems: string[]) => Result | Promise<Result>,
): Promise<Result> {
  const problems: string[] = [];
  const workspace = await createWorkspace({ onProblem: (message) => problems.push(message) });
  try {
    workspace.setModules(['Core', 'App'].map((name) => ({ name, paths: [name] })));
    for (const [path, text] of files) workspace.setFile(path, text);
    return await use(workspace, problems);
  } finally {
    workspace.dispose();
  }
}

export function answersAt(workspace: Workspace, path: string, offset: number) {
  return Object.fromEntries(FEATURES.map((feature) => [feature, ask(workspace, feature, path, offset)]));
}

export function namesAt(workspace: Workspace, path: string, offset: number): string[] {
  return (ask(workspace, 'complete', path, offset) as ReturnType<Workspace['complete']>).items.map(({ name }) => name);
}

/** The text without its `§` marks, and where they were. */
export function unmark(marked: string) {
  const offsets = [...marked.matchAll(/§/g)].map(({ index }, earlier) => index - earlier);
  return { text: marked.replaceAll('§', ''), offsets };
}

export function offsetsAfter(text: string, pattern: RegExp): number[] {
  return [...text.matchAll(pattern)].map((match) => match.index + match[0].length);
}

export function forbidLoggedErrors() {
  const logged: unknown[] = [];
  beforeEach(() => {
    const spy = vi.spyOn(console, 'error').mockImplementation((error) => logged.push(error));
    return () => spy.mockRestore();
  });
  afterEach(() => expect(logged.splice(0)).toEqual([]));
}
