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
  readonly items: Placed[];
  length: number;
}

const RUN_LENGTH = 128;

const byFirstIndex = (run: Run): number => run.firstIndex;
const byStart = (run: Run): number => run.start;
const byPlace = (item: Placed): number => item.place;

/** Items laid end to end, in runs. A change rebuilds the runs that it touches, and moves the later ones whole. */
export class Sequence<Item extends Placed> {
  private runs: Run[] = [];
  count = 0;
  length = 0;

  at(index: number): Item | undefined {
    const run = this.runs[lastAtMost(this.runs, index, byFirstIndex)];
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
    const run = this.runs[lastAtMost(this.runs, offset, byStart)];
    return run ? run.firstIndex + lastAtMost(run.items, offset - run.start, byPlace) : 0;
  }

  /** An item's length may change only while it is outside, or just before it is replaced by itself. */
  splice(index: number, count: number, items: readonly Item[]): void {
    const first = lastAtMost(this.runs, index, byFirstIndex);
    const head = this.runs[first];
    if (head && count === 1 && items.length === 1) {
      head.items[index - head.firstIndex] = items[0] as Item;
      layOut(head);
    } else {
      const last = lastAtMost(this.runs, index + count, byFirstIndex);
      const tail = this.runs[last];
      const kept = head?.items.slice(0, index - head.firstIndex) ?? [];
      const joined = kept.concat(items, tail?.items.slice(index + count - tail.firstIndex) ?? []);
      this.runs = this.runs.slice(0, first).concat(runsOf(joined), this.runs.slice(last + 1));
    }
    this.moveRuns(first, head?.start ?? 0, head?.firstIndex ?? 0);
  }

  resize(item: Item, length: number): void {
    const run = item.run as Run;
    const shift = length - item.length;
    if (shift === 0) return;
    const { items } = run;
    for (let index = items.length - 1; items[index] !== item; index--) (items[index] as Placed).place += shift;
    item.length = length;
    run.length += shift;
    this.moveRuns(this.runs.indexOf(run), run.start, run.firstIndex);
  }

  private moveRuns(first: number, start: number, firstIndex: number): void {
    const { runs } = this;
    for (let at = first; at < runs.length; at++) {
      const run = runs[at] as Run;
      run.start = start;
      run.firstIndex = firstIndex;
      start += run.length;
      firstIndex += run.items.length;
    }
    this.length = start;
    this.count = firstIndex;
  }
}

function runsOf(items: readonly Placed[]): Run[] {
  const runs: Run[] = [];
  for (let at = 0; at < items.length;) {
    const end = items.length - at < 2 * RUN_LENGTH ? items.length : at + RUN_LENGTH;
    runs.push(layOut({ start: 0, firstIndex: 0, items: items.slice(at, (at = end)), length: 0 }));
  }
  return runs;
}

function layOut(run: Run): Run {
  const { items } = run;
  let place = 0;
  for (let index = 0; index < items.length; index++) {
    const item = items[index] as Placed;
    item.run = run;
    item.place = place;
    place += item.length;
  }
  run.length = place;
  return run;
}

/** The index of the last of the ascending values that is at most the limit; 0 when there is none. */
export function lastAtMost<Value>(values: readonly Value[], limit: number, keyOf: (value: Value) => number): number {
  let low = 0;
  let high = values.length - 1;
  while (low < high) {
    const middle = (low + high + 1) >>> 1;
    if (keyOf(values[middle] as Value) <= limit) low = middle;
    else high = middle - 1;
  }
  return low;
}
