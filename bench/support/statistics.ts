/** Of times in milliseconds. */
export interface Percentiles {
  readonly samples: number;
  readonly p50: number;
  readonly p95: number;
  readonly p99: number;
}

/** By nearest rank, so each is a time that was measured. Nothing if there are no times. */
export function percentiles(times: readonly number[]): Percentiles | undefined {
  if (!times.length) return undefined;
  const sorted = Float64Array.from(times).sort();
  const at = (percent: number): number => sorted[Math.ceil((percent * sorted.length) / 100) - 1] ?? NaN;
  return { samples: sorted.length, p50: at(50), p95: at(95), p99: at(99) };
}
