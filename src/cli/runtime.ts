import { setFlagsFromString } from 'node:v8';

/** V8 lets the young generation grow to 32 MB or more, and the old one to several times what is alive. */
const HEAP_FLAGS = ['--semi-space-growth-factor=1', '--heap-growing-percent=50'];

/** Optimizing the parser's main function takes a core for 0.1 s. This puts it off until well after the start. */
const WASM_FLAGS = ['--wasm-tiering-budget=20000000'];

/**
 * A request runs much code a little, so it gains more from many functions that are optimized plainly than from a few
 * that are optimized well. These compile each function to baseline code at once, and leave out the optimizer's costly
 * passes.
 */
const TIERING_FLAGS = [
  '--always-sparkplug',
  '--no-baseline-batch-compilation',
  '--no-turbo-inlining',
  '--no-turbo-inline-array-builtins',
  '--no-turbo-escape',
  '--no-turbo-load-elimination',
  '--no-turbo-store-elimination',
  '--no-turbo-loop-peeling',
  '--no-turbo-loop-variable',
  '--no-turbo-move-optimization',
];

/** `--always-sparkplug` has no say over saved bytecode, and these have. Node 20 counts bytes, and later ones calls. */
const BUDGET_FLAGS = [
  '--interrupt-budget-for-feedback-allocation=1',
  '--interrupt-budget-factor-for-feedback-allocation=1',
  '--interrupt-budget=130000',
];
const COUNT_FLAGS = ['--invocation-count-for-feedback-allocation=1'];

/**
 * With the young generation at its full size, and collected when it is half used, that mostly happens between requests.
 * Node 24 would take too much memory for it.
 */
const YOUNG_GENERATION_FLAGS = ['--semi-space-growth-factor=8', '--minor-gc-task-trigger=50'];

interface Tuning {
  readonly atStart: readonly string[];
  readonly later: readonly string[];
}

/** By Node's major version. V8 complains of a flag that it does not know, so only versions that were measured are here. */
const TUNINGS: ReadonlyMap<number, Tuning> = new Map([
  [20, { atStart: [...TIERING_FLAGS, ...BUDGET_FLAGS], later: YOUNG_GENERATION_FLAGS }],
  [22, { atStart: [...TIERING_FLAGS, ...COUNT_FLAGS], later: YOUNG_GENERATION_FLAGS }],
  [24, { atStart: [...TIERING_FLAGS, ...COUNT_FLAGS], later: [] }],
]);

/** Touching fresh memory is slow, so the first answer comes sooner with a small young generation. */
const START_MS = 400;

function setFlags(flags: readonly string[]): void {
  for (const flag of flags) setFlagsFromString(flag);
}

/** Call it before the parser is loaded, and after the code is: saved bytecode is refused once a flag has changed. */
export function tuneForServing(): void {
  setFlags([...HEAP_FLAGS, ...WASM_FLAGS]);
  const tuning = TUNINGS.get(Number.parseInt(process.versions.node));
  if (!tuning) return;
  setFlags(tuning.atStart);
  setTimeout(setFlags, START_MS, tuning.later).unref();
}
