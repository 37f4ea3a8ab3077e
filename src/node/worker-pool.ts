import { availableParallelism } from 'node:os';
import type { Worker } from 'node:worker_threads';
import { packageFile } from './assets.js';
import { threads } from './lazy-modules.js';
import type { FileRequest, LoadedFile } from './load-file.js';

/** Each worker holds a parser and a heap of its own. */
const MAX_WORKERS = 4;
/** Enough that a worker has work while the main thread answers a request. */
const JOBS_PER_WORKER = 64;

export interface WorkerSetup {
  readonly cacheFolder: string | undefined;
}

/** Gets nothing if the worker failed. */
type Delivery = (loaded: LoadedFile | undefined) => void;

/** Threads that read files, and find or make their snapshots. They start with the first file. */
export class WorkerPool {
  /** Each worker answers in the order that it was asked. */
  private readonly workers = new Map<Worker, Delivery[]>();
  private readonly size = Math.max(1, Math.min(MAX_WORKERS, availableParallelism() - 1));
  readonly capacity = this.size * JOBS_PER_WORKER;
  private jobs = 0;
  /** A worker has failed, and others would fail alike. */
  isBroken = false;

  constructor(
    private readonly setup: WorkerSetup,
    private readonly onError: (error: unknown) => void,
  ) {}

  get isFull(): boolean {
    return this.jobs >= this.capacity;
  }

  submit(request: FileRequest, deliver: Delivery): void {
    if (this.workers.size < this.size) this.start();
    const [worker, deliveries] = [...this.workers].reduce((best, each) =>
      each[1].length < best[1].length ? each : best,
    );
    this.jobs++;
    deliveries.push((loaded) => {
      this.jobs--;
      deliver(loaded);
    });
    worker.postMessage(request);
  }

  stop(): void {
    for (const worker of this.workers.keys()) void worker.removeAllListeners('message').terminate();
    this.workers.clear();
    this.jobs = 0;
  }

  private start(): void {
    const { Worker } = threads();
    const worker = new Worker(packageFile('dist/node/index-worker.js'), { workerData: this.setup, execArgv: [] });
    const deliveries: Delivery[] = [];
    this.workers.set(worker, deliveries);
    worker.on('message', (loaded: LoadedFile) => deliveries.shift()?.(loaded));
    worker.on('error', (error) => {
      if (!this.workers.delete(worker)) return;
      this.isBroken = true;
      this.onError(error);
      for (const deliver of deliveries.splice(0)) deliver(undefined);
    });
  }
}
