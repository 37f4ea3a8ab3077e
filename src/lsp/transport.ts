/** Messages to bytes and back. */
import { readSync } from 'node:fs';
import { Socket } from 'node:net';
import type { Readable, Writable } from 'node:stream';
import { ErrorCode, type Id, type Message } from './protocol.js';

const MAX_MESSAGE_BYTES = 256 * 2 ** 20;
const MAX_HEADER_BYTES = 8192;
const HEADER_END = '\r\n\r\n';
const EMPTY = Buffer.alloc(0);

export function writeMessage(output: Writable, message: Message): void {
  const body = Buffer.from(JSON.stringify({ jsonrpc: '2.0', ...message }));
  output.write(Buffer.concat([Buffer.from(`Content-Length: ${body.length}${HEADER_END}`), body]));
}

const POLL_BYTES = 64 * 1024;
let pollBuffer: Buffer | undefined;

/**
 * Reads what has arrived on a pipe, without waiting and without a turn of the event loop. That needs a pipe in
 * non-blocking mode, as Node sets it everywhere but on Windows. Any other input gives nothing here.
 */
export function pollInput(input: Readable): Buffer | undefined {
  const { fd, isTTY } = input as { fd?: number; isTTY?: boolean };
  const isPollable = input instanceof Socket && fd !== undefined && !isTTY && process.platform !== 'win32';
  // Bytes that the stream has buffered must be read first.
  if (!isPollable || input.readableLength > 0) return undefined;
  try {
    const length = readSync(fd, (pollBuffer ??= Buffer.allocUnsafe(POLL_BYTES)));
    return length ? Buffer.from(pollBuffer.subarray(0, length)) : undefined;
  } catch {
    // An empty pipe gives EAGAIN. The stream meets and reports any other failure itself.
    return undefined;
  }
}

export interface MessageListener {
  readonly onMessage: (message: Message) => void;
  readonly onMalformed: (id: Id | null, code: number, reason: string) => void;
}

/** Finds the messages in chunks of input. */
export class MessageReader {
  private chunks: Buffer[] = [];
  private buffered = 0;
  /** The length of the body that is awaited, once its header is read. */
  private bodyLength: number | undefined;

  constructor(private readonly listener: MessageListener) {}

  add(chunk: Buffer): void {
    this.chunks.push(chunk);
    this.buffered += chunk.length;
    if (this.buffered < (this.bodyLength ?? 0)) return;
    const rest = this.readMessages(this.chunks.length === 1 ? chunk : Buffer.concat(this.chunks));
    this.chunks = rest.length ? [rest] : [];
    this.buffered = rest.length;
  }

  /** Returns the bytes that are left over. */
  private readMessages(bytes: Buffer): Buffer {
    for (let start = 0; start < bytes.length || this.bodyLength === 0;) {
      if (this.bodyLength === undefined) {
        const end = bytes.indexOf(HEADER_END, start, 'latin1');
        if (end < 0) return bytes.subarray(Math.max(start, bytes.length - MAX_HEADER_BYTES));
        this.bodyLength = this.readHeader(bytes.toString('latin1', start, end));
        start = end + HEADER_END.length;
      } else {
        if (start + this.bodyLength > bytes.length) return bytes.subarray(start);
        const body = bytes.toString('utf8', start, (start += this.bodyLength));
        this.bodyLength = undefined;
        this.readBody(body);
      }
    }
    return EMPTY;
  }

  /** The field is looked for anywhere, which finds the next message after one of unknown length. */
  private readHeader(header: string): number | undefined {
    const length = Number(/content-length: *(\d+) *(?:\r|$)/i.exec(header)?.[1]);
    if (length <= MAX_MESSAGE_BYTES) return length;
    const cause = length ? `is over the limit of ${MAX_MESSAGE_BYTES} bytes` : 'has no Content-Length';
    this.listener.onMalformed(null, ErrorCode.ParseError, `The message ${cause}`);
    return undefined;
  }

  private readBody(body: string): void {
    const { onMessage, onMalformed } = this.listener;
    let message: unknown;
    try {
      message = JSON.parse(body);
    } catch (error) {
      return onMalformed(null, ErrorCode.ParseError, `The message is not JSON: ${(error as SyntaxError).message}`);
    }
    const { id, method, result, error } = (message ?? {}) as Record<string, unknown>;
    const hasId = typeof id === 'string' || typeof id === 'number';
    const isCall = typeof method === 'string' && (hasId || id === undefined);
    if (isCall || (method === undefined && (result !== undefined || error !== undefined)))
      onMessage(message as Message);
    else
      onMalformed(hasId ? id : null, ErrorCode.InvalidRequest, 'The message is no request, notification or response');
  }
}
