import type {
  DidChangeTextDocumentParams,
  DidChangeWatchedFilesParams,
  DidChangeWorkspaceFoldersParams,
  DidOpenTextDocumentParams,
  InitializeParams,
  TextDocumentPositionParams,
} from 'vscode-languageserver';
import { type FileView, type PlaceView, WorkspaceError } from '../ide/index.js';
import { missingImportMessages } from '../node/file-description.js';
import { Project } from '../node/project.js';
import type { Settings } from '../node/settings.js';
import { Watcher } from '../node/watcher.js';
import type { SwiftParser } from '../syntax/parser.js';
import type { Client } from './client.js';
import { OpenDocuments } from './open-documents.js';
import { pathOf } from './paths.js';
import { ErrorCode, ResponseError, Watch } from './protocol.js';
import { readSettings, SECTION, sectionOf } from './settings.js';
import { WarmUp, type WarmUpHost } from './warm-up.js';

/** Changes on disk come in bursts, as from a checkout, and are taken in together. */
const SETTLE_MS = 100;
/** The watcher starts, and follows a change of the project, this much later, so that the first answer comes first. */
const WATCH_DELAY_MS = 200;
/**
 * The signatures of an opened document are parsed at once, which saves a fifth of each early request in a large file.
 * A longer document than this would hold up its first answer for too long.
 */
const MAX_EAGER_LENGTH = 2_000_000;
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
  private hasShownMissingImport = false;
  private readonly documents: OpenDocuments;
  private readonly watcher: Watcher;
  private readonly watchTimer = setTimeout(() => this.watch(), WATCH_DELAY_MS).unref();
  private readonly settleTimer = setTimeout(() => this.inBackground(() => this.project.refresh()), SETTLE_MS).unref();
  private readonly pruneTimer = setTimeout(() => this.prune(), PRUNE_DELAY_MS).unref();

  constructor(
    parser: SwiftParser,
    private readonly client: Client,
    { workspaceFolders, rootUri, initializationOptions }: InitializeParams,
    whileIdle: WarmUpHost['whileIdle'],
  ) {
    this.folders = pathsOf(
      workspaceFolders?.length ? expectList(workspaceFolders, 'workspaceFolders') : rootUri ? [{ uri: rootUri }] : [],
    );
    this.initialSettings = this.read(sectionOf(initializationOptions) ?? initializationOptions);
    const { onProblem, onError, onModuleProgress, hasMessages } = client;
    const project = (this.project = new Project(parser, this.initialSettings, {
      ...{ onProblem, onError, onModuleProgress },
      onProgress: (done, total) => {
        // Without a gap between the two, a client can tell when all indexing is over.
        if (done === total) this.inBackground(() => this.startIndexingImports());
        client.onProgress(done, total);
      },
      onChange: () => this.watchTimer.refresh(),
      onIndexesChanged: () => this.warmUpAgain(),
    }));
    this.documents = new OpenDocuments(project);
    this.watcher = new Watcher({ onChange: (path) => this.changedOnDisk(path), onProblem: project.listener.onProblem });
    const isIndexing = (): boolean => project.isIndexing;
    this.warmUp = new WarmUp({ sources: project.sources, isIndexing, onError, hasMessages, whileIdle });
  }

  /** Reads the workspace. The client may not be asked anything before it has the answer to `initialize`. */
  start(): void {
    if (this.hasStarted) return;
    this.hasStarted = true;
    const { didChangeWatchedFiles, didChangeConfiguration } = this.client.capabilities.workspace ?? {};
    // The server watches whatever the client says, since some report only their own writes. A client's events still
    // help where the system sends none, as on network drives. They tell of a moved folder, and not of its files.
    const watchers = [{ globPattern: '**/*.swift' }, { globPattern: '**/*', kind: Watch.Create | Watch.Delete }];
    if (didChangeWatchedFiles?.dynamicRegistration) this.register('workspace/didChangeWatchedFiles', { watchers });
    if (didChangeConfiguration?.dynamicRegistration)
      this.register('workspace/didChangeConfiguration', { section: SECTION });
    this.client.whileLoading(() => this.project.load(this.folders));
  }

  open(parameters: DidOpenTextDocumentParams): void {
    const uri = uriIn(parameters);
    const text = expectText(parameters.textDocument.text, 'textDocument.text');
    this.project.refresh();
    const path = this.documents.open(uri, text);
    const document = this.project.sources.document(path);
    if (document && document.length <= MAX_EAGER_LENGTH) document.parseSignatures();
    this.project.indexImportsOf(path);
    this.warmUp.begin(path);
    this.checkImports(path);
    // Reading the project may have used up the delay.
    this.watchTimer.refresh();
  }

  change(parameters: DidChangeTextDocumentParams): void {
    const changes = expectList(parameters.contentChanges, 'contentChanges');
    for (const { text } of changes) expectText(text, 'text');
    // Parsing at each key as well would add a sixth to a request after typing on.
    this.project.sources.edit(this.documents.select(uriIn(parameters)), changes, { defersParse: true });
  }

  save(parameters: DocumentParameters): void {
    const path = this.documents.select(uriIn(parameters));
    this.project.changed(path);
    this.project.refresh();
    this.checkImports(path);
  }

  close(parameters: DocumentParameters): void {
    this.documents.close(uriIn(parameters));
  }

  changeFiles({ changes }: DidChangeWatchedFilesParams): void {
    for (const path of pathsOf(expectList(changes, 'changes'))) this.changedOnDisk(path);
  }

  changeFolders({ event }: Partial<DidChangeWorkspaceFoldersParams>): void {
    const removed = pathsOf(expectList(event?.removed, 'event.removed'));
    const added = pathsOf(expectList(event?.added, 'event.added'));
    this.folders = [...new Set([...this.folders.filter((folder) => !removed.includes(folder)), ...added])];
    this.project.load(this.folders);
  }

  /** Each setting that is given takes the place of the one in `initializationOptions`. */
  configure(section: unknown): void {
    this.project.configure({ ...this.initialSettings, ...this.read(section) });
    this.awaitsSettings = false;
    this.client.refreshHints();
    for (const path of this.documents.paths()) this.checkImports(path);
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
    return this.documents.uriOf(path);
  }

  dispose(): void {
    for (const timer of [this.settleTimer, this.watchTimer, this.pruneTimer]) clearTimeout(timer);
    this.watcher.close();
    this.warmUp.dispose();
    this.project.dispose();
  }

  /** Nothing for a document that is neither open nor a file of the workspace. */
  private ifKnown<View>(parameters: DocumentParameters, look: (path: string) => View): View | undefined {
    const uri = uriIn(parameters);
    this.project.refresh();
    try {
      return look(this.documents.select(uri));
    } catch (error) {
      if (error instanceof WorkspaceError && error.code === 'unknownDocument') return undefined;
      throw error;
    }
  }

  private read(section: unknown): Settings {
    return readSettings(section, this.folders[0] ?? '.', this.client.warn);
  }

  private register(method: string, registerOptions: object): void {
    void this.client.ask('client/registerCapability', { registrations: [{ id: method, method, registerOptions }] });
  }

  private watch(): void {
    const { layout, libraries } = this.project;
    this.watcher.follow(layout.disk, libraries.watchedFolders()).catch(this.client.onError);
  }

  private changedOnDisk(path: string | undefined): void {
    this.project.changed(path);
    this.settleTimer.refresh();
  }

  private startIndexingImports(): void {
    for (const path of this.documents.paths()) this.project.indexImportsOf(path);
  }

  private warmUpAgain(): void {
    const last = this.documents.paths().at(-1);
    if (last !== undefined) this.warmUp.begin(last);
    this.client.refreshHints();
    // The headers that were read are known only now.
    this.watchTimer.refresh();
  }

  /**
   * Not after each edit, which would report every prefix of a name that is being typed. Only the first missing import of
   * a session interrupts the user.
   */
  private checkImports(path: string): void {
    if (this.awaitsSettings) return;
    for (const message of missingImportMessages(this.project.describeFile(path))) {
      if (!this.project.isNews(message)) continue;
      if (this.hasShownMissingImport) this.client.onProblem(message);
      else this.client.warn(`${message} (Further missing imports go to the log.)`);
      this.hasShownMissingImport = true;
    }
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
