import type * as Crypto from 'node:crypto';
import { createRequire } from 'node:module';
import type * as Zlib from 'node:zlib';

/* Node's own modules that only the cache needs. A start with an empty cache answers sooner without them. */

const load = createRequire(import.meta.url);
let loadedCrypto: typeof Crypto | undefined;
let loadedZlib: typeof Zlib | undefined;

export const crypto = (): typeof Crypto => (loadedCrypto ??= load('node:crypto') as typeof Crypto);
export const zlib = (): typeof Zlib => (loadedZlib ??= load('node:zlib') as typeof Zlib);
