import { pathToFileURL } from 'node:url';
import type {
  DidChangeTextDocumentParams,
  DidChangeWatchedFilesParams,
  DidChangeWorkspaceFoldersParams,
  DidOpenTextDocumentParams,
  InitializeParams,
  TextDocumentPositionParams,
} from 'vscode-languageserver';
import { type FileView, type PlaceView, WorkspaceError } from '../ide/index.js';
import { surveyFolders } from '../node/layout.js';
import { Project, type Settings } from '../node/project.js';
import { Watcher } from '../node/watcher.js';
import type { SwiftParser } from '../syntax/parser.js';
import type { Client } from './client.js';
import { pathOf } from './paths.js';
import { ErrorCode, ResponseError, Watch } from './protocol.js';
import { readSettings, sectionOf } from './settings.js';
import { WarmUp } from './warm-up.js';

/** Changes on disk come in bursts, as from a checkout, and are taken in together. */
const SETTLE_MS = 100;
/** The cache is pruned once the server has run this long. */
const PRUNE_DELAY_MS = 60_000;

/** Parameters come from another process, so their types are only a promise. */
export function expectText(value: unknown, name: string): string {
  if (typeof value === 'string') return value;
  throw new ResponseError(ErrorCode.InvalidParams, `'${name}' must be a string`);
}

export function expectList<Item>(value: readonly Item[] | undefined, name: string): readonly Item[] {
  if (Array.isArray(value) && value.every((item) => typeof item === 'object' && item)) return value as readonly Item[];
  throw new ResponseError(ErrorCode.InvalidParams, `'${name}' must be a list of objects`);
}

export interface DocumentParameters {
  readonly textDocument?: { readonly uri?: unknown } | null;
}

const uriIn = ({ textDocument }: DocumentParameters): string => expectText(textDocument?.uri, 'textDocument.uri');
const pathsOf = (list: readonly { uri: string }[]): string[] =>
  list.flatMap(({ uri }) => pathOf(expectText(uri, 'uri')) ?? []);

/** The documents, folders and settings of one client. */
export class Session {
  readonly project: Project;
  readonly warmUp: WarmUp;
  /** The client was asked for its settings, which may tell where an import is. */
  awaitsSettings = false;
  private folders: string[];
  private readonly initialSettings: Settings;
  private hasStarted = false;
  /** From the URI of each open document to its path. */
  private readonly openPaths = new Map<string, string>();
  private readonly settleTimer = setTimeout(() => this.inBackground(() => this.project.refresh()), SETTLE_MS).unref();
  private readonly pruneTimer = setTimeout(() => this.prune(), PRUNE_DELAY_MS).unref();

  constructor(
    parser: SwiftParser,
    private readonly client: Client,
    { workspaceFolders, rootUri, rootPath, initializationOptions }: InitializeParams,
  ) {
    const root = rootUri ?? (rootPath ? pathToFileURL(rootPath).href : undefined);
    this.folders = pathsOf(
      workspaceFolders?.length ? expectList(workspaceFolders, 'workspaceFolders') : root ? [{ uri: root }] : [],
    );
    this.initialSettings = this.read(sectionOf(initializationOptions) ?? initializationOptions);
    this.project = new Project(parser, this.initialSettings, client);
    const { sources } = this.project;
    this.warmUp = new WarmUp({ sources, isIndexing: () => this.project.indexer.isBusy, onError: client.onError });
  }

  /** Reads the workspace. The client may not be asked anything before it has the answer to `initialize`. */
  start(): void {
    if (this.hasStarted) return;
    this.hasStarted = true;
    const { workspace } = this.client.capabilities;
    if (workspace?.didChangeWatchedFiles?.dynamicRegistration) {
      // Clients tell of a folder that is moved or deleted, and not of the files in it.
      const watchers = [{ globPattern: '**/*.swift' }, { globPattern: '**/*', kind: Watch.Create | Watch.Delete }];
      const registration = { id: 'files', method: 'workspace/didChangeWatchedFiles', registerOptions: { watchers } };
      void this.client.ask('client/registerCapability', { registrations: [registration] });
    } else {
      const watcher = new Watcher((path) => this.changedOnDisk(path), this.project.listener.onProblem);
      this.project.onFolders = (folders) => watcher.setFolders(folders);
    }
    this.project.load(surveyFolders(this.folders));
  }

  open(parameters: DidOpenTextDocumentParams): void {
    const uri = uriIn(parameters);
    const text = expectText(parameters.textDocument.text, 'textDocument.text');
    const path = this.pathFor(uri);
    this.openPaths.set(uri, path);
    this.project.sources.open(path, text);
    this.warmUp.begin(path);
    this.checkImports(path);
  }

  change(parameters: DidChangeTextDocumentParams): void {
    const changes = expectList(parameters.contentChanges, 'contentChanges');
    for (const { text } of changes) expectText(text, 'text');
    this.project.sources.edit(this.pathFor(uriIn(parameters)), changes);
  }

  save(parameters: DocumentParameters): void {
    const path = this.pathFor(uriIn(parameters));
    this.project.changed(path);
    this.project.refresh();
    this.checkImports(path);
  }

  close(parameters: DocumentParameters): void {
    const uri = uriIn(parameters);
    const path = this.pathFor(uri);
    for (const [other, otherPath] of this.openPaths) if (otherPath === path) this.openPaths.delete(other);
    // The client may have saved it without a word.
    if (pathOf(uri) !== undefined) this.project.changed(path);
    this.project.refresh();
    this.project.sources.close(path);
  }

  changeFiles({ changes }: DidChangeWatchedFilesParams): void {
    for (const path of pathsOf(expectList(changes, 'changes'))) this.changedOnDisk(this.project.knownPath(path));
  }

  changeFolders({ event }: Partial<DidChangeWorkspaceFoldersParams>): void {
    const removed = pathsOf(expectList(event?.removed, 'event.removed'));
    const added = pathsOf(expectList(event?.added, 'event.added'));
    this.folders = [...new Set([...this.folders.filter((folder) => !removed.includes(folder)), ...added])];
    this.project.load(surveyFolders(this.folders));
  }

  /** Each setting that is given takes the place of the one in `initializationOptions`. */
  configure(section: unknown): void {
    this.project.configure({ ...this.initialSettings, ...this.read(section) });
    this.awaitsSettings = false;
    for (const path of this.openPaths.values()) this.checkImports(path);
  }

  view(parameters: DocumentParameters): FileView | undefined {
    return this.ifKnown(parameters, (path) => this.project.sources.view(path));
  }

  viewAt(parameters: TextDocumentPositionParams): PlaceView | undefined {
    const { position } = parameters;
    // The workspace would take a number for an offset.
    if (typeof position !== 'object') throw new ResponseError(ErrorCode.InvalidParams, "'position' must be an object");
    return this.ifKnown(parameters, (path) => this.project.sources.viewAt(path, position));
  }

  /** An open document keeps the spelling that the client gave it. */
  uriOf(path: string): string {
    for (const [uri, openPath] of this.openPaths) if (openPath === path) return uri;
    return pathToFileURL(path).href;
  }

  dispose(): void {
    clearTimeout(this.settleTimer);
    clearTimeout(this.pruneTimer);
    this.warmUp.dispose();
    this.project.dispose();
  }

  /** Nothing for a document that is neither open nor a file of the workspace. */
  private ifKnown<View>(parameters: DocumentParameters, look: (path: string) => View): View | undefined {
    const uri = uriIn(parameters);
    this.project.refresh();
    try {
      return look(this.pathFor(uri));
    } catch (error) {
      if (error instanceof WorkspaceError && error.code === 'unknownDocument') return undefined;
      throw error;
    }
  }

  private read(section: unknown): Settings {
    return readSettings(section, this.folders[0] ?? '.', this.client.warn);
  }

  private pathFor(uri: string): string {
    const known = this.openPaths.get(uri);
    if (known !== undefined) return known;
    const path = pathOf(uri);
    return path === undefined ? uri : this.project.knownPath(path);
  }

  private changedOnDisk(path: string): void {
    this.project.changed(path);
    this.settleTimer.refresh();
  }

  /** Not after each edit, which would report every prefix of a name that is being typed. */
  private checkImports(path: string): void {
    if (this.awaitsSettings) return;
    for (const advice of this.project.adviseOnImports(path)) this.client.warn(advice);
  }

  private prune(): void {
    this.project.indexer.cache?.prune().catch(this.client.onError);
  }

  private inBackground(work: () => void): void {
    try {
      work();
    } catch (error) {
      this.client.onError(error);
    }
  }
}
