import type { Sources } from '../ide/index.js';
import { OutlineCache } from './outline-cache.js';
import { MAX_FILE_BYTES, MEGABYTE, readSource, unlessUnreadable } from './read-source.js';
import type { FoundFile } from './scan.js';
import { decodeSnapshot, encodeSnapshot } from './snapshot-codec.js';
import { WorkerPool } from './worker-pool.js';

/** Up to here, about 100,000 lines, the first answer waits for the files and is complete. */
const INLINE_BYTES = 4 * MEGABYTE;
/** How long background work may hold up a request. */
const SLICE_MS = 5;
/** How long no request must come before outlines are written to the cache. */
const IDLE_MS = 500;

export interface Listener {
  /** Something of the user's is passed over. */
  readonly onProblem: (message: string) => void;
  /** A fault of our own. */
  readonly onError: (error: unknown) => void;
  /** Told as files are read in the background. It is over when `done` is `total`. */
  readonly onProgress?: ((done: number, total: number) => void) | undefined;
}

interface Job {
  readonly file: FoundFile;
  readonly text: string;
  /** What comes from the cache must be adopted before the next file is read. */
  readonly encoded: Uint8Array | undefined;
}

/** Brings saved files into the sources: few at once, and many in the background. It serves one set of conditions. */
export class Indexer {
  readonly cache: OutlineCache | undefined;
  private readonly pool: WorkerPool;
  /** The files of the background run that are not in the sources yet. */
  private readonly pending = new Map<string, FoundFile>();
  private unread: FoundFile[] = [];
  private readonly parsed: Job[] = [];
  private total = 0;
  private nextSlice: NodeJS.Immediate | undefined;
  private readonly waiting: (() => void)[] = [];
  /** The texts that this thread parsed, until their outlines are in the cache. */
  private readonly uncached = new Map<string, string>();
  private readonly idleTimer = setTimeout(() => this.writeWhileIdle(), IDLE_MS).unref();
  private requests = 0;

  constructor(
    private readonly sources: Sources,
    cacheFolder: string | undefined,
    private readonly listener: Listener,
  ) {
    const { conditions } = sources;
    this.cache = cacheFolder === undefined ? undefined : new OutlineCache(cacheFolder, conditions);
    this.pool = new WorkerPool({ conditions, cacheFolder }, listener.onError);
  }

  get isBusy(): boolean {
    return this.total > 0;
  }

  add(files: readonly FoundFile[]): void {
    const bytes = files.reduce((sum, { size }) => sum + (size > MAX_FILE_BYTES ? 0 : size), 0);
    if (bytes <= INLINE_BYTES) {
      for (const file of files) {
        this.pending.delete(file.path);
        const job = this.read(file);
        if (job) this.adopt(job);
      }
      return;
    }
    for (const file of files) this.pending.set(file.path, file);
    this.unread = [...files.toReversed(), ...this.unread];
    this.total += files.length;
    this.listener.onProgress?.(this.total - this.pending.size, this.total);
    this.schedule();
  }

  remove(path: string): void {
    this.pending.delete(path);
    this.uncached.delete(path);
    this.sources.removeFile(path);
  }

  finished(): Promise<void> {
    return new Promise((resolve) => (this.isBusy ? this.waiting.push(resolve) : resolve()));
  }

  /** Keeps writing out of the way of the request that is coming. */
  postponeWriting(): void {
    this.requests++;
    if (this.uncached.size) this.idleTimer.refresh();
  }

  /** Writes outlines to the cache until there are none left, or `deadline` has passed. */
  writeCache(deadline = Infinity): void {
    for (const [path, text] of this.uncached) {
      if (performance.now() > deadline) return;
      this.uncached.delete(path);
      const document = this.sources.document(path);
      if (document?.text === text) this.cache?.write(text, encodeSnapshot(document.snapshot()));
    }
  }

  dispose(): void {
    clearTimeout(this.idleTimer);
    clearImmediate(this.nextSlice);
    this.uncached.clear();
    this.pending.clear();
    this.finish();
  }

  private writeWhileIdle(requests = this.requests): void {
    if (requests !== this.requests) return;
    this.guarded(() => this.writeCache(performance.now() + SLICE_MS));
    if (this.uncached.size) setTimeout(() => this.writeWhileIdle(requests)).unref();
  }

  private read(file: FoundFile): Job | undefined {
    const text = unlessUnreadable(() => readSource(file.path, file.isUsable), this.listener.onProblem);
    if (text !== undefined) return { file, text, encoded: this.cache?.read(text) };
    this.remove(file.path);
    return undefined;
  }

  private adopt({ file: { path }, text, encoded }: Job): void {
    this.pending.delete(path);
    this.guarded(() => this.sources.setFile(path, text, encoded && decodeSnapshot(encoded)));
    if (encoded || !this.cache) return;
    this.uncached.set(path, text);
    this.idleTimer.refresh();
  }

  /** A fault in one file is reported, and does not keep the others out. */
  private guarded(work: () => void): void {
    try {
      work();
    } catch (error) {
      this.listener.onError(error);
    }
  }

  private schedule(): void {
    this.nextSlice ??= setImmediate(() => {
      this.nextSlice = undefined;
      const deadline = performance.now() + SLICE_MS;
      let hasMore = true;
      while (hasMore && performance.now() < deadline) hasMore = this.step();
      if (!this.pending.size) return this.finish();
      this.listener.onProgress?.(this.total - this.pending.size, this.total);
      if (hasMore) this.schedule();
    });
  }

  /** Returns whether there was anything to do but wait for a worker. Keeping the workers busy comes first. */
  private step(): boolean {
    const file = this.pool.isFull || this.parsed.length > this.pool.capacity ? undefined : this.unread.pop();
    const job = file ? this.isWanted(file) && this.read(file) : this.parsed.shift();
    if (!job) return file !== undefined;
    if (file && !job.encoded && !this.pool.isBroken) {
      this.pool.submit(job.text, (encoded) => {
        this.parsed.push({ ...job, encoded });
        this.schedule();
      });
    } else if (this.isWanted(job.file)) this.adopt(job);
    return true;
  }

  /** The file has not changed or gone since it was queued. */
  private isWanted(file: FoundFile): boolean {
    return this.pending.get(file.path) === file;
  }

  private finish(): void {
    const { total } = this;
    this.pool.stop();
    [this.total, this.unread, this.parsed.length] = [0, [], 0];
    if (total) this.listener.onProgress?.(total, total);
    for (const resolve of this.waiting.splice(0)) resolve();
  }
}
