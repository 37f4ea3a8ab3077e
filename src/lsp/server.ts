import type { Readable, Writable } from 'node:stream';
import type * as lsp from 'vscode-languageserver';
import { WorkspaceError } from '../ide/index.js';
import { packageVersion } from '../node/assets.js';
import type { SwiftParser } from '../syntax/parser.js';
import { Client } from './client.js';
import { Connection, type RequestContext } from './connection.js';
import { CAPABILITIES, Features } from './features.js';
import { FILE_STATUS_METHOD } from './file-status.js';
import { isAboutInterface } from './interface-files.js';
import { ErrorCode, ResponseError } from './protocol.js';
import { Session } from './session.js';
import { SECTION, sectionOf } from './settings.js';

/** How often the client's process is looked for. */
const CLIENT_CHECK_MS = 1000;

export interface ServerOptions {
  readonly input: Readable;
  readonly output: Writable;
  readonly parser: SwiftParser;
  /** Runs a step of the work that is done while the client is silent. */
  readonly whileIdle: (work: () => void) => void;
  /** The server ends when this process does. `initialize` may name one too. */
  readonly clientProcessId?: number | undefined;
}

/** Serves one client. Resolves to the exit code that the protocol prescribes. */
export function serve(options: ServerOptions): Promise<number> {
  return new Promise((resolve) => new Server(options, resolve));
}

/** Each handler checks what it reads of its parameters. */
type RequestHandler = (parameters: never, context: RequestContext) => unknown;
type NotificationHandler = (parameters: never) => unknown;

interface Running {
  readonly session: Session;
  readonly requests: ReadonlyMap<string, RequestHandler>;
  readonly notifications: ReadonlyMap<string, NotificationHandler>;
}

/** The protocol's lifecycle: which messages are allowed when, and how errors are reported. */
class Server {
  private readonly connection: Connection;
  private readonly client: Client;
  private running: Running | undefined;
  private isShutDown = false;
  private hasEnded = false;
  private clientProcessId: number | undefined;
  private readonly clientTimer = setInterval(() => this.checkClient(), CLIENT_CHECK_MS).unref();

  constructor(
    private readonly options: ServerOptions,
    private readonly onExit: (code: number) => void,
  ) {
    this.clientProcessId = options.clientProcessId;
    this.connection = new Connection(options.input, options.output, {
      request: (method, parameters, context) => this.request(method, parameters, context),
      notification: (method, parameters) => this.notification(method, parameters),
    });
    this.client = new Client(this.connection);
  }

  private request(method: string, parameters: object, context: RequestContext): unknown {
    try {
      if (this.isShutDown) return new ResponseError(ErrorCode.InvalidRequest, 'The server is shut down');
      if (method === 'initialize') return this.initialize(parameters as lsp.InitializeParams);
      if (!this.running) return new ResponseError(ErrorCode.ServerNotInitialized, "Send 'initialize' first");
      if (method === 'shutdown') return this.shutDown(this.running.session);
      const handler = this.running.requests.get(method);
      if (!handler) return new ResponseError(ErrorCode.MethodNotFound, `The server has no method '${method}'`);
      this.running.session.start();
      return handler(parameters as never, context);
    } catch (error) {
      return this.failure(error);
    } finally {
      this.running?.session.warmUp.postpone();
    }
  }

  private notification(method: string, parameters: object): void {
    if (method === 'exit') return this.exit();
    const handler = this.isShutDown ? undefined : this.running?.notifications.get(method);
    if (!handler || isAboutInterface(parameters)) return;
    try {
      this.running?.session.start();
      handler(parameters as never);
    } catch (error) {
      const { code, message } = this.failure(error);
      if (code !== ErrorCode.InternalError) this.client.onProblem(`${method} is ignored: ${message}`);
    }
    this.running?.session.warmUp.postpone();
  }

  /** An error that is not the client's is logged with its stack. */
  private failure(error: unknown): ResponseError {
    if (error instanceof ResponseError) return error;
    if (error instanceof WorkspaceError) {
      const code = error.code === 'limit' ? ErrorCode.RequestFailed : ErrorCode.InvalidParams;
      return new ResponseError(code, error.message);
    }
    this.client.onError(error);
    return new ResponseError(ErrorCode.InternalError, String(error));
  }

  private initialize(parameters: lsp.InitializeParams): lsp.InitializeResult {
    if (this.running) throw new ResponseError(ErrorCode.InvalidRequest, 'The server is initialized already');
    const capabilities = (parameters.capabilities as lsp.ClientCapabilities | null) ?? {};
    this.client.capabilities = capabilities;
    this.clientProcessId ??= parameters.processId ?? undefined;
    const session = new Session(this.options.parser, this.client, parameters, this.options.whileIdle);
    const features = new Features(session, capabilities);
    const requests = new Map<string, RequestHandler>([
      ['textDocument/completion', features.completion.bind(features)],
      ['completionItem/resolve', features.resolve.bind(features)],
      ['textDocument/signatureHelp', features.signatureHelp.bind(features)],
      ['textDocument/hover', features.hover.bind(features)],
      ['textDocument/definition', features.definition.bind(features)],
      ['textDocument/documentSymbol', features.symbols.bind(features)],
      ['textDocument/inlayHint', features.inlayHints.bind(features)],
      ['workspace/symbol', features.workspaceSymbols.bind(features)],
      [FILE_STATUS_METHOD, features.fileStatus.bind(features)],
    ]);
    const notifications = new Map<string, NotificationHandler>([
      ['initialized', () => this.pullSettings(session)],
      ['textDocument/didOpen', session.open.bind(session)],
      ['textDocument/didChange', session.change.bind(session)],
      ['textDocument/didSave', session.save.bind(session)],
      ['textDocument/didClose', session.close.bind(session)],
      ['workspace/didChangeWatchedFiles', session.changeFiles.bind(session)],
      ['workspace/didChangeWorkspaceFolders', session.changeFolders.bind(session)],
      [
        'workspace/didChangeConfiguration',
        ({ settings }: lsp.DidChangeConfigurationParams) =>
          sectionOf(settings) === undefined ? this.pullSettings(session) : session.configure(sectionOf(settings)),
      ],
    ]);
    this.running = { session, requests, notifications };
    return { capabilities: CAPABILITIES, serverInfo: { name: 'swift-complete', version: packageVersion() } };
  }

  private pullSettings(session: Session): void {
    if (!this.client.capabilities.workspace?.configuration) return;
    session.awaitsSettings = true;
    this.connection
      .ask('workspace/configuration', { items: [{ section: SECTION }] })
      // A client that answers with an error has no settings for us.
      .then(({ result }) => this.isShutDown || this.hasEnded || session.configure((result as unknown[] | null)?.[0]))
      .catch(this.client.onError);
  }

  private shutDown({ project, warmUp }: Session): null {
    this.isShutDown = true;
    warmUp.dispose();
    project.indexer.writeCache();
    project.indexer.dispose();
    return null;
  }

  private checkClient(): void {
    const id = this.clientProcessId;
    try {
      // Signal 0 only asks whether the process is there.
      if (id !== undefined && Number.isInteger(id) && id > 0) process.kill(id, 0);
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code === 'ESRCH') this.exit();
    }
  }

  private exit(): void {
    if (this.hasEnded) return;
    this.hasEnded = true;
    clearInterval(this.clientTimer);
    this.running?.session.dispose();
    this.connection.close();
    this.onExit(this.isShutDown ? 0 : 1);
  }
}
