import type { ClientCapabilities } from 'vscode-languageserver';
import type { Listener } from '../node/indexer.js';
import type { Connection } from './connection.js';
import { Severity } from './protocol.js';

/** What the server says to the editor unasked. */
export class Client implements Listener {
  capabilities: ClientCapabilities = {};

  private runs = 0;
  /** The run of indexing that is shown. Its reports wait for the client to accept its token. */
  private progress: { readonly token: string; readonly accepted: Promise<boolean>; percentage: number } | undefined;

  constructor(private readonly connection: Connection) {}

  readonly onProblem = (message: string): void =>
    this.connection.notify('window/logMessage', { type: Severity.Warning, message });

  readonly onError = (error: unknown): void => {
    const message = `Internal error: ${error instanceof Error ? error.stack : String(error)}`;
    this.connection.notify('window/logMessage', { type: Severity.Error, message });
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
  readonly warn = (message: string): void =>
    this.connection.notify('window/showMessage', { type: Severity.Warning, message });

  /** Resolves to whether the client agreed. */
  ask(method: string, parameters: object): Promise<boolean> {
    return this.connection.ask(method, parameters).then(({ error }) => !error);
  }

  private report(value: object): void {
    const { token, accepted } = this.progress ?? {};
    void accepted?.then((isAccepted) => isAccepted && this.connection.notify('$/progress', { token, value }));
  }
}
