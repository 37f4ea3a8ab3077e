import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type * as lsp from 'vscode-languageserver';
import { UsageError } from '../support/command.js';
import { type Change, firstWord } from '../swift/probes.js';
import { Connection } from './connection.js';
import type { Folder } from './folder.js';
import { type Memory, memoryOf } from './memory.js';
import type { Server } from './servers.js';

const CAPABILITIES: lsp.ClientCapabilities = {
  // Diagnostics are pulled, and never asked for, so that no server spends time on them between requests.
  textDocument: { completion: { completionItem: { snippetSupport: true } }, diagnostic: { dynamicRegistration: true } },
  window: { workDoneProgress: true },
};
/** How long a server may take to start or to exit, at the least. */
const PATIENCE_SECONDS = 30;

export interface Answer {
  /** The distinct first words of the items, in the server's order. */
  readonly words: readonly string[];
  readonly isIncomplete: boolean;
  /** From sending the edit to having read the list. */
  readonly ms: number;
  /** Why there is no list. */
  readonly failure?: string;
}

/** A running server, and the one file that is open in it. */
export class Editor {
  /** When the process was started, and when the last work that it reported progress on ended. */
  readonly startedAt = performance.now();
  workEndedAt: number | undefined;
  private readonly connection: Connection;
  private readonly work = new Set<lsp.ProgressToken>();
  private document: { readonly name: string; readonly uri: string; version: number } | undefined;
  private peak = 0;

  private constructor(
    server: Server,
    private readonly folder: Folder,
    private readonly timeLimit: number,
  ) {
    const environment = server.keepsCache ? {} : { XDG_CACHE_HOME: folder.cache };
    this.connection = new Connection(server.command, environment, (method, parameters) => this.on(method, parameters));
  }

  /** `timeLimit` is the seconds that one completion may take. */
  static async start(server: Server, folder: Folder, timeLimit: number): Promise<Editor> {
    const editor = new Editor(server, folder, timeLimit);
    const { connection } = editor;
    const uri = pathToFileURL(folder.root).href;
    const workspaceFolders = [{ uri, name: 'Corpus' }];
    const parameters = { processId: null, rootUri: uri, workspaceFolders, capabilities: CAPABILITIES };
    const reply = await connection.request('initialize', parameters, Math.max(timeLimit, PATIENCE_SECONDS));
    if ('failure' in reply) {
      connection.kill(reply.failure);
      throw new UsageError(`the server '${server.command.join(' ')}' ${reply.failure}`);
    }
    connection.notify('initialized', {});
    return editor;
  }

  get hasEnded(): boolean {
    return this.connection.ending !== undefined;
  }

  get isWorking(): boolean {
    return this.work.size > 0;
  }

  /** Returns whether another file was open, or none. */
  open(name: string): boolean {
    if (this.document?.name === name) return false;
    if (this.document) this.connection.notify('textDocument/didClose', { textDocument: { uri: this.document.uri } });
    const uri = pathToFileURL(join(this.folder.root, name)).href;
    this.document = { name, uri, version: 1 };
    const textDocument = { uri, version: 1, languageId: 'swift', text: this.folder.files.get(name) };
    this.connection.notify('textDocument/didOpen', { textDocument });
    return true;
  }

  change(contentChanges: readonly Change[]): void {
    if (!this.document) throw new Error('No file is open');
    const textDocument = { uri: this.document.uri, version: ++this.document.version };
    this.connection.notify('textDocument/didChange', { textDocument, contentChanges });
  }

  /** Edits and completes. `isTypingOn` says that the list before this one was for the same word. */
  async complete(changes: readonly Change[], position: lsp.Position, isTypingOn = false): Promise<Answer> {
    const parameters = {
      textDocument: { uri: this.document?.uri },
      position,
      context: { triggerKind: isTypingOn ? 3 : 1 },
    };
    const began = performance.now();
    this.change(changes);
    const reply = await this.connection.request('textDocument/completion', parameters, this.timeLimit);
    const ms = performance.now() - began;
    if ('failure' in reply) return { words: [], isIncomplete: false, ms, failure: reply.failure };
    const list = (reply.result ?? []) as lsp.CompletionList | lsp.CompletionItem[];
    const { items, isIncomplete } = Array.isArray(list) ? { items: list, isIncomplete: false } : list;
    return { words: wordsOf(items), isIncomplete, ms };
  }

  memory(): Memory | undefined {
    const { processId } = this.connection;
    const memory = processId === undefined ? undefined : memoryOf(processId);
    return memory && { now: memory.now, peak: (this.peak = Math.max(this.peak, memory.peak)) };
  }

  /** As the protocol says, so that the server can save what it keeps. */
  async shutDown(): Promise<void> {
    await this.connection.request('shutdown', undefined, PATIENCE_SECONDS);
    this.connection.notify('exit');
    const timer = setTimeout(() => this.connection.kill('did not exit'), PATIENCE_SECONDS * 1000);
    await this.connection.ended;
    clearTimeout(timer);
  }

  kill(): Promise<void> {
    this.connection.kill('was stopped');
    return this.connection.ended;
  }

  private on(method: string, parameters: unknown): unknown {
    if (method === 'workspace/configuration') return (parameters as lsp.ConfigurationParams).items.map(() => null);
    if (method !== 'window/workDoneProgress/create' && method !== '$/progress') return null;
    const { token, value } = parameters as { token: lsp.ProgressToken; value?: { kind?: string } };
    if (value?.kind !== 'end') this.work.add(token);
    else if (this.work.delete(token)) this.workEndedAt = performance.now();
    return null;
  }
}

function wordsOf(items: readonly lsp.CompletionItem[]): string[] {
  // Without `sortText` the server's own order counts, which serves it better than the alphabet.
  const order = ({ sortText = '' }: lsp.CompletionItem): string => sortText;
  const sorted = items.toSorted((a, b) => (order(a) < order(b) ? -1 : Number(order(a) > order(b))));
  return [...new Set(sorted.map(({ filterText, label }) => firstWord(filterText ?? label)))].filter(Boolean);
}
