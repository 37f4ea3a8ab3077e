// Bundles the command, the Node library and the indexing worker into dist/node.
import { createHash } from 'node:crypto';
import { chmodSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';

const OUTPUT = 'dist/node';
/** What an outline depends on. A change in any of it makes the cached outlines stale. */
const OUTLINE_INPUTS = ['src/ast', 'src/syntax', 'src/lower', 'wasm'];

function outlineDigest() {
  const paths = OUTLINE_INPUTS.flatMap((folder) =>
    readdirSync(folder, { recursive: true }).map((name) => join(folder, name)),
  );
  const hash = createHash('sha1');
  for (const path of paths.sort()) if (statSync(path).isFile()) hash.update(readFileSync(path));
  return hash.digest('hex').slice(0, 16);
}

/** The licence of each package that is copied into the bundles. */
function notices({ inputs }) {
  const folders = new Set(Object.keys(inputs).flatMap((path) => /^.*node_modules\/[^/]+/.exec(path) ?? []));
  const noticeOf = (folder) => {
    const licence = readdirSync(folder).find((name) => /^licen[cs]e/i.test(name));
    return `${folder.split('/').at(-1)}\n\n${readFileSync(join(folder, licence), 'utf8')}`;
  };
  return [...folders].map(noticeOf).join('\n\n');
}

rmSync(OUTPUT, { recursive: true, force: true });
// esbuild has printed the errors.
const { metafile } = await build({
  entryPoints: { cli: 'src/cli/main.ts', index: 'src/node/index.ts', 'index-worker': 'src/node/index-worker.ts' },
  outdir: OUTPUT,
  bundle: true,
  splitting: true,
  format: 'esm',
  platform: 'node',
  target: 'node20',
  // It finds its wasm beside itself.
  external: ['web-tree-sitter'],
  // The protocol's packages are CommonJS.
  banner: { js: "import { createRequire } from 'node:module'; const require = createRequire(import.meta.url);" },
  define: { OUTLINE_DIGEST: JSON.stringify(outlineDigest()) },
  metafile: true,
  logLevel: 'error',
}).catch(() => process.exit(1));
writeFileSync(join(OUTPUT, 'THIRD-PARTY-NOTICES.txt'), notices(metafile));
chmodSync(join(OUTPUT, 'cli.js'), 0o755);
