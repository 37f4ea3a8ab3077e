export interface Placed {
  length: number;
  /** These two are the sequence's own: the run that holds the item, and the item's offset in it. */
  run?: Run | undefined;
  place: number;
}

/** Neighbouring items, which move as one. */
interface Run {
  start: number;
  firstIndex: number;
  readonly items: readonly Placed[];
  readonly length: number;
}

const RUN_LENGTH = 128;

/** Items laid end to end, in runs. A change rebuilds the runs that it touches, and moves the later ones whole. */
export class Sequence<Item extends Placed> {
  private runs: Run[] = [];
  count = 0;
  length = 0;

  at(index: number): Item | undefined {
    const run = this.runs[lastAtMost(this.runs, index, ({ firstIndex }) => firstIndex)];
    return run?.items[index - run.firstIndex] as Item | undefined;
  }

  all(): Item[] {
    return ([] as Placed[]).concat(...this.runs.map(({ items }) => items)) as Item[];
  }

  startOf({ run, place }: Item): number {
    return (run?.start ?? 0) + place;
  }

  /** The index of the last item that starts at or before the offset; 0 when there is none. */
  indexAt(offset: number): number {
    const run = this.runs[lastAtMost(this.runs, offset, ({ start }) => start)];
    return run ? run.firstIndex + lastAtMost(run.items, offset - run.start, ({ place }) => place) : 0;
  }

  /** An item's length may change only while it is outside, or just before it is replaced by itself. */
  splice(index: number, count: number, items: readonly Item[]): void {
    const runAt = (at: number): number => lastAtMost(this.runs, at, ({ firstIndex }) => firstIndex);
    const [first, last] = [runAt(index), runAt(index + count)];
    const [head, tail] = [this.runs[first], this.runs[last]];
    const kept = head?.items.slice(0, index - head.firstIndex) ?? [];
    const joined = kept.concat(items, tail?.items.slice(index + count - tail.firstIndex) ?? []);
    const rebuilt: Run[] = [];
    for (let at = 0; at < joined.length;) {
      const end = joined.length - at < 2 * RUN_LENGTH ? joined.length : at + RUN_LENGTH;
      rebuilt.push(runOf(joined.slice(at, (at = end))));
    }
    this.runs = this.runs.slice(0, first).concat(rebuilt, this.runs.slice(last + 1));
    [this.length, this.count] = [head?.start ?? 0, head?.firstIndex ?? 0];
    for (const run of this.runs.slice(first)) {
      run.start = this.length;
      run.firstIndex = this.count;
      this.length += run.length;
      this.count += run.items.length;
    }
  }
}

function runOf(items: readonly Placed[]): Run {
  const run = { start: 0, firstIndex: 0, items, length: 0 };
  for (const item of items) {
    item.run = run;
    item.place = run.length;
    run.length += item.length;
  }
  return run;
}

/** The index of the last of the ascending values that is at most the limit; 0 when there is none. */
export function lastAtMost<Value>(values: readonly Value[], limit: number, keyOf: (value: Value) => number): number {
  let [low, high] = [0, values.length - 1];
  while (low < high) {
    const middle = (low + high + 1) >>> 1;
    if (keyOf(values[middle] as Value) <= limit) low = middle;
    else high = middle - 1;
  }
  return low;
}
