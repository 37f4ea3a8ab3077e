import { realpathSync, statSync } from 'node:fs';
import { basename, dirname, extname, join } from 'node:path';
import { type Conditions, isWithin, missingImportsOf, readManifest, Sources } from '../ide/index.js';
import type { SwiftParser } from '../syntax/parser.js';
import { packageFile } from './assets.js';
import { Indexer, type Listener } from './indexer.js';
import { type Layout, type Survey, surveyFolders } from './layout.js';
import { outlineCacheFolder } from './outline-cache.js';
import { accessing, readSource, unlessUnreadable } from './read-source.js';
import { type FoundFile, foundFile, isManifest } from './scan.js';
import { openSdkStore, type SdkStore } from './sdk-store.js';

/** How often requests look for indexes that were built meanwhile. */
const SDK_CHECK_SECONDS = 1;

export interface Settings {
  readonly conditions?: Conditions | undefined;
  readonly sdkFolders?: readonly string[] | undefined;
  /** Whether outlines are kept between runs. They are, unless this is false. */
  readonly cache?: boolean | undefined;
}

const ignore = (): void => undefined;

/** Sources that are kept in step with the disk. */
export class Project {
  readonly sources: Sources;
  indexer: Indexer;
  layout: Layout;
  /** Told of the folders in which a change matters. */
  onFolders: ((folders: readonly string[]) => void) | undefined;
  private survey = surveyFolders([]);
  private store: SdkStore;
  /** Says each problem once. */
  readonly listener: Listener;
  private readonly said = new Set<string>();
  private readonly changedPaths = new Set<string>();
  /** In seconds of `process.uptime`, since `performance` would load a module at the start. */
  private sdkCheckedAt = process.uptime();

  constructor(
    parser: SwiftParser,
    private settings: Settings,
    listener: Listener,
  ) {
    const onProblem = (message: string): void => {
      if (this.isNews(message)) listener.onProblem(message);
    };
    this.listener = { ...listener, onProblem };
    this.store = this.openStore();
    this.sources = new Sources({ parser, indexes: this.store, conditions: this.conditionsFor([]), onProblem });
    this.indexer = this.createIndexer();
    this.layout = this.look();
  }

  load(survey: Survey): void {
    this.survey = survey;
    this.synchronize();
  }

  configure(settings: Settings): void {
    if (JSON.stringify(settings) === JSON.stringify(this.settings)) return;
    const togglesCache = settings.cache !== this.settings.cache;
    this.settings = settings;
    this.sources.indexes.source = this.store = this.openStore();
    this.sources.graph.reloadIndexes();
    this.synchronize(togglesCache);
  }

  /** Notes that a file or folder was created, changed or deleted, for the next `refresh`. */
  changed(path: string): void {
    this.changedPaths.add(path);
  }

  /** Takes in what has changed. It is called before each request, and costs nothing when nothing has. */
  refresh(): void {
    this.indexer.postponeWriting();
    let needsSurvey = false;
    if (process.uptime() - this.sdkCheckedAt > SDK_CHECK_SECONDS) {
      this.sdkCheckedAt = process.uptime();
      needsSurvey = this.sources.indexes.haveChanged();
      if (needsSurvey) this.sources.graph.reloadIndexes();
    }
    if (!needsSurvey && !this.changedPaths.size) return;
    const paths = [...this.changedPaths];
    this.changedPaths.clear();
    const changedFiles = paths.flatMap((path) => this.knownFile(path) ?? []);
    const others = paths.filter((path) => !changedFiles.some((file) => file.path === path));
    if (needsSurvey || others.some((path) => this.mayShapeWorkspace(path))) return this.synchronize();
    const { files } = this.layout.scan;
    this.indexer.add(changedFiles.filter(({ path, stamp }) => files.get(path)?.stamp !== stamp));
    for (const file of changedFiles) files.set(file.path, file);
  }

  /** The path by which the workspace knows a file, which links may give others. */
  knownPath(path: string): string {
    const { files, byRealPath } = this.layout.scan;
    if (files.has(path)) return path;
    const lookUp = (given: string): string | undefined =>
      unlessUnreadable(() => byRealPath.get(accessing(given, () => realpathSync.native(given))), ignore);
    return lookUp(path) ?? join(lookUp(dirname(path)) ?? dirname(path), basename(path));
  }

  /** For each import of the file that cannot be found and was not reported yet, what to do about it. */
  adviseOnImports(path: string): string[] {
    if (isManifest(path) || !this.sources.document(path)) return [];
    const { packages, modules } = this.layout;
    const unresolved = packages.find(({ folder, lacksCheckouts }) => lacksCheckouts && isWithin(path, folder));
    const unreported = missingImportsOf(this.sources.view(path)).filter((name) => this.isNews(`import ${name}`));
    return unreported.map((name) => {
      const build = `swift-complete sdk build PATH/TO/${name}.swiftmodule`;
      const fix = modules.some((module) => module.name === name)
        ? "Add it to the target's dependencies in Package.swift."
        : unresolved
          ? `If it is a package's, run: swift package resolve. If it is an SDK's, run: ${build}`
          : `To index it, run: ${build}`;
      return `Cannot find module '${name}'. ${fix}`;
    });
  }

  dispose(): void {
    this.indexer.dispose();
    this.onFolders?.([]);
    this.sources.dispose();
  }

  private isNews(message: string): boolean {
    return !this.said.has(message) && Boolean(this.said.add(message));
  }

  private openStore(): SdkStore {
    const { onProblem } = this.listener;
    return openSdkStore({ bundledFolder: packageFile('sdk'), folders: this.settings.sdkFolders, onProblem });
  }

  private createIndexer(): Indexer {
    return new Indexer(this.sources, this.settings.cache === false ? undefined : outlineCacheFolder(), this.listener);
  }

  /** What a user has indexed, and what a package builds, can be imported. */
  private conditionsFor(packages: Layout['packages']): Conditions {
    const { conditions } = this.settings;
    const indexed = this.store.list({ withBundled: false });
    const names = [...indexed, ...packages.flatMap(({ modules }) => modules)].map(({ name }) => name);
    return { ...conditions, canImport: [...new Set([...(conditions?.canImport ?? []), ...names])].sort() };
  }

  private look(): Layout {
    const { onProblem } = this.listener;
    return this.survey({
      onProblem,
      readManifest: (path) =>
        unlessUnreadable(
          () => readManifest(this.sources.parser, readSource(path), this.settings.conditions ?? {}),
          onProblem,
        ),
    });
  }

  private synchronize(startsOver = false): void {
    const before = this.layout.scan.files;
    const { packages, modules, scan } = (this.layout = this.look());
    for (const path of before.keys()) if (!scan.files.has(path)) this.indexer.remove(path);
    const conditions = this.conditionsFor(packages);
    if (startsOver || JSON.stringify(conditions) !== JSON.stringify(this.sources.conditions)) {
      this.indexer.dispose();
      this.sources.setConditions(conditions);
      this.indexer = this.createIndexer();
      before.clear();
    }
    this.sources.setModules(modules);
    this.onFolders?.([...scan.folders, ...packages.flatMap(({ definingFolders }) => definingFolders)]);
    this.indexer.add([...scan.files.values()].filter(({ path, stamp }) => before.get(path)?.stamp !== stamp));
  }

  /** A file of the workspace as it is now, if it is still there. */
  private knownFile(path: string): FoundFile | undefined {
    if (!this.layout.scan.files.has(path)) return undefined;
    return unlessUnreadable(
      () =>
        foundFile(
          path,
          accessing(path, () => statSync(path)),
        ),
      ignore,
    );
  }

  /** Editors and builds write many files that are neither Swift nor folders. */
  private mayShapeWorkspace(path: string): boolean {
    if (/^\.(?!build$)/.test(basename(path))) return false;
    if (extname(path) === '.swift' || this.layout.scan.folders.includes(path)) return true;
    return unlessUnreadable(() => accessing(path, () => statSync(path)).isDirectory(), ignore) ?? !extname(path);
  }
}
