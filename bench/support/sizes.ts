import { MIN_LINES } from '../swift/generate.js';
import { wholeNumber } from './command.js';

/** A longer generated file would come near the limit on a file's size. */
const MAX_LINES = 200_000;

/** The flags that choose the generated files. */
export const SIZE_FLAGS = {
  sizes: { type: 'string', default: '1k,10k,100k' },
  seed: { type: 'string', default: '1' },
} as const;

export const SIZE_HELP = `  --sizes LIST        Lines in the generated files, from ${MIN_LINES} to ${MAX_LINES} (${SIZE_FLAGS.sizes.default})
  --seed N            Another seed generates other code (${SIZE_FLAGS.seed.default})`;

export function readSizes(flags: { sizes: string; seed: string }): { sizes: number[]; seed: number } {
  const sizes = flags.sizes.split(',').map((size) => wholeNumber('sizes', size, MIN_LINES, MAX_LINES));
  return { sizes: [...new Set(sizes)].sort((a, b) => a - b), seed: wholeNumber('seed', flags.seed, 0, 2 ** 30) };
}
