import benny from 'benny';
import { type Percentiles, percentiles } from '../support/statistics.js';
import type { Step, Timer } from './suites.js';

/** However slow a step is, it is timed this often. */
const MIN_SAMPLES = 3;
/** The share of a case's time that is added before it, untimed, for the compiler to settle. */
const WARM_UP = 0.3;
/** How long benny lets one of its batches run, in seconds. */
const BATCH = 0.02;

export interface Measurement extends Percentiles {
  readonly name: string;
  /** How many of the samples gave a wrong result. */
  readonly wrong: number;
}

/**
 * Benny runs the steps and decides when there are enough. Its own samples are the means of batches, which would hide
 * the slow calls, so each call is also timed by itself.
 */
export async function measure(
  title: string,
  steps: Readonly<Record<string, Step>>,
  seconds: number,
): Promise<Measurement[]> {
  const cases = Object.entries(steps).map(([name, step]) => new Case(name, step, seconds * WARM_UP * 1000));
  const options = { maxTime: seconds, minTime: BATCH, minSamples: MIN_SAMPLES, initCount: 1, delay: 0 };
  await benny.suite(title, ...cases.map(({ name, run }) => benny.add(name, run, options))).catch((event: unknown) => {
    throw (event as { target?: { error?: unknown } }).target?.error ?? event;
  });
  return cases.flatMap(({ name, times, wrong }) => {
    const summary = percentiles(times);
    return summary ? [{ name, ...summary, wrong }] : [];
  });
}

class Case {
  readonly times: number[] = [];
  wrong = 0;
  private elapsed = 0;
  private calls = 0;

  constructor(
    readonly name: string,
    private readonly step: Step,
    private readonly warmUpMs: number,
  ) {}

  private readonly time: Timer = (work) => this.timedWork(work);

  /** A profile finds the timed work by this method's name. */
  private timedWork<Result>(work: () => Result): Result {
    const began = performance.now();
    const result = work();
    this.elapsed = performance.now() - began;
    return result;
  }

  readonly run = (): void => {
    // Benny calls every case once as it is added, long before its turn.
    if (this.calls++ === 0) return;
    if (this.calls === 2) return this.warmUp();
    if (!this.step(this.time)) this.wrong++;
    this.times.push(this.elapsed);
  };

  private warmUp(): void {
    const deadline = performance.now() + this.warmUpMs;
    do this.step(this.time);
    while (performance.now() < deadline);
  }
}
