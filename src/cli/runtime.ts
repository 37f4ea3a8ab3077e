import { setFlagsFromString } from 'node:v8';

/** V8 lets the young generation grow to 32 MB or more, and the old one to several times what is alive. */
const HEAP_FLAGS = ['--semi-space-growth-factor=1', '--heap-growing-percent=50'];

/** Optimizing the parser's main function takes a core for 0.1 s. This puts it off until well after the start. */
const WASM_FLAGS = ['--wasm-tiering-budget=20000000'];

/**
 * A request runs much code a little, so it gains more from many functions that are optimized plainly than from a few
 * that are optimized well. These compile each function to baseline code at once, and leave out the optimizer's costly
 * passes. Later versions of Node have a middle tier for that.
 */
const NODE_20_FLAGS = [
  '--always-sparkplug',
  // The first has no say over saved bytecode.
  '--interrupt-budget-for-feedback-allocation=1',
  '--interrupt-budget-factor-for-feedback-allocation=1',
  '--no-baseline-batch-compilation',
  '--interrupt-budget=130000',
  '--no-turbo-inlining',
  '--no-turbo-inline-array-builtins',
  '--no-turbo-escape',
  '--no-turbo-load-elimination',
  '--no-turbo-store-elimination',
  '--no-turbo-loop-peeling',
  '--no-turbo-loop-variable',
  '--no-turbo-move-optimization',
];

/**
 * With the young generation at its full size, and collected when it is half used, that mostly happens between requests.
 * Later versions of Node would take too much memory for it.
 */
const NODE_20_LATER_FLAGS = ['--semi-space-growth-factor=8', '--minor-gc-task-trigger=50'];

/** Touching fresh memory is slow, so the first answer comes sooner with a small young generation. */
const START_MS = 400;

/** Call it before the parser is loaded, and after the code is: saved bytecode is refused once a flag has changed. */
export function tuneForServing(): void {
  const set = (flags: readonly string[]): void => flags.forEach((flag) => setFlagsFromString(flag));
  set([...HEAP_FLAGS, ...WASM_FLAGS]);
  if (!process.versions.node.startsWith('20.')) return;
  set(NODE_20_FLAGS);
  setTimeout(() => set(NODE_20_LATER_FLAGS), START_MS).unref();
}
