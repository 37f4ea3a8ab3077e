import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, onTestFinished, vi } from 'vitest';
import { environmentIn, type Files, folderWith, withCursor } from './folders.js';

export const COMMAND = 'dist/node/cli.cjs';

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- Tests look into messages of every shape.
type Json = any;

export const frame = (body: string) => `Content-Length: ${Buffer.byteLength(body)}\r\n\r\n${body}`;
export const eventually = <Result>(check: () => Result) => vi.waitFor(check, { timeout: 50_000, interval: 10 });

/** A client of the built server. A test fails if the server writes anything but protocol, to either stream, or logs an internal error. */
export class TestClient {
  readonly server;
  readonly exitCode: Promise<number>;
  readonly received: Json[] = [];
  /** What `workspace/configuration` is answered with. */
  settings: Json = null;
  private readonly waiting = new Map<number, (response: Json) => void>();
  private buffer = Buffer.alloc(0);
  private lastId = 0;

  constructor(
    readonly root = folderWith(),
    env = environmentIn(),
  ) {
    this.server = spawn(process.execPath, [COMMAND, 'lsp', '--stdio'], { env });
    this.exitCode = once(this.server, 'close').then(([code]) => code);
    this.server.stdout.on('data', (chunk) => this.receive(chunk));
    let complaints = '';
    this.server.stderr.on('data', (chunk) => (complaints += chunk));
    onTestFinished(async () => {
      this.server.kill();
      await this.exitCode;
      expect(this.messages().filter((message) => message.startsWith('Internal error'))).toEqual([]);
      expect(complaints).toBe('');
    });
  }

  uri(name: string) {
    return /^\w+:/.test(name) ? name : pathToFileURL(join(this.root, name)).href;
  }

  async initialize(parameters: Json = {}) {
    const response = await this.call('initialize', { rootUri: this.uri(''), capabilities: {}, ...parameters });
    this.notify('initialized', {});
    return response.result;
  }

  /** Resolves to the whole response. `following` is sent in the same write. */
  call(method: string, params?: Json, following?: (id: number) => Json[]): Promise<Json> {
    const id = ++this.lastId;
    this.send({ id, method, params }, ...(following?.(id) ?? []));
    return new Promise((resolve) => this.waiting.set(id, resolve));
  }

  notify(method: string, params?: Json) {
    this.send({ method, params });
  }

  /** Opens a text with a `|`, and gives the parameters of a request there. */
  open(name: string, marked: string) {
    const { text, position } = withCursor(marked);
    const uri = this.uri(name);
    this.notify('textDocument/didOpen', { textDocument: { uri, languageId: 'swift', version: 1, text } });
    return { textDocument: { uri }, position };
  }

  async ask(feature: string, parameters: Json) {
    const { result, error } = await this.call(`textDocument/${feature}`, parameters);
    expect(error).toBeUndefined();
    return result;
  }

  async names(place: Json): Promise<string[]> {
    return (await this.ask('completion', place)).items.map((item: Json) => item.filterText);
  }

  paramsOf(method: string): Json[] {
    return this.received.filter((message) => message.method === method).map(({ params }) => params);
  }

  messages(): string[] {
    return [...this.paramsOf('window/logMessage'), ...this.paramsOf('window/showMessage')].map(
      ({ message }) => message,
    );
  }

  private send(...messages: Json[]) {
    this.server.stdin.write(messages.map((message) => frame(JSON.stringify({ jsonrpc: '2.0', ...message }))).join(''));
  }

  private receive(chunk: Buffer) {
    this.buffer = Buffer.concat([this.buffer, chunk]);
    for (let split; (split = this.buffer.indexOf('\r\n\r\n')) >= 0;) {
      const header = this.buffer.toString('latin1', 0, split);
      expect(header).toMatch(/^Content-Length: \d+$/);
      const end = split + 4 + Number(header.split(' ')[1]);
      if (this.buffer.length < end) return;
      const message = JSON.parse(this.buffer.toString('utf8', split + 4, end));
      this.buffer = this.buffer.subarray(end);
      this.received.push(message);
      if (!message.method) this.waiting.get(message.id)?.(message);
      else if (message.id !== undefined) {
        this.send({ id: message.id, result: message.method === 'workspace/configuration' ? [this.settings] : null });
      }
    }
  }
}

export async function startServer(files: Files = {}, parameters: Json = {}) {
  const client = new TestClient(folderWith(files));
  await client.initialize(parameters);
  return client;
}
