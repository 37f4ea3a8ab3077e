import { parentPort, workerData } from 'node:worker_threads';
import { withDocument } from '../ide/documents.js';
import { bundledParser } from './assets.js';
import { type FileRequest, type LoadedFile, loadFile, storedFile } from './load-file.js';
import { OutlineCache } from './outline-cache.js';
import { encodeSnapshot } from './snapshot-codec.js';
import type { WorkerSetup } from './worker-pool.js';

const { cacheFolder } = workerData as WorkerSetup;
const cache = cacheFolder === undefined ? undefined : new OutlineCache(cacheFolder);

/** The parser is loaded for the first file that the cache lacks. */
async function outlined(text: string, { conditions }: FileRequest): Promise<LoadedFile> {
  const encoded = withDocument(await bundledParser(), text, conditions, (document) =>
    encodeSnapshot(document.snapshot()),
  );
  if (!encoded) return { kind: 'text', text };
  cache?.write(text, conditions, encoded);
  return storedFile(text, encoded);
}

async function answer(request: FileRequest): Promise<void> {
  const found = loadFile(request, cache);
  const loaded = found.kind === 'text' ? await outlined(found.text, request) : found;
  parentPort?.postMessage(loaded, loaded.kind === 'stored' ? [loaded.bytes.buffer] : []);
}

let previous = Promise.resolve();
parentPort?.on('message', (request: FileRequest) => {
  previous = previous.then(() => answer(request));
});
