// Bundles the browser library, its worker and the CodeMirror extension into dist/browser.
import { copyFileSync, readFileSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { build } from 'esbuild';

/** web-tree-sitter imports two of Node's modules only under Node, but a user's bundler would still warn of them, or fail. */
const withoutNodeModules = {
  name: 'without-node-modules',
  setup(bundler) {
    bundler.onLoad({ filter: /web-tree-sitter\.js$/ }, ({ path }) => ({
      contents: readFileSync(path, 'utf8').replace(/await import\("(module|fs\/promises)"\)/g, '{}'),
    }));
  },
};

rmSync('dist/browser', { recursive: true, force: true });
await build({
  entryPoints: ['index', 'worker', 'worker-thread', 'codemirror'].map((name) => `src/browser/${name}.ts`),
  outdir: 'dist/browser',
  bundle: true,
  splitting: true,
  format: 'esm',
  platform: 'browser',
  target: 'es2023',
  external: ['@codemirror/*'],
  plugins: [withoutNodeModules],
  // A page's own `process` must not pass for Node. A direct `eval`, which the grammar never reaches, stops minifiers.
  define: { process: 'undefined', 'globalThis.process': 'undefined', eval: 'globalThis.eval' },
  logLevel: 'error',
}).catch(() => process.exit(1));

// The runtime's wasm must be of the same version as its JavaScript, which is now in the bundle.
const runtime = createRequire(import.meta.url).resolve('web-tree-sitter/web-tree-sitter.wasm');
copyFileSync(runtime, 'dist/browser/web-tree-sitter.wasm');
copyFileSync(join(dirname(runtime), 'LICENSE'), 'dist/browser/web-tree-sitter.LICENSE');
