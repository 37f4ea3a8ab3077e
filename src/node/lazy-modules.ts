import type * as Crypto from 'node:crypto';
import { createRequire } from 'node:module';
import type * as Threads from 'node:worker_threads';
import type * as Zlib from 'node:zlib';

/* Node's own modules that only the cache and large workspaces need. Other starts answer sooner without them. */

const load = createRequire(import.meta.url);
let loadedCrypto: typeof Crypto | undefined;
let loadedZlib: typeof Zlib | undefined;

export const crypto = (): typeof Crypto => (loadedCrypto ??= load('node:crypto') as typeof Crypto);
export const threads = (): typeof Threads => load('node:worker_threads') as typeof Threads;
export const zlib = (): typeof Zlib => (loadedZlib ??= load('node:zlib') as typeof Zlib);
