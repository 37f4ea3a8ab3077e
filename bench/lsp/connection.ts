import { type ChildProcessWithoutNullStreams, spawn } from 'node:child_process';

/** How much of the server's standard error is kept, to say why it ended. */
const LOG_LENGTH = 300;

interface Message {
  readonly id?: number | string;
  readonly method?: string;
  readonly params?: unknown;
  readonly result?: unknown;
  readonly error?: { readonly message: string };
}

export type Reply = { readonly result: unknown } | { readonly failure: string };

/** Gets the server's notifications and requests. What it returns is the answer to a request. */
export type Handler = (method: string, parameters: unknown) => unknown;

/** JSON-RPC with a child process. It has no queue and no timer between a message and the clock. */
export class Connection {
  /** Why the server is gone, once it is. */
  ending: string | undefined;
  readonly ended: Promise<void>;
  private readonly child: ChildProcessWithoutNullStreams;
  private readonly waiting = new Map<number | string, (reply: Reply) => void>();
  private buffer: Buffer = Buffer.alloc(0);
  private log = '';
  private lastId = 0;

  constructor(
    [program = '', ...args]: readonly string[],
    environment: NodeJS.ProcessEnv,
    private readonly handler: Handler,
  ) {
    this.child = spawn(program, args, { env: { ...process.env, ...environment } });
    // A write to a server that has ended fails, and its end is reported already.
    this.child.stdin.on('error', () => undefined);
    this.child.stdout.on('data', (chunk: Buffer) => this.receive(chunk));
    this.child.stderr.on('data', (chunk: Buffer) => (this.log = (this.log + chunk.toString()).slice(-LOG_LENGTH)));
    const kill = (): void => this.kill('was stopped');
    // First, so that it has stopped writing when its folder is removed.
    process.prependListener('exit', kill);
    this.ended = new Promise<void>((resolve) => {
      this.child.on('error', ({ message }) => resolve(this.end(`could not be started (${message})`)));
      this.child.on('exit', (code, signal) => {
        const lastWords = this.log.trim().split('\n').at(-1);
        resolve(this.end(`exited with ${signal ?? `code ${code}`}${lastWords ? ` (${lastWords})` : ''}`));
      });
    }).then(() => void process.off('exit', kill));
  }

  get processId(): number | undefined {
    return this.ending ? undefined : this.child.pid;
  }

  /** A server that misses the time limit is killed, since it would spend the next request's time on this one. */
  request(method: string, params: unknown, seconds: number): Promise<Reply> {
    if (this.ending) return Promise.resolve({ failure: this.ending });
    const id = ++this.lastId;
    this.send({ id, method, params });
    return new Promise((resolve) => {
      const timer = setTimeout(() => this.kill(`gave no answer in ${seconds} s`), seconds * 1000);
      this.waiting.set(id, (reply) => {
        clearTimeout(timer);
        this.waiting.delete(id);
        resolve(reply);
      });
    });
  }

  notify(method: string, params?: unknown): void {
    this.send({ method, params });
  }

  kill(reason: string): void {
    this.end(reason);
    if (this.child.pid !== undefined) this.child.kill('SIGKILL');
    // Its own children may hold the pipes open.
    for (const stream of this.child.stdio) stream?.destroy();
  }

  private end(reason: string): void {
    const failure = (this.ending ??= reason);
    for (const settle of this.waiting.values()) settle({ failure });
  }

  private send(message: Message): void {
    const body = JSON.stringify({ jsonrpc: '2.0', ...message });
    this.child.stdin.write(`Content-Length: ${Buffer.byteLength(body)}\r\n\r\n${body}`);
  }

  private receive(chunk: Buffer): void {
    this.buffer = this.buffer.length ? Buffer.concat([this.buffer, chunk]) : chunk;
    for (let split; (split = this.buffer.indexOf('\r\n\r\n')) >= 0;) {
      const start = split + 4;
      const end = start + Number(/Content-Length: *(\d+)/i.exec(this.buffer.toString('latin1', 0, split))?.[1]);
      if (this.buffer.length < end) return;
      const message = parseMessage(this.buffer.toString('utf8', start, end));
      if (!message) return this.kill('wrote something other than LSP to its standard output');
      this.buffer = this.buffer.subarray(end);
      this.dispatch(message);
    }
  }

  private dispatch({ id, method, params, result, error }: Message): void {
    if (method !== undefined) {
      const answer = this.handler(method, params) ?? null;
      if (id !== undefined) this.send({ id, result: answer });
    } else if (id !== undefined) {
      this.waiting.get(id)?.(error ? { failure: `answered with an error (${error.message})` } : { result });
    }
  }
}

function parseMessage(json: string): Message | null {
  try {
    return JSON.parse(json) as Message | null;
  } catch {
    return null;
  }
}
