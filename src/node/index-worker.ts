import { parentPort, workerData } from 'node:worker_threads';
import { withDocument } from '../ide/documents.js';
import { bundledParser } from './assets.js';
import { OutlineCache } from './outline-cache.js';
import type { WorkerSetup } from './worker-pool.js';

const { conditions, cacheFolder } = workerData as WorkerSetup;
const cache = cacheFolder === undefined ? undefined : new OutlineCache(cacheFolder, conditions);

// Messages wait in the port until it has a listener.
void bundledParser().then((parser) => {
  parentPort?.on('message', (text: string) => {
    const json = withDocument(parser, text, conditions, (document) => JSON.stringify(document.snapshot()));
    if (json !== undefined) cache?.write(text, json);
    parentPort?.postMessage(json);
  });
});
