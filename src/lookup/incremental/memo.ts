import { RecentMap } from './recent-map.js';

/** Computations nested deeper than this get their fallback, so that no chain of declarations overflows the stack. */
const MAX_DEPTH = 100;

/** Up to this many, a repeated dependency is found by searching the list. */
const FEW_DEPENDENCIES = 16;

/** Computations, and steps of the parser, the lowering or the solver, between two polls for cancellation. */
const WORK_PER_POLL = 64;

/** Unwinds a cancelled request. */
class Cancellation extends Error {}

/** Something that computations have looked up. */
class Name {
  readonly state = 'name';
  touchedAt = 0;
  /** For a type's name, those of its members. */
  members: Map<string, Name> | undefined = undefined;
}

function nameIn(names: Map<string, Name>, text: string): Name {
  let name = names.get(text);
  if (!name) names.set(text, (name = new Name()));
  return name;
}

type Dependency = Name | Cell;

class Cell {
  value: unknown = undefined;
  state: 'running' | 'provisional' | 'done' | 'stale' = 'running';
  dependencies: Dependency[] | undefined = undefined;
  /** The depth of the outermost running cell whose fallback this one saw. */
  cycleDepth = Infinity;
  /** No less than the depth of the innermost such cell. */
  innerCycleDepth = -1;
  verifiedAt: number;

  constructor(
    readonly computedAt: number,
    readonly depth: number,
  ) {
    this.verifiedAt = computedAt;
  }
}

/** Holds what `Tracker.remember` computed. It serves one tracker and one computation. */
export interface Slot<V> {
  cell: (Cell & { readonly type?: V }) | undefined;
}

export function newSlot<V>(): Slot<V> {
  return { cell: undefined };
}

/**
 * Invalidation by name. A memoized computation records the names that it looked up and the other computations that it
 * read. It is run again only after one of those names was touched by an edit to an outline.
 */
export class Tracker {
  /** Grows with each outline change, and with nothing else. */
  revision = 0;
  /** How many computations have run. */
  computations = 0;
  private readonly watched = new Map<string, Name>();
  private readonly everything = new Name();
  private readonly running: Cell[] = [];
  private readonly provisional: Cell[] = [];
  private isCancelled: (() => boolean) | undefined = undefined;
  private workUntilPoll = 0;

  /**
   * Runs `work`, and abandons it soon after `isCancelled` says so, in which case there is no result. It unwinds by an
   * exception, so no computation ends with a partial value that a cache could keep.
   */
  cancellable<V>(isCancelled: (() => boolean) | undefined, work: () => V): V | undefined {
    if (!isCancelled) return work();
    const outer = this.isCancelled;
    this.isCancelled = isCancelled;
    this.workUntilPoll = 0;
    try {
      return work();
    } catch (error) {
      if (error instanceof Cancellation) return undefined;
      throw error;
    } finally {
      this.isCancelled = outer;
    }
  }

  /** Runs `work` to its end, for code that changes shared state in several steps. */
  uninterrupted<V>(work: () => V): V {
    const outer = this.isCancelled;
    this.isCancelled = undefined;
    try {
      return work();
    } finally {
      this.isCancelled = outer;
    }
  }

  /** Counts one small piece of work. Inside `cancellable`, it may not return. */
  readonly checkCancellation = (): void => {
    if (!this.isCancelled || this.workUntilPoll-- > 0) return;
    this.workUntilPoll = WORK_PER_POLL;
    if (this.isCancelled()) throw new Cancellation();
  };

  /**
   * Depends on a top-level name. With `member`, depends instead on that member of the types and extensions called
   * `name`.
   */
  watch(name: string, member?: string): void {
    if (this.running.length === 0) return;
    const outer = nameIn(this.watched, name);
    this.record(member === undefined ? outer : nameIn((outer.members ??= new Map<string, Name>()), member));
  }

  watchEverything(): void {
    this.record(this.everything);
  }

  touch(name: string, member?: string): void {
    this.everything.touchedAt = ++this.revision;
    const outer = this.watched.get(name);
    const known = member === undefined ? outer : outer?.members?.get(member);
    if (known) known.touchedAt = this.revision;
  }

  /** Runs `read` without making the current computation depend on what it reads. */
  untracked<K, V>(read: (key: K) => V, key: K): V {
    const reader = this.running.at(-1);
    const count = reader?.dependencies?.length ?? 0;
    const value = read(key);
    while (reader?.dependencies && reader.dependencies.length > count) reader.dependencies.pop();
    return value;
  }

  /** Memoizes `compute`. A computation that needs its own result gets `fallback` for it. */
  memo<K extends object, V>(compute: (key: K) => V, fallback: NoInfer<V>): (key: K) => V {
    const cells = new WeakMap<K, Cell>();
    return (key) => {
      const cell = cells.get(key);
      // The commonest case of all, without a further call.
      if (cell?.state === 'done' && cell.verifiedAt === this.revision && this.running.length === 0)
        return cell.value as V;
      if (cell && this.isUsable(cell)) return this.read(cell, fallback);
      const fresh = this.nextCell();
      if (!fresh) return this.interrupt(0, fallback);
      cells.set(key, fresh);
      return this.run(fresh, compute, key, '');
    };
  }

  /**
   * As `memo`, for a single value whose owner keeps the slot. It saves a table entry for each of thousands of small
   * values.
   */
  remember<V>(slot: Slot<V>, compute: () => V, fallback: V): V {
    const { cell } = slot;
    if (cell?.state === 'done' && cell.verifiedAt === this.revision && this.running.length === 0)
      return cell.value as V;
    if (cell && this.isUsable(cell)) return this.read(cell, fallback);
    const fresh = this.nextCell();
    if (!fresh) return this.interrupt(0, fallback);
    slot.cell = fresh;
    return this.run(fresh, compute, undefined, '');
  }

  /** Whether `remember` would not have to compute. */
  holds({ cell }: Slot<unknown>): boolean {
    return cell !== undefined && this.isUsable(cell);
  }

  /**
   * As `memo`, with a name as a second key. With a `capacity`, it forgets the keys that are no longer used, so a result
   * must have no identity that matters.
   */
  memoByName<K extends object, V>(
    compute: (key: K, name: string) => V,
    fallback: NoInfer<V>,
    capacity?: number,
  ): (key: K, name: string) => V {
    const tables = capacity ? new RecentMap<K, Map<string, Cell>>(capacity) : new WeakMap<K, Map<string, Cell>>();
    return (key, name) => {
      let cells = tables.get(key);
      if (!cells) tables.set(key, (cells = new Map<string, Cell>()));
      const cell = cells.get(name);
      if (cell && this.isUsable(cell)) return this.read(cell, fallback);
      const fresh = this.nextCell();
      if (!fresh) return this.interrupt(0, fallback);
      cells.set(name, fresh);
      return this.run(fresh, compute, key, name);
    };
  }

  private read<V>(cell: Cell, fallback: V): V {
    if (cell.state === 'running') return this.interrupt(cell.depth, fallback);
    if (cell.state === 'provisional') this.inheritCycle(cell);
    else if (cell.dependencies) this.record(cell);
    return cell.value as V;
  }

  private interrupt<V>(depth: number, fallback: V): V {
    const reader = this.running.at(-1);
    if (reader) {
      reader.cycleDepth = Math.min(reader.cycleDepth, depth);
      reader.innerCycleDepth = Math.max(reader.innerCycleDepth, Math.min(depth, reader.depth - 1));
    }
    return fallback;
  }

  private inheritCycle({ cycleDepth, innerCycleDepth }: Cell): void {
    this.interrupt(cycleDepth, undefined);
    this.interrupt(innerCycleDepth, undefined);
  }

  /** Nothing when computations are nested too deep. */
  private nextCell(): Cell | undefined {
    return this.running.length < MAX_DEPTH ? new Cell(this.revision, this.running.length) : undefined;
  }

  private run<K, V>(cell: Cell, compute: (key: K, name: string) => V, key: K, name: string): V {
    this.computations++;
    const firstProvisional = this.provisional.length;
    this.running.push(cell);
    try {
      this.checkCancellation();
      cell.value = compute(key, name);
      cell.state = cell.cycleDepth < cell.depth ? 'provisional' : 'done';
    } finally {
      this.running.pop();
      this.settle(cell, firstProvisional);
    }
    return cell.value as V;
  }

  /** A result that saw the fallback of a running computation lasts only until that one ends. */
  private settle(cell: Cell, firstProvisional: number): void {
    if (cell.state === 'provisional') {
      for (const inner of this.provisional.slice(firstProvisional)) {
        if (inner.innerCycleDepth >= cell.depth) inner.state = 'stale';
      }
      this.provisional.push(cell);
      this.inheritCycle(cell);
      for (const dependency of new Set(cell.dependencies)) this.record(dependency);
      return;
    }
    while (this.provisional.length > firstProvisional) {
      const inner = this.provisional.pop();
      if (inner) inner.state = 'stale';
    }
    if (cell.state === 'running') cell.state = 'stale';
    else if (cell.dependencies?.length) {
      const { dependencies } = cell;
      // Copying drops the array's spare capacity, which would be most of a cell's memory.
      if (dependencies.length > 1)
        cell.dependencies =
          dependencies.length > FEW_DEPENDENCIES ? Array.from(new Set(dependencies)) : dependencies.slice();
      this.record(cell);
    } else cell.dependencies = undefined;
  }

  private record(dependency: Dependency): void {
    const { running } = this;
    if (running.length === 0) return;
    const reader = running[running.length - 1] as Cell;
    const known = reader.dependencies;
    if (!known) reader.dependencies = [dependency];
    else if (known.length > FEW_DEPENDENCIES || !known.includes(dependency)) known.push(dependency);
  }

  private isUsable(cell: Cell): boolean {
    if (cell.state === 'stale') return false;
    return cell.verifiedAt === this.revision || !cell.dependencies || this.verify(cell);
  }

  /** Checks that no dependency changed since the cell was computed. It is iterative, since chains can be any length. */
  private verify(root: Cell): boolean {
    const { revision } = this;
    const path = [root];
    const resumeAt = [0];
    descend: while (path.length > 0) {
      const cell = path[path.length - 1] as Cell;
      const dependencies = cell.dependencies ?? [];
      for (let index = resumeAt.pop() as number; index < dependencies.length; index++) {
        const dependency = dependencies[index] as Dependency;
        if (dependency.state === 'name') {
          if (dependency.touchedAt > cell.computedAt) break descend;
        } else if (dependency.state === 'stale') break descend;
        else if (dependency.verifiedAt !== revision) {
          path.push(dependency);
          resumeAt.push(index + 1, 0);
          continue descend;
        }
      }
      cell.verifiedAt = revision;
      path.pop();
    }
    if (path.length === 0) return true;
    for (const cell of path) {
      cell.state = 'stale';
      cell.value = cell.dependencies = undefined;
    }
    return false;
  }
}
