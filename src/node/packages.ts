import { existsSync, readdirSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { isWithin, type Manifest, type PackageModule, type Target } from '../ide/index.js';
import { accessing, unlessUnreadable } from './read-source.js';
import { MANIFEST } from './scan.js';

const SOURCE_FOLDERS = ['Sources', 'Source', 'src', 'srcs'];
/** Where the package manager looks first for each kind of target. */
const KIND_FOLDERS: Readonly<Record<string, string>> = { testTarget: 'Tests', plugin: 'Plugins' };

export interface PackageHost {
  readManifest(path: string): Manifest | undefined;
  readonly onProblem: (message: string) => void;
}

interface Package {
  readonly folder: string;
  readonly manifest: Manifest;
  readonly targets: readonly Target[];
}

/** A package and the packages that it depends on. */
export interface PackageLayout {
  readonly folder: string;
  readonly modules: readonly PackageModule[];
  /** The folders whose entries decide what the modules are. */
  readonly definingFolders: readonly string[];
  readonly lacksCheckouts: boolean;
}

export function moduleName(name: string): string {
  return name.replace(/[^\p{L}\p{N}_]/gu, '_');
}

export function hasManifest(folder: string): boolean {
  return existsSync(join(folder, MANIFEST));
}

/** The nearest folder with a manifest, at or above `folder`. */
export function enclosingPackage(folder: string): string | undefined {
  if (hasManifest(folder)) return folder;
  return dirname(folder) === folder ? undefined : enclosingPackage(dirname(folder));
}

/** The targets of the package in `root`, and those of other packages that they need. */
export function packageLayout(root: string, host: PackageHost): PackageLayout {
  const checkoutsFolder = join(root, '.build', 'checkouts');
  const checkouts = subfolders(checkoutsFolder, host);
  const folders = new Set([root, ...checkouts]);
  const packages: Package[] = [];
  for (const folder of folders) {
    const manifest = hasManifest(folder) ? host.readManifest(join(folder, MANIFEST)) : undefined;
    if (!manifest) continue;
    const targets = [...manifest.targets, ...(manifest.hasComputedTargets ? usualTargets(folder, manifest, host) : [])];
    packages.push({ folder, manifest, targets: targets.filter(({ kind }) => folder === root || kind === 'target') });
    for (const path of manifest.localPackages) folders.add(resolve(folder, path));
  }
  const own = packages.find(({ folder }) => folder === root);
  const needed = new Set(own?.targets.flatMap((target) => [target, ...reachable(target, packages)]));
  const modules = packages.flatMap((owner) =>
    owner.targets.filter((target) => needed.has(target)).map((target) => describe(target, owner, packages, root)),
  );
  const sourceFolders = [...SOURCE_FOLDERS, ...Object.values(KIND_FOLDERS)].map((name) => join(root, name));
  return {
    folder: root,
    modules,
    definingFolders: [...folders, ...sourceFolders, dirname(checkoutsFolder), checkoutsFolder].filter(existsSync),
    lacksCheckouts: own?.manifest.hasRemotePackages === true && !checkouts.length,
  };
}

function describe(target: Target, owner: Package, packages: readonly Package[], group: string): PackageModule {
  const folder = folderOf(target, owner);
  const resolveAll = (paths: readonly string[]): string[] => paths.map((path) => resolve(folder, path));
  return {
    name: moduleName(target.name),
    // The package manager refuses sources outside the package too.
    paths: resolveAll(target.sources ?? ['.']).filter((path) => isWithin(path, owner.folder)),
    excludes: resolveAll(target.excludes),
    dependencies: [...reachable(target, packages)].map(({ name }) => moduleName(name)),
    group,
    package: owner.folder,
    hasResources: target.hasResources,
    flags: target.flags,
  };
}

function folderOf({ name, kind, path }: Target, { folder, targets }: Package): string {
  if (path !== undefined) return resolve(folder, path);
  const preferred = KIND_FOLDERS[kind];
  const parents = [...(preferred ? [preferred] : []), ...SOURCE_FOLDERS].map((parent) => join(folder, parent));
  const usual = parents.map((parent) => join(parent, name));
  // The only target of its kind needs no folder of its own.
  const isOnly = targets.filter((other) => KIND_FOLDERS[other.kind] === preferred).length === 1;
  const bare = isOnly ? parents.slice(0, preferred ? 1 : undefined) : [];
  return [...usual, ...bare].find(existsSync) ?? join(folder, preferred ?? 'Sources', name);
}

/** The targets that `start` may import: as in a build, its dependencies bring theirs along. */
function reachable(start: Target, packages: readonly Package[]): Set<Target> {
  const all = packages.flatMap(({ targets }) => targets);
  const reached = new Set([start]);
  for (const { dependencies } of reached) {
    const names = dependencies?.flatMap((name) => [
      name,
      ...packages.flatMap(({ manifest }) => manifest.products.get(name) ?? []),
    ]);
    for (const target of all)
      if (names ? names.includes(target.name) : target.kind !== 'testTarget') reached.add(target);
  }
  reached.delete(start);
  return reached;
}

/** A target for each folder that the usual layout would make one, and the manifest does not name. */
function usualTargets(folder: string, { targets, flags }: Manifest, host: PackageHost): Target[] {
  const targetsIn = (parent: string, kind: string): Target[] =>
    subfolders(join(folder, parent), host)
      .map((path) => ({
        name: basename(path),
        kind,
        path,
        sources: undefined,
        excludes: [],
        dependencies: undefined,
        flags,
      }))
      .filter(({ name }) => !targets.some((target) => target.name === name));
  return [...targetsIn('Sources', 'target'), ...targetsIn('Tests', 'testTarget')];
}

function subfolders(folder: string, { onProblem }: PackageHost): string[] {
  if (!existsSync(folder)) return [];
  const entries = unlessUnreadable(
    () => accessing(folder, () => readdirSync(folder, { withFileTypes: true })),
    onProblem,
  );
  return (entries ?? [])
    .filter((entry) => !entry.isFile() && !entry.name.startsWith('.'))
    .map(({ name }) => join(folder, name))
    .sort();
}
