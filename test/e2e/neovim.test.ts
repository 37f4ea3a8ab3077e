import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join, resolve } from 'node:path';
import { beforeAll, expect, onTestFinished, test } from 'vitest';

const NVIM = process.env.NVIM_BINARY ?? 'nvim';
const snippet = /^## Neovim$[^]*?^```lua\n([^]*?)^```$/m.exec(readFileSync('docs/editors.md', 'utf8'))![1]!;

beforeAll(() => {
  if (spawnSync(NVIM, ['--version']).error) {
    throw new Error(`'${NVIM}' cannot be run: install Neovim (apt-get install neovim), or set NVIM_BINARY`);
  }
});

/** The last line of a file of the example package, after typing `keys` there and accepting the first item. */
function accept(keys: string, file = 'Sources/App/main.swift', prepare = (folder: string): unknown => folder) {
  const home = mkdtempSync(join(tmpdir(), 'neovim-'));
  onTestFinished(() => rmSync(home, { recursive: true, force: true, maxRetries: 3 }));
  const [bin, folder, init] = [join(home, 'bin'), join(home, 'My Library'), join(home, 'init.lua')];
  mkdirSync(bin);
  symlinkSync(resolve('dist/node/cli.cjs'), join(bin, 'swift-complete'));
  cpSync('examples/Library', folder, { recursive: true });
  prepare(folder);
  writeFileSync(init, snippet);
  const folders = ['CONFIG', 'DATA', 'STATE', 'CACHE'].map((name) => [`XDG_${name}_HOME`, join(home, name)]);
  const env = { ...process.env, ...Object.fromEntries(folders), PATH: bin + delimiter + process.env.PATH, KEYS: keys };
  const args = ['--headless', '-n', '-u', init, '-S', resolve('test/e2e/neovim.lua'), join(folder, file)];
  const { status, stderr } = spawnSync(NVIM, args, { env, encoding: 'utf8', timeout: 50_000 });
  expect(status, stderr).toBe(0);
  expect(stderr).not.toMatch(/error|deprecated/i);
  return readFileSync(join(folder, file), 'utf8').trimEnd().split('\n').at(-1);
}

test('a property from another module is completed on an inferred type', () => {
  expect(accept('authors[0].bor')).toBe('authors[0].born');
});

test('a method is inserted as a call, with no trace of snippet syntax', () => {
  expect(accept('authors[0].name.hasPre')).toMatch(/^authors\[0\]\.name\.hasPrefix\([^$]*$/);
});

test('a folder without a manifest is one module', () => {
  const line = accept('let genre: Genre = .his', 'Sources/Catalog/Use.swift', (folder) => {
    rmSync(join(folder, 'Package.swift'));
    writeFileSync(join(folder, 'Sources/Catalog/Use.swift'), 'let count = 1\n');
  });
  expect(line).toBe('let genre: Genre = .history');
});
