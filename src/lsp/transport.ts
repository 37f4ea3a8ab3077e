import type { Readable, Writable } from 'node:stream';
import {
  AbstractMessageReader,
  AbstractMessageWriter,
  type DataCallback,
  type Disposable,
  ErrorCodes,
  type Message,
  type MessageWriter,
  type ResponseMessage,
} from 'vscode-languageserver';

/*
 * The library's own reader and writer wait for a turn of the event loop at each step and copy each message, which
 * takes longer than most answers do. They also drop a malformed message without a reply.
 */

const MAX_MESSAGE_BYTES = 256 * 2 ** 20;
const MAX_HEADER_BYTES = 8192;
const HEADER_END = '\r\n\r\n';
const EMPTY = Buffer.alloc(0);

/** A result that is JSON already. */
export class RawJson {
  constructor(readonly text: string) {}
}

export class Writer extends AbstractMessageWriter implements MessageWriter {
  constructor(private readonly output: Writable) {
    super();
    // A client that stops reading closes the input too, which ends the server.
    output.on('error', (error) => this.fireError(error));
  }

  write(message: Message): Promise<void> {
    const { id, result } = message as ResponseMessage;
    const body =
      result instanceof RawJson
        ? `{"jsonrpc":"2.0","id":${JSON.stringify(id)},"result":${result.text}}`
        : JSON.stringify(message);
    this.output.write(`Content-Length: ${Buffer.byteLength(body)}${HEADER_END}${body}`);
    return Promise.resolve();
  }

  refuse(id: ResponseMessage['id'], code: number, message: string): void {
    const response: ResponseMessage = { jsonrpc: '2.0', id, error: { code, message } };
    void this.write(response);
  }

  end(): void {
    // The stream belongs to the caller.
  }
}

export class Reader extends AbstractMessageReader {
  private chunks: Buffer[] = [];
  private buffered = 0;
  /** The length of the body that is awaited, once its header is read. */
  private bodyLength: number | undefined;

  constructor(
    private readonly input: Readable,
    private readonly writer: Writer,
  ) {
    super();
  }

  listen(callback: DataCallback): Disposable {
    const onData = (chunk: Buffer): void => {
      this.chunks.push(chunk);
      this.buffered += chunk.length;
      if (this.buffered < (this.bodyLength ?? 0)) return;
      const rest = this.readMessages(this.chunks.length === 1 ? chunk : Buffer.concat(this.chunks), callback);
      this.chunks = rest.length ? [rest] : [];
      this.buffered = rest.length;
    };
    // The end of the input waits its turn behind the messages that came before it.
    const onEnd = (): void => callback({ jsonrpc: '2.0', method: 'exit' } as Message);
    this.input.on('data', onData).on('end', onEnd).on('error', onEnd);
    return { dispose: () => this.input.off('data', onData).off('end', onEnd) };
  }

  /** Returns the bytes that are left over. */
  private readMessages(bytes: Buffer, callback: DataCallback): Buffer {
    for (let start = 0; ;) {
      if (this.bodyLength === undefined) {
        const end = bytes.indexOf(HEADER_END, start, 'latin1');
        if (end < 0)
          return start < bytes.length ? bytes.subarray(Math.max(start, bytes.length - MAX_HEADER_BYTES)) : EMPTY;
        this.bodyLength = this.readHeader(bytes.toString('latin1', start, end));
        start = end + HEADER_END.length;
      } else {
        if (start + this.bodyLength > bytes.length) return bytes.subarray(start);
        const body = bytes.toString('utf8', start, (start += this.bodyLength));
        this.bodyLength = undefined;
        const message = this.readBody(body);
        if (message) callback(message);
      }
    }
  }

  /** The field is looked for anywhere, which finds the next message after one of unknown length. */
  private readHeader(header: string): number | undefined {
    const length = Number(/content-length: *(\d+) *(?:\r|$)/i.exec(header)?.[1]);
    if (length <= MAX_MESSAGE_BYTES) return length;
    const cause = length ? `is over the limit of ${MAX_MESSAGE_BYTES} bytes` : 'has no Content-Length';
    this.writer.refuse(null, ErrorCodes.ParseError, `The message ${cause}`);
    return undefined;
  }

  private readBody(body: string): Message | undefined {
    let message: unknown;
    try {
      message = JSON.parse(body);
    } catch (error) {
      this.writer.refuse(null, ErrorCodes.ParseError, `The message is not JSON: ${(error as SyntaxError).message}`);
      return undefined;
    }
    const { id, method, params, result, error } = (message ?? {}) as Record<string, unknown>;
    const hasId = typeof id === 'string' || typeof id === 'number';
    const isCall = typeof method === 'string' && (hasId || id === undefined);
    if (isCall && method === '$/cancelRequest' && (params as { id?: unknown } | undefined)?.id == null)
      return undefined;
    if (isCall || (method === undefined && (result !== undefined || error !== undefined))) return message as Message;
    this.writer.refuse(
      hasId ? id : null,
      ErrorCodes.InvalidRequest,
      'The message is no request, notification or response',
    );
    return undefined;
  }
}
