import type { Readable, Writable } from 'node:stream';
import { ErrorCode, type Id, type Message, ResponseError } from './protocol.js';
import { MessageReader, writeMessage } from './transport.js';

export interface Handlers {
  /** Returns the result, or a `ResponseError`. */
  readonly request: (method: string, parameters: object) => unknown;
  readonly notification: (method: string, parameters: object) => void;
}

/**
 * JSON-RPC for handlers that answer at once. The connection of `vscode-jsonrpc` waits for a turn of the event loop
 * before each message and each answer, which takes longer than most answers do.
 */
export class Connection {
  private readonly queue: Message[] = [];
  private readonly cancelled = new WeakSet<Message>();
  private readonly asked = new Map<Message['id'], (response: Message) => void>();
  private lastId = 0;
  private nextTurn: NodeJS.Immediate | undefined;
  private isClosed = false;

  constructor(
    input: Readable,
    private readonly output: Writable,
    private readonly handlers: Handlers,
  ) {
    const reader = new MessageReader({
      onMessage: (message) => this.receive(message),
      onMalformed: (id, code, message) => this.send({ id, error: { code, message } }),
    });
    const onData = (chunk: Buffer): void => {
      reader.add(chunk);
      this.serve();
    };
    // The end of the input waits its turn behind the messages that came before it.
    const onEnd = (): void => {
      this.queue.push({ method: 'exit' });
      this.serve();
    };
    input.on('data', onData).on('end', onEnd).on('error', onEnd);
    output.on('error', onEnd);
  }

  notify(method: string, params: object): void {
    this.send({ method, params });
  }

  /** Resolves to the client's response, which may be an error. */
  ask(method: string, params: object): Promise<Message> {
    const id = ++this.lastId;
    this.send({ id, method, params });
    return new Promise((resolve) => this.asked.set(id, resolve));
  }

  close(): void {
    this.isClosed = true;
  }

  private send(message: Message): void {
    if (!this.isClosed) writeMessage(this.output, message);
  }

  private receive(message: Message): void {
    if (message.method !== '$/cancelRequest') return void this.queue.push(message);
    const id = (message.params as Message | undefined)?.id;
    const request = this.queue.find((each) => each.method !== undefined && each.id === id);
    if (request) this.cancelled.add(request);
  }

  /** Serves messages up to the next answer. The rest wait a turn, in which cancellations and promises are taken in. */
  private serve(): void {
    while (!this.nextTurn && !this.isClosed) {
      const message = this.queue.shift();
      if (!message) return;
      const { id, method, params } = message;
      if (method === undefined) this.takeResponse(message);
      else if (id === undefined || id === null) this.handlers.notification(method, params ?? {});
      else this.answer(id, method, message);
      if (id !== undefined && this.queue.length > 0) this.nextTurn = setImmediate(() => this.resume());
    }
  }

  private resume(): void {
    this.nextTurn = undefined;
    this.serve();
  }

  private takeResponse(response: Message): void {
    this.asked.get(response.id)?.(response);
    this.asked.delete(response.id);
  }

  private answer(id: Id, method: string, request: Message): void {
    const result = this.cancelled.has(request)
      ? new ResponseError(ErrorCode.RequestCancelled, 'Cancelled')
      : this.handlers.request(method, request.params ?? {});
    if (result instanceof ResponseError) this.send({ id, error: { code: result.code, message: result.message } });
    else this.send({ id, result: result ?? null });
  }
}
