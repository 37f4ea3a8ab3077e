import { setFlagsFromString } from 'node:v8';

/** V8 lets the young generation grow to 32 MB and the old one to several times what is alive. A server does without. */
const HEAP_FLAGS = ['--semi-space-growth-factor=1', '--heap-growing-percent=50'];

/**
 * A request runs much code a little, so optimizing gains less than its threads take from a small machine. These compile
 * each function to baseline code at once, and optimize only the hottest. Later versions of Node have a middle tier.
 */
const NODE_20_FLAGS = ['--always-sparkplug', '--no-turbo-inlining', '--interrupt-budget=400000'];

/** Call it once the code is loaded: saved bytecode, Node's own too, is refused after a flag has changed. */
export function tuneForServing(): void {
  const flags = process.versions.node.startsWith('20.') ? [...HEAP_FLAGS, ...NODE_20_FLAGS] : HEAP_FLAGS;
  for (const flag of flags) setFlagsFromString(flag);
}
