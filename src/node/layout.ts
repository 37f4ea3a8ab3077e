import { existsSync } from 'node:fs';
import { basename, dirname } from 'node:path';
import { describedModule, type ModuleDescription } from '../ide/index.js';
import {
  enclosingPackage,
  hasManifest,
  moduleName,
  type PackageHost,
  type PackageLayout,
  packageLayout,
} from './packages.js';
import { Scan } from './scan.js';

/** What the disk holds for a workspace. */
export interface Layout {
  readonly packages: readonly PackageLayout[];
  readonly modules: readonly ModuleDescription[];
  readonly scan: Scan;
}

export type Survey = (host: PackageHost) => Layout;

/** Each folder is a package, or else one module with any packages below it taken out. */
export function surveyFolders(folders: readonly string[]): Survey {
  return (host) => {
    const packages = folders.filter(hasManifest).map((folder) => packageLayout(folder, host));
    const hasTargets = (folder: string): boolean =>
      packages.some((each) => each.folder === folder && each.modules.length > 0);
    const plain = folders.filter((folder) => !hasTargets(folder));
    const layout = layOut(packages, plain, host);
    const below = layout.scan.packageFolders.filter((folder) => !folders.includes(folder));
    const nested = below.map((folder) => packageLayout(folder, host)).filter(({ modules }) => modules.length);
    return nested.length ? layOut([...packages, ...nested], plain, host) : layout;
  };
}

/** The file's target with what that depends on, or else the files beside it. */
export function surveyAround(file: string): Survey {
  return (host) => {
    const root = enclosingPackage(dirname(file));
    const found = root === undefined ? undefined : packageLayout(root, host);
    const own = found && describedModule(found.modules, file);
    if (!own) return layOut([], [dirname(file)], host, 0);
    const isRead = (module: ModuleDescription): boolean =>
      module === own || own.dependencies?.includes(module.name) === true;
    return layOut([found], [], host, Infinity, isRead);
  };
}

function layOut(
  packages: readonly PackageLayout[],
  folders: readonly string[],
  { onProblem }: PackageHost,
  depth = Infinity,
  isRead: (module: ModuleDescription) => boolean = () => true,
): Layout {
  const targets = packages.flatMap(({ modules }) => modules);
  const packageFolders = packages.filter(({ modules }) => modules.length).map(({ folder }) => folder);
  const plain = folders.map((folder) => ({
    name: moduleName(basename(folder)),
    paths: [folder],
    excludes: packageFolders.filter((other) => other.length > folder.length),
    group: folder,
  }));
  // A target that has no folder yet is no problem of ours, unlike a workspace folder that is missing.
  const existing = targets.filter(isRead).map((target) => ({ ...target, paths: target.paths.filter(existsSync) }));
  return { packages, modules: [...targets, ...plain], scan: new Scan([...existing, ...plain], onProblem, depth) };
}
