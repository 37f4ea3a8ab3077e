import { parentPort, workerData } from 'node:worker_threads';
import { withDocument } from '../ide/documents.js';
import { bundledParser } from './assets.js';
import { OutlineCache } from './outline-cache.js';
import { encodeSnapshot } from './snapshot-codec.js';
import type { WorkerSetup } from './worker-pool.js';

const { conditions, cacheFolder } = workerData as WorkerSetup;
const cache = cacheFolder === undefined ? undefined : new OutlineCache(cacheFolder, conditions);

// Messages wait in the port until it has a listener.
void bundledParser().then((parser) => {
  parentPort?.on('message', (text: string) => {
    const encoded = withDocument(parser, text, conditions, (document) => encodeSnapshot(document.snapshot()));
    if (encoded) cache?.write(text, encoded);
    parentPort?.postMessage(encoded);
  });
});
