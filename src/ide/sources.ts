import { DEFAULT_TARGET, type ModuleIndex } from '../ast/index.js';
import { type EditOptions, LimitError, type Snapshot, type SourceDocument } from '../document/index.js';
import type { FileUnit, Lookup } from '../lookup/index.js';
import type { MacroDescriptions } from '../macros/index.js';
import type { ProjectModule, SwiftModule } from '../project/index.js';
import type { SwiftParser } from '../syntax/parser.js';
import type { Conditions, ModuleDescription, Place, TextChange } from './api.js';
import { createDocument, withPlatformSpelled } from './documents.js';
import { WorkspaceError } from './errors.js';
import type { IndexSource } from './indexes.js';
import { ModuleConditions, readsAlike } from './module-conditions.js';
import { describedModules } from './module-descriptions.js';
import { type ModuleGraph, type PlatformIndexes, WorkspaceIndexes } from './module-graph.js';
import { checkPlace, offsetOf } from './places.js';
import { Programs, type Source } from './programs.js';
import { RefusedText } from './refused-text.js';
import { WordCounts } from './word-counts.js';

export interface SourcesOptions {
  readonly parser: SwiftParser;
  /** The same for every platform, unless it is a `PlatformIndexes`. */
  readonly indexes?: IndexSource | PlatformIndexes | undefined;
  readonly conditions?: Conditions | undefined;
  /** What macros add, beside the bundled descriptions. */
  readonly macros?: readonly MacroDescriptions[] | undefined;
  /** Told of each file that is passed over, and why. */
  readonly onProblem?: ((message: string) => void) | undefined;
}

/** What a request about one file needs, with every outline up to date. */
export interface FileView {
  readonly sources: Sources;
  readonly document: SourceDocument;
  readonly unit: FileUnit;
  /** The program that the file is built in. */
  readonly graph: ModuleGraph;
  readonly lookup: Lookup;
}

export interface PlaceView extends FileView {
  readonly offset: number;
}

/** The current text of every file, kept in step with the programs that are made of them. */
export class Sources {
  readonly parser: SwiftParser;
  words = new WordCounts();
  /** The modules that `setModules` describes, which take their platform from the conditions, or else a project's. */
  private layout: { readonly described: readonly ModuleDescription[] } | { readonly built: readonly ProjectModule[] } =
    { built: [] };
  private readonly conditions = new ModuleConditions();
  private settings: Conditions;
  private readonly programs: Programs;
  private readonly indexes: WorkspaceIndexes;
  private readonly files = new Map<string, Source>();
  private readonly refused = new Map<string, RefusedText>();
  /** For each open document, the saved text that it hides, or the refusal of that. */
  private readonly opened = new Map<string, string | RefusedText | undefined>();
  /** Outlines are brought up to date by the next request, so that a run of edits pays once. */
  private readonly edited = new Set<Source>();
  /** The file of the last request. */
  private entered: Source | undefined;
  private readonly onProblem: SourcesOptions['onProblem'];

  constructor({ parser, indexes, conditions = {}, macros = [], onProblem }: SourcesOptions) {
    this.parser = parser;
    this.indexes = new WorkspaceIndexes(indexes);
    this.settings = withPlatformSpelled(conditions);
    this.onProblem = onProblem;
    this.programs = new Programs(parser, this.conditions, this.indexes, this.platform);
    this.programs.setMacros(macros);
    this.arrange();
  }

  /** Every file that has a document. */
  paths(): Iterable<string> {
    return this.files.keys();
  }

  isOpen(path: string): boolean {
    return this.opened.has(path);
  }

  document(path: string): SourceDocument | undefined {
    return this.files.get(path)?.document;
  }

  /** The text of an open document, also of one that is past a limit. */
  textOf(path: string): string | undefined {
    return (this.document(path) ?? this.refused.get(path))?.text;
  }

  /** The module in which requests about a file are answered. */
  moduleOf(path: string): SwiftModule {
    return this.programs.modulesOf(path)[0];
  }

  /** What the `#if`s of a file are evaluated against. */
  conditionsOf(path: string): Conditions {
    return this.conditions.of(this.moduleOf(path));
  }

  open(path: string, text: string): void {
    checkText(text, "A document's text");
    if (!this.isOpen(path)) this.opened.set(path, this.document(path)?.text ?? this.refused.get(path));
    this.setText(path, text);
  }

  edit(path: string, changes: readonly TextChange[], options?: EditOptions): void {
    if (!this.isOpen(path)) throw new WorkspaceError('unknownDocument', `${path} is not open`);
    for (const { range, text } of changes) {
      checkText(text, "A change's text");
      if (range) [range.start, range.end].forEach(checkPlace);
    }
    for (const change of changes) this.apply(path, change, options);
  }

  close(path: string): void {
    const saved = this.opened.get(path);
    if (!this.opened.delete(path)) return;
    this.refused.delete(path);
    if (typeof saved === 'string') return this.setText(path, saved);
    this.drop(path);
    if (saved) this.refused.set(path, saved);
  }

  setFile(path: string, text: string): void {
    checkText(text, "A file's text");
    if (this.isOpen(path)) return void this.opened.set(path, text);
    this.setText(path, text);
    // Thousands of saved files may change at once, and the next request must not pay for them.
    this.updateOutline(this.files.get(path));
  }

  /** As `setFile`, for a text that has been outlined before. Most such texts are never read. */
  setStoredFile(path: string, readText: () => string, stored: Snapshot): void {
    if (this.isOpen(path)) this.setFile(path, readText());
    else this.add(path, readText, stored);
  }

  removeFile(path: string): void {
    if (this.isOpen(path)) this.opened.set(path, undefined);
    else this.drop(path);
  }

  setModules(described: readonly ModuleDescription[]): void {
    this.layout = { described };
    this.arrange();
  }

  /** The conditions' platform is that of the files that no module covers. */
  setProject(built: readonly ProjectModule[], conditions: Conditions, macros: readonly MacroDescriptions[]): void {
    this.programs.setMacros(macros);
    this.layout = { built };
    this.setConditions(conditions);
  }

  setConditions(conditions: Conditions): void {
    this.settings = withPlatformSpelled(conditions);
    this.arrange();
  }

  /** It comes before any other index of its name, on every platform. */
  addIndex(index: ModuleIndex): void {
    this.indexes.added.set(index.name, index);
    this.reloadIndexes();
  }

  /** Asks again for the indexes, after one was added or rebuilt. */
  reloadIndexes(): void {
    for (const graph of this.programs.graphs) graph.reloadIndexes();
  }

  /** Whether some module that was asked for has another index now. */
  haveIndexesChanged(): boolean {
    return this.programs.graphs.filter(({ indexes }) => indexes.haveChanged()).length > 0;
  }

  view(path: string): FileView {
    return this.enter(this.find(path), undefined);
  }

  /** The `#if` branches around the place count as active, so that what they declare can be found there. */
  viewAt(path: string, place: Place): PlaceView {
    const source = this.find(path);
    const offset = offsetOf(source.document, place);
    const { document, unit, graph, lookup } = this.enter(source, offset);
    return { sources: this, document, unit, graph, lookup, offset };
  }

  /** Tells of the members that are left out for passing a limit. */
  reportRefusals({ document, unit }: Pick<FileView, 'document'> & { readonly unit: Pick<FileUnit, 'path'> }): void {
    for (const { range, reason } of document.refusals) {
      this.onProblem?.(
        `${unit.path}:${document.positionAt(range.start).line + 1}: a declaration is passed over: ${reason}`,
      );
    }
  }

  dispose(): void {
    for (const { document, placements } of this.files.values()) {
      for (const each of [document, ...placements.map(({ variant }) => variant)]) each?.dispose();
    }
    this.entered = undefined;
    this.words = new WordCounts();
    for (const collection of [this.programs, this.files, this.refused, this.opened, this.edited]) collection.clear();
  }

  private get platform(): string {
    return this.settings.platform ?? DEFAULT_TARGET.platform;
  }

  /** Puts each file into its modules. A closed file is read again only if one of its `#if`s now comes out otherwise. */
  private arrange(): void {
    const { layout, platform } = this;
    this.conditions.reset(this.settings, (each) => this.indexes.importable(each));
    const modules = 'built' in layout ? layout.built : describedModules(layout.described, platform);
    this.programs.setModules(modules, platform, this.files.values());
    for (const { path, document, conditions: old, modules } of [...this.files.values()]) {
      const conditions = this.conditions.of(modules[0]);
      if (conditions !== old && (this.isOpen(path) || !readsAlike(document, conditions)))
        this.setText(path, document.text);
    }
  }

  private find(path: string): Source {
    const source = this.files.get(path);
    if (source) return source;
    const refusal = this.refused.get(path);
    if (refusal) throw new WorkspaceError('limit', refusal.reason);
    throw new WorkspaceError('unknownDocument', `${path} is not in the workspace`);
  }

  private enter(source: Source, offset: number | undefined): FileView {
    if (this.entered && this.entered !== source) {
      this.entered.document.activateBranchesAt();
      this.edited.add(this.entered);
    }
    this.entered = source;
    const { document } = source;
    document.activateBranchesAt(offset);
    for (const each of this.edited.add(source)) this.updateOutline(each);
    const { graph, unit } = this.programs.homeOf(source);
    return { sources: this, document, unit, graph, lookup: graph.lookupFor(unit.module) };
  }

  private updateOutline(source: Source | undefined): void {
    if (source && this.edited.delete(source)) for (const { unit } of source.placements) unit.module.update(unit);
  }

  private apply(path: string, { range, text }: TextChange, options: EditOptions | undefined): void {
    const source = this.files.get(path);
    const lines = source?.document ?? this.refused.get(path);
    if (!range || !lines) return this.setText(path, text);
    const [from, to] = [offsetOf(lines, range.start), offsetOf(lines, range.end)];
    const [start, end] = from <= to ? [from, to] : [to, from];
    try {
      if (source) return this.change(source, (document) => document.edit(start, end, text, options));
    } catch (error) {
      if (!(error instanceof LimitError)) throw error;
    }
    const before = lines.text;
    this.setText(path, before.slice(0, start) + text + before.slice(end));
  }

  private setText(path: string, text: string): void {
    try {
      const source = this.files.get(path);
      if (source?.conditions === this.conditionsOf(path)) this.change(source, (document) => document.replaceText(text));
      else this.add(path, text);
    } catch (error) {
      if (!(error instanceof LimitError)) throw error;
      const reason = `${path} is passed over: ${error.message}`;
      if (!this.refused.has(path)) this.onProblem?.(reason);
      this.drop(path);
      this.refused.set(path, new RefusedText(this.isOpen(path) ? text : '', reason));
    }
  }

  private change(source: Source, edit: (document: SourceDocument) => void): void {
    edit(source.document);
    for (const { variant } of source.placements) if (variant) edit(variant);
    this.edited.add(source);
  }

  private add(path: string, text: string | (() => string), stored?: Snapshot): void {
    const modules = this.programs.modulesOf(path);
    const conditions = this.conditions.of(modules[0]);
    const document = createDocument(this.parser, text, conditions, stored);
    this.drop(path);
    const source = { path, document, conditions, modules, placements: [] };
    this.files.set(path, source);
    this.programs.add(source);
    this.words.add(document);
    this.reportRefusals({ document, unit: source });
  }

  private drop(path: string): void {
    this.refused.delete(path);
    const source = this.files.get(path);
    if (!source) return;
    this.files.delete(path);
    this.edited.delete(source);
    if (this.entered === source) this.entered = undefined;
    this.programs.remove(source);
    this.words.remove(source.document);
    source.document.dispose();
  }
}

/** Texts come from outside the type system, as places do. */
function checkText(text: unknown, what: string): void {
  if (typeof text !== 'string')
    throw new TypeError(`${what} must be a string, not ${text === null ? 'null' : typeof text}`);
}
