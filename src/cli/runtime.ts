/** The V8 flags of the language server. Each is here for what it saves in a replay of Alamofire or Euclid on Node 20. */
import type { Readable } from 'node:stream';
import { getHeapSpaceStatistics, setFlagsFromString } from 'node:v8';

/** Optimizing tree-sitter's parse loop would take a tenth of a start. This puts it off until after the first answer. */
const WASM_FLAG = '--wasm-tiering-budget=100000000';

/**
 * A request runs much code a little, so it gains more from many functions that are compiled plainly than from a few
 * that are optimized well. Each of three things takes a tenth off the slowest requests: compiling every function
 * plainly at once, inlining only the smallest, and leaving out the optimizer's costly passes.
 */
const TIERING_FLAGS = [
  '--always-sparkplug',
  '--max-inlined-bytecode-size=30',
  '--max-inlined-bytecode-size-cumulative=60',
  '--no-turbo-inline-array-builtins',
  '--no-turbo-escape',
  '--no-turbo-load-elimination',
  '--no-turbo-store-elimination',
  '--no-turbo-loop-peeling',
  '--no-turbo-loop-variable',
  '--no-turbo-move-optimization',
];

/**
 * Node 20 has no compiler between the baseline and the optimizer, whose threads slow the one that serves while they run.
 * This optimizes only what is twice as hot as by default, and takes a tenth off the median request in a large file.
 */
const NODE_20_FLAG = '--interrupt-budget=150000';
/**
 * While nobody waits, those threads are in no one's way. With the edits that the idle server makes, this takes about a
 * tenth off the requests after a pause in a replay of ArgumentParser.
 */
const NODE_20_IDLE_FLAG = '--interrupt-budget=1000';

/** V8 complains of a flag that it does not know, so only the versions of Node that were tried are tuned. */
const TUNED_VERSIONS = [20, 22, 24];

/** Half of what Node 20 would grow to. Requests are no slower for it. */
const SEMI_SPACE_BYTES = 8 * 2 ** 20;
/** Nearly all that a start allocates survives, which would make the young generation grow past the cap at once. */
const START_MS = 400;
const SMALL_PROCESS_BYTES = 140 * 2 ** 20;
const SIZE_CHECK_MS = 1000;

const version = Number.parseInt(process.versions.node);

/** Call it before the parser is loaded. */
export function tuneForServing(input: Readable): void {
  if (!TUNED_VERSIONS.includes(version)) return;
  for (const flag of [WASM_FLAG, ...TIERING_FLAGS, ...(version === 20 ? [NODE_20_FLAG] : [])]) setFlagsFromString(flag);
  limitOldGeneration();
  setGrowthFactor(1);
  setTimeout(() => input.on('data', capYoungGeneration), START_MS).unref();
}

/** Runs `work`, and has V8 optimize the functions in it that are only lukewarm. */
export function optimizingEagerly(work: () => void): void {
  if (version !== 20) return work();
  setFlagsFromString(NODE_20_IDLE_FLAG);
  try {
    work();
  } finally {
    setFlagsFromString(NODE_20_FLAG);
  }
}

/**
 * A small heap may double between full collections, which takes a tenth off the slowest requests. A larger one grows by
 * half, which with the cap on the young generation keeps an eighth off the peak.
 */
function limitOldGeneration(): void {
  setFlagsFromString('--heap-growing-percent=100');
  const timer = setInterval(() => {
    if (process.memoryUsage.rss() < SMALL_PROCESS_BYTES) return;
    setFlagsFromString('--heap-growing-percent=50');
    clearInterval(timer);
  }, SIZE_CHECK_MS).unref();
}

/** A running process cannot set the young generation's maximum, but it can set the factor of its next growth. */
function capYoungGeneration(): void {
  const space = getHeapSpaceStatistics().find(({ space_name }) => space_name === 'new_space');
  if (space) setGrowthFactor(Math.round(SEMI_SPACE_BYTES / (space.space_used_size + space.space_available_size)));
}

let growthFactor: number | undefined;

function setGrowthFactor(factor: number): void {
  if (factor === growthFactor) return;
  growthFactor = factor;
  setFlagsFromString(`--semi-space-growth-factor=${Math.max(1, factor)}`);
}
