import { type FSWatcher, watch } from 'node:fs';
import { join } from 'node:path';
import { isSystemError } from './sdk-store.js';

/** Watches the entries of some folders. A recursive watch would follow build products as well. */
export class Watcher {
  private readonly watchers = new Map<string, FSWatcher>();

  constructor(
    private readonly onChange: (path: string) => void,
    private readonly onProblem: (message: string) => void,
  ) {}

  setFolders(folders: Iterable<string>): void {
    const wanted = new Set(folders);
    for (const folder of this.watchers.keys()) if (!wanted.has(folder)) this.drop(folder);
    for (const folder of wanted) if (!this.watchers.has(folder)) this.add(folder);
  }

  private add(folder: string): void {
    try {
      const watcher = watch(folder, { persistent: false }, (_event, name) => {
        const path = join(folder, name ?? '');
        // A folder that is removed and made again needs a new watch.
        if (name) this.drop(path);
        this.onChange(path);
      });
      this.watchers.set(
        folder,
        watcher.on('error', () => this.drop(folder)),
      );
    } catch (error) {
      if (!isSystemError(error)) throw error;
      if (error.code !== 'ENOENT') this.onProblem(`Changes in some folders are not followed: ${error.code}`);
    }
  }

  private drop(folder: string): void {
    this.watchers.get(folder)?.close();
    this.watchers.delete(folder);
  }
}
