// Bundles the command, the Node library and the indexing worker into dist/node.
import { createHash } from 'node:crypto';
import {
  chmodSync,
  copyFileSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { createRequire } from 'node:module';
import { basename, join } from 'node:path';
import { build, transform } from 'esbuild';
import { notices } from './notices.js';

const OUTPUT = 'dist/node';
const COMMON_JS = { format: 'cjs', outExtension: { '.js': '.cjs' } };
const LIBRARY_ENTRIES = {
  index: 'src/node/index.ts',
  syntax: 'src/node/syntax.ts',
  'index-worker': 'src/node/index-worker.ts',
  'sdk-worker': 'src/node/sdk/worker.ts',
};
/** What an outline depends on. A change in any of it makes the cached outlines stale. */
const OUTLINE_INPUTS = ['src/ast', 'src/syntax', 'src/lower', 'src/document', 'wasm'];
/** The same for the cached indexes of SDKs and headers. */
const INDEX_INPUTS = [...OUTLINE_INPUTS, 'src/clang', 'src/sdk', 'src/node/sdk'];

function digestOf(folders) {
  const paths = folders.flatMap((folder) => readdirSync(folder, { recursive: true }).map((name) => join(folder, name)));
  const hash = createHash('sha1');
  for (const path of paths.sort()) if (statSync(path).isFile()) hash.update(readFileSync(path));
  return hash.digest('hex').slice(0, 16);
}

/**
 * Node compiles the whole command at each start. With the ranking's tables in files of their own, and with short local
 * names, that takes a quarter less time.
 */
const tablesAsFiles = {
  name: 'tables as files',
  setup(bundler) {
    bundler.onLoad({ filter: /rank[\\/]data[\\/](?:words|declarations)\.ts$/ }, async ({ path }) => {
      const { code } = await transform(readFileSync(path), { loader: 'ts' });
      const { ROWS } = await import(`data:text/javascript,${encodeURIComponent(code)}`);
      const name = `${basename(path, '.ts')}.tsv`;
      writeFileSync(join(OUTPUT, name), ROWS);
      const file = `new URL('${name}', import.meta.url)`;
      return { contents: `import { readFileSync } from 'node:fs'; export const ROWS = readFileSync(${file}, 'utf8');` };
    });
  },
};

/** A script's top-level names are not shortened, so stack traces stay readable. */
async function shortenLocalNames(path) {
  const { code } = await transform(readFileSync(path), { minify: true, target: common.target, lineLimit: 200 });
  writeFileSync(path, code);
}

const require = createRequire(import.meta.url);
const define = {
  OUTLINE_DIGEST: JSON.stringify(digestOf(OUTLINE_INPUTS)),
  INDEX_DIGEST: JSON.stringify(digestOf(INDEX_INPUTS)),
};
const common = {
  outdir: OUTPUT,
  bundle: true,
  platform: 'node',
  target: 'node20',
  metafile: true,
  logLevel: 'error',
  define,
};

rmSync(OUTPUT, { recursive: true, force: true });
mkdirSync(OUTPUT, { recursive: true });
// esbuild has printed the errors.
const bundles = await Promise.all([
  build({
    ...common,
    ...COMMON_JS,
    entryPoints: { command: 'src/cli/main.ts' },
    plugins: [tablesAsFiles],
    alias: { 'web-tree-sitter': require.resolve('web-tree-sitter') },
    supported: { 'dynamic-import': false },
    define: { ...define, 'import.meta.url': 'bundleUrl' },
    banner: { js: `'use strict'; const bundleUrl = require('node:url').pathToFileURL(__filename).href;` },
  }),
  build({ ...common, ...COMMON_JS, entryPoints: { cli: 'src/cli/launch.ts' }, bundle: false }),
  build({
    ...common,
    entryPoints: LIBRARY_ENTRIES,
    format: 'esm',
    splitting: true,
    // Bundled CommonJS packages require Node's own modules.
    banner: {
      js: `import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);`,
    },
    // It finds its wasm beside itself.
    external: ['web-tree-sitter'],
  }),
]).catch(() => process.exit(1));
await shortenLocalNames(join(OUTPUT, 'command.cjs'));
copyFileSync(require.resolve('web-tree-sitter/web-tree-sitter.wasm'), join(OUTPUT, 'web-tree-sitter.wasm'));
writeFileSync(
  join(OUTPUT, 'THIRD-PARTY-NOTICES.txt'),
  notices({ inputs: Object.assign({}, ...bundles.map(({ metafile }) => metafile.inputs)) }),
);
chmodSync(join(OUTPUT, 'cli.cjs'), 0o755);
