import { parentPort, workerData } from 'node:worker_threads';
import { withDocument } from '../ide/documents.js';
import { bundledParser } from './assets.js';
import { type LoadedFile, loadFile, storedFile } from './load-file.js';
import { OutlineCache } from './outline-cache.js';
import type { FoundFile } from './scan.js';
import { encodeSnapshot } from './snapshot-codec.js';
import type { WorkerSetup } from './worker-pool.js';

const { conditions, cacheFolder } = workerData as WorkerSetup;
const cache = cacheFolder === undefined ? undefined : new OutlineCache(cacheFolder, conditions);

/** The parser is loaded for the first file that the cache lacks. */
async function outlined(text: string): Promise<LoadedFile> {
  const encoded = withDocument(await bundledParser(), text, conditions, (document) =>
    encodeSnapshot(document.snapshot()),
  );
  if (!encoded) return { kind: 'text', text };
  cache?.write(text, encoded);
  return storedFile(text, encoded);
}

async function answer(file: FoundFile): Promise<void> {
  const found = loadFile(file, cache);
  const loaded = found.kind === 'text' ? await outlined(found.text) : found;
  parentPort?.postMessage(loaded, loaded.kind === 'stored' ? [loaded.bytes.buffer] : []);
}

let previous = Promise.resolve();
parentPort?.on('message', (file: FoundFile) => {
  previous = previous.then(() => answer(file));
});
