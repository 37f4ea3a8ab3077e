export interface Placed {
  length: number;
  /** The sequence's own. */
  place: number;
}

/**
 * Items laid end to end, as a gap buffer. Those before the last change know their distance from the start, and those
 * after it their distance from the end, so a change moves no offsets but those between it and the last one.
 */
export class Sequence<Item extends Placed> {
  private readonly before: Item[] = [];
  /** Last item first. */
  private readonly after: Item[] = [];
  private gap = 0;
  length = 0;

  get count(): number {
    return this.before.length + this.after.length;
  }

  at(index: number): Item | undefined {
    return index < this.before.length ? this.before[index] : this.after[this.count - 1 - index];
  }

  all(): Item[] {
    return this.before.concat(this.after.toReversed());
  }

  startOf({ place }: Item): number {
    return place >= 0 ? place : this.length + place + 1;
  }

  /** The index of the last item that starts at or before the offset; 0 when there is none. */
  indexAt(offset: number): number {
    let [low, high] = [0, this.count - 1];
    while (low < high) {
      const middle = (low + high + 1) >>> 1;
      if (this.startOf(this.at(middle) as Item) <= offset) low = middle;
      else high = middle - 1;
    }
    return low;
  }

  /** An item's length may change only while it is outside, or just before it is replaced by itself. */
  splice(index: number, count: number, items: readonly Item[]): void {
    this.moveGap(index);
    const kept = this.after[this.after.length - 1 - count];
    this.length -= (kept ? this.startOf(kept) : this.length) - this.gap;
    this.after.length -= count;
    for (const item of items) {
      item.place = this.gap;
      this.gap += item.length;
      this.length += item.length;
      this.before.push(item);
    }
  }

  private moveGap(index: number): void {
    const { before, after } = this;
    while (before.length !== index) {
      const [from, to] = before.length > index ? [before, after] : [after, before];
      const item = from.pop() as Item;
      item.place += to === after ? -this.length - 1 : this.length + 1;
      to.push(item);
    }
    const next = after.at(-1);
    this.gap = next ? this.startOf(next) : this.length;
  }
}
