import { type ClientCapabilities, MessageType, type MessageConnection } from 'vscode-languageserver';
import type { Listener } from '../node/indexer.js';

/** What the server says to the editor unasked. */
export class Client implements Listener {
  capabilities: ClientCapabilities = {};
  private isClosed = false;
  private runs = 0;
  /** The run of indexing that is shown. Its reports wait for the client to accept its token. */
  private progress: { readonly token: string; readonly accepted: Promise<boolean>; percentage: number } | undefined;

  constructor(private readonly connection: MessageConnection) {}

  readonly onProblem = (message: string): void =>
    this.notify('window/logMessage', { type: MessageType.Warning, message });

  readonly onError = (error: unknown): void => {
    const message = `Internal error: ${error instanceof Error ? error.stack : String(error)}`;
    this.notify('window/logMessage', { type: MessageType.Error, message });
    console.error(message);
  };

  readonly onProgress = (done: number, total: number): void => {
    if (!this.capabilities.window?.workDoneProgress) return;
    const percentage = Math.floor((100 * done) / total);
    const message = `${done} of ${total} files`;
    if (!this.progress) {
      const token = `indexing-${++this.runs}`;
      this.progress = { token, accepted: this.ask('window/workDoneProgress/create', { token }), percentage };
      this.report({ kind: 'begin', title: 'Indexing Swift files', percentage, message });
    }
    if (done === total) {
      this.report({ kind: 'end' });
      this.progress = undefined;
    } else if (percentage > this.progress.percentage) {
      this.progress.percentage = percentage;
      this.report({ kind: 'report', percentage, message });
    }
  };

  /** For what the user can mend. */
  readonly warn = (message: string): void => this.notify('window/showMessage', { type: MessageType.Warning, message });

  /** Resolves to whether the client agreed. */
  ask(method: string, parameters: object): Promise<boolean> {
    return this.connection.sendRequest(method, parameters).then(
      () => true,
      () => false,
    );
  }

  close(): void {
    this.isClosed = true;
    this.connection.dispose();
  }

  private report(value: object): void {
    const { token, accepted } = this.progress ?? {};
    void accepted?.then((isAccepted) => isAccepted && this.notify('$/progress', { token, value }));
  }

  private notify(method: string, parameters: object): void {
    if (!this.isClosed) void this.connection.sendNotification(method, parameters);
  }
}
