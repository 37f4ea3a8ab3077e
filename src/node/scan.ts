import { readdirSync, realpathSync, type Stats, statSync } from 'node:fs';
import { basename, join } from 'node:path';
import { describedModule, type ModuleDescription } from '../ide/index.js';
import { accessing, MAX_FILE_BYTES, MEGABYTE, unlessUnreadable } from './read-source.js';

export const MAX_WORKSPACE_FILES = 50_000;
export const MAX_WORKSPACE_BYTES = 128 * MEGABYTE;
/** An editor that is started in a home folder must not wait for a walk over all of it. */
export const MAX_WORKSPACE_FOLDERS = 20_000;

/** Folders that hold products of builds, or other languages' packages. Hidden ones are passed over too. */
const IGNORED_FOLDERS = new Set(['node_modules', 'DerivedData']);

export interface FoundFile {
  readonly path: string;
  readonly size: number;
  /** It is a regular file within the size limit. */
  readonly isUsable: boolean;
  /** Changes when the file does. */
  readonly stamp: string;
}

export const MANIFEST = 'Package.swift';

export function isManifest(path: string): boolean {
  return /^Package(@swift-[\d.]+)?\.swift$/.test(basename(path));
}

export function foundFile(path: string, status: Stats): FoundFile {
  const { size, mtimeMs, ctimeMs } = status;
  return { path, size, isUsable: status.isFile() && size <= MAX_FILE_BYTES, stamp: `${size} ${mtimeMs} ${ctimeMs}` };
}

/** One walk over the Swift files of some modules. A module has each file once, however many links lead to it. */
export class Scan {
  readonly files = new Map<string, FoundFile>();
  readonly folders: string[] = [];
  /** Those of the folders that hold a manifest. */
  readonly packageFolders: string[] = [];
  /** From the real path of each file and folder to the path that it was first found by. */
  readonly byRealPath = new Map<string, string>();
  /** The same for each module: packages share a file between targets by linking it into each. */
  private readonly seenBy = new Map<ModuleDescription | undefined, Map<string, string>>();
  private bytes = 0;
  private isFull = false;

  constructor(
    private readonly modules: readonly ModuleDescription[],
    private readonly onProblem: (message: string) => void,
    /** How many levels of folders to enter below each module's own. */
    maxDepth = Infinity,
  ) {
    // Links wait for the rest, so that a file is known by its own path where it has one.
    const links = modules.flatMap(({ paths }) => paths.map((path) => ({ path, depth: maxDepth })));
    for (const { path, depth } of links) {
      const walk = (): void => this.visit(path, realpathSync.native(path), depth, links);
      unlessUnreadable(() => accessing(path, walk), onProblem);
    }
  }

  private visit(path: string, realPath: string, depth: number, links: { path: string; depth: number }[]): void {
    if (this.isFull) return;
    const known = this.seenAround(path).get(realPath);
    if (known !== undefined) {
      if (path.startsWith(known) && path !== known) this.onProblem(`${path} is passed over: it links back to ${known}`);
      return;
    }
    const status = statSync(path);
    if (!status.isDirectory())
      return path.endsWith('.swift') ? this.addFile(foundFile(path, status), realPath) : undefined;
    if (depth < 0) return;
    if (this.folders.length >= MAX_WORKSPACE_FOLDERS) return this.stop(`${MAX_WORKSPACE_FOLDERS} folders`, path);
    this.note(path, realPath);
    this.folders.push(path);
    const entries = readdirSync(path, { withFileTypes: true }).sort((left, right) => (left.name < right.name ? -1 : 1));
    for (const entry of entries) {
      const { name } = entry;
      if (name.startsWith('.') || IGNORED_FOLDERS.has(name) || (entry.isFile() && !name.endsWith('.swift'))) continue;
      const child = join(path, name);
      if (name === MANIFEST) this.packageFolders.push(path);
      if (isManifest(child) || !describedModule(this.modules, child)) continue;
      if (entry.isSymbolicLink()) links.push({ path: child, depth: depth - 1 });
      else {
        const walk = (): void => this.visit(child, join(realPath, name), depth - 1, links);
        unlessUnreadable(() => accessing(child, walk), this.onProblem);
      }
    }
  }

  private addFile(file: FoundFile, realPath: string): void {
    // A file that is too large is refused when it is read, and takes no room.
    if (file.size <= MAX_FILE_BYTES) this.bytes += file.size;
    if (this.files.size >= MAX_WORKSPACE_FILES) return this.stop(`${MAX_WORKSPACE_FILES} files`, file.path);
    if (this.bytes > MAX_WORKSPACE_BYTES) return this.stop(`${MAX_WORKSPACE_BYTES / MEGABYTE} MB of Swift`, file.path);
    this.files.set(file.path, file);
    this.note(file.path, realPath);
  }

  private note(path: string, realPath: string): void {
    this.seenAround(path).set(realPath, path);
    if (!this.byRealPath.has(realPath)) this.byRealPath.set(realPath, path);
  }

  private seenAround(path: string): Map<string, string> {
    const module = describedModule(this.modules, path);
    const seen = this.seenBy.get(module) ?? new Map<string, string>();
    this.seenBy.set(module, seen);
    return seen;
  }

  private stop(limit: string, path: string): void {
    this.isFull = true;
    this.onProblem(`The workspace is over its size limit of ${limit}: files from ${path} on count only while open`);
  }
}
