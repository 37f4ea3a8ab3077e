import { mkdirSync, readdirSync, readFileSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { isAbsolute, join } from 'node:path';
import type { ModuleIndex } from '../ast/index.js';
import { BUNDLED_MODULES, INDEX_EXTENSION, indexFileName } from '../sdk/bundled.js';
import { IndexFormatError, readModuleIndex } from '../sdk/reader.js';

export interface SdkStoreOptions {
  readonly bundledFolder: string;
  /** Searched in order, before the user's own folder and then the bundled one. */
  readonly folders?: readonly string[];
  /** Told once of each index that cannot be read, which is then passed over. The default writes to standard error. */
  readonly onProblem?: (message: string) => void;
}

export interface SdkListing {
  readonly name: string;
  readonly path: string;
  readonly isBundled: boolean;
}

export interface SdkStore {
  /** Looks at the disk each time, and gives the same object for as long as the file stays the same. */
  find(moduleName: string): ModuleIndex | undefined;
  /** The index that `find` gives for each module, by name. It opens each. */
  list(options?: { readonly withBundled: boolean }): readonly SdkListing[];
}

/** Where `swift-complete sdk build` puts indexes. */
export function userSdkFolder(environment = process.env, platform = process.platform): string {
  return join(dataFolder(environment, platform), 'swift-complete', 'sdk');
}

function dataFolder({ XDG_DATA_HOME, LOCALAPPDATA }: NodeJS.ProcessEnv, platform: NodeJS.Platform): string {
  if (XDG_DATA_HOME && isAbsolute(XDG_DATA_HOME)) return XDG_DATA_HOME;
  if (platform === 'darwin') return join(homedir(), 'Library', 'Application Support');
  if (platform === 'win32') return LOCALAPPDATA ?? join(homedir(), 'AppData', 'Local');
  return join(homedir(), '.local', 'share');
}

/** A module's name becomes a file's, so nothing else may pass for one. */
export function isModuleName(name: string): boolean {
  // The first pattern spares a start the compiling of the second.
  return /^[A-Za-z_]\w{0,200}$/.test(name) || /^[\p{L}_][\p{L}\p{M}\p{N}_]{0,200}$/u.test(name);
}

export function openSdkStore({ bundledFolder, folders = [], onProblem = console.error }: SdkStoreOptions): SdkStore {
  const searched = [...folders, userSdkFolder(), bundledFolder];
  const opened = new Map<string, { readonly stamp: string; readonly index: ModuleIndex | undefined }>();

  function open(path: string): ModuleIndex | undefined {
    const stamp = stampOf(path);
    if (stamp === undefined) return undefined;
    const known = opened.get(path);
    if (known?.stamp === stamp) return known.index;
    let index: ModuleIndex | undefined;
    try {
      index = readModuleIndex(readFileSync(path));
    } catch (error) {
      if (!(error instanceof IndexFormatError || isSystemError(error))) throw error;
      onProblem(`Cannot use ${path}: ${error.message}`);
    }
    opened.set(path, { stamp, index });
    return index;
  }

  return {
    find(moduleName) {
      if (!isModuleName(moduleName)) return undefined;
      for (const folder of searched) {
        const index = open(join(folder, indexFileName(moduleName)));
        // Some file systems ignore case, and Swift does not.
        if (index?.name === moduleName) return index;
      }
      return undefined;
    },
    list({ withBundled } = { withBundled: true }) {
      const listings = new Map<string, SdkListing>();
      for (const folder of withBundled ? searched : searched.slice(0, -1)) {
        for (const file of filesIn(folder).filter((name) => name.endsWith(INDEX_EXTENSION))) {
          const name = file.slice(0, -INDEX_EXTENSION.length);
          if (listings.has(name) || !isModuleName(name)) continue;
          const path = join(folder, file);
          if (open(path)?.name === name) listings.set(name, { name, path, isBundled: folder === bundledFolder });
        }
      }
      return [...listings.values()].sort((left, right) => (left.name < right.name ? -1 : 1));
    },
  };
}

/** The top-level names of all bundled modules. */
export function bundledNames(bundledFolder: string): Set<string> {
  const indexes = BUNDLED_MODULES.map((name) =>
    readModuleIndex(readFileSync(join(bundledFolder, indexFileName(name)))),
  );
  return new Set(indexes.flatMap((index) => index.names().map(({ name }) => name)));
}

/** Puts an index into a folder in one step, so that no reader sees half of it. Returns its path. */
export function saveIndex(folder: string, moduleName: string, bytes: Uint8Array): string {
  const path = join(folder, indexFileName(moduleName));
  const temporary = `${path}.${process.pid}.tmp`;
  mkdirSync(folder, { recursive: true });
  try {
    writeFileSync(temporary, bytes);
    renameSync(temporary, path);
  } finally {
    rmSync(temporary, { force: true });
  }
  return path;
}

export function isSystemError(error: unknown): error is NodeJS.ErrnoException {
  return error instanceof Error && 'syscall' in error;
}

/** Changes when the file does. A folder that cannot be searched holds no files. */
function stampOf(path: string): string | undefined {
  try {
    const status = statSync(path, { throwIfNoEntry: false });
    return status && `${status.ino} ${status.size} ${status.mtimeMs}`;
  } catch (error) {
    if (isSystemError(error)) return undefined;
    throw error;
  }
}

function filesIn(folder: string): string[] {
  try {
    return readdirSync(folder);
  } catch (error) {
    if (isSystemError(error)) return [];
    throw error;
  }
}
