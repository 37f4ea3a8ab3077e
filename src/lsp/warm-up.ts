/**
 * A request is slow the first time that it meets a type: declarations are decoded, signatures resolved and items
 * rendered, by code that is not compiled yet. So while the client is silent, the server completes at places all over the
 * document that was opened last, and drops the answers. Inside a body it takes the word out meanwhile, as if that were
 * yet to be typed, so that the code for edits and for broken text is compiled too.
 */
import type { SourceDocument } from '../document/index.js';
import { completionsAt, type Sources } from '../ide/index.js';

/** The client must have been silent this long. */
const IDLE_MS = 50;
/** The work for one document ends after this many places, or this much time. */
const MAX_PLACES = 256;
const MAX_WORK_MS = 2000;
/** A place that takes longer is abandoned. What it has looked up stays known. */
const MAX_SLICE_MS = 200;

/** Each place is looked for in this much text. */
const WINDOW = 2000;
/** A word with what leads to it: `base.` before a member, `callee(` before an argument, or the start of an expression. */
const LEAD = /(\w*[)\]?!]*\.|\w+\(|return |= |: )(?=[A-Za-z])/g;
/** What is taken out, in turn. A quote, a slash or a brace stays, lest the rest of the file be read again. */
const WORD = /^\w*/;
const REST_OF_EXPRESSION = /^[\w.,:()[\]?! ]*/;
const LINE_COMMENT = /\/\/.*/g;

export interface WarmUpHost {
  readonly sources: Sources;
  readonly isIndexing: () => boolean;
  /** Whether the client has sent something that is not served yet. */
  readonly hasMessages: () => boolean;
  readonly onError: (error: unknown) => void;
  /** Runs one step of the work. */
  readonly whileIdle: (work: () => void) => void;
}

interface Progress {
  readonly path: string;
  /** The leads that have had their turn. Another place behind the same one would mostly meet the same types. */
  readonly visited: Set<string>;
  mayEdit: boolean;
  places: number;
  workMs: number;
}

export class WarmUp {
  private progress: Progress | undefined;
  private nextTurn: NodeJS.Immediate | undefined;
  private readonly idleTimer = setTimeout(() => this.step(), IDLE_MS).unref();

  constructor(private readonly host: WarmUpHost) {}

  begin(path: string): void {
    this.progress = { path, visited: new Set(), mayEdit: true, places: 0, workMs: 0 };
    this.postpone();
  }

  postpone(): void {
    if (!this.progress) return;
    clearImmediate(this.nextTurn);
    this.idleTimer.refresh();
  }

  /** The rest of this document's work leaves its text alone, so that what is kept about a body stays valid. */
  stopEditing(): void {
    if (this.progress) this.progress.mayEdit = false;
  }

  dispose(): void {
    this.progress = undefined;
    clearTimeout(this.idleTimer);
  }

  /** One place in each turn of the event loop. A message interrupts even that. */
  private step(): void {
    const { progress, host } = this;
    if (!progress) return;
    if (host.isIndexing()) return this.postpone();
    const began = Date.now();
    const isCancelled = (): boolean => host.hasMessages() || Date.now() - began > MAX_SLICE_MS;
    try {
      host.whileIdle(() => this.completeAtNextPlace(progress, isCancelled));
    } catch (error) {
      host.onError(error);
    }
    progress.workMs += Date.now() - began;
    if (++progress.places >= MAX_PLACES || progress.workMs >= MAX_WORK_MS) this.progress = undefined;
    else this.nextTurn = setImmediate(() => this.step());
  }

  private completeAtNextPlace({ path, visited, mayEdit, places }: Progress, isCancelled: () => boolean): void {
    const { sources } = this.host;
    const document = sources.isOpen(path) ? sources.document(path) : undefined;
    // A request in a member that is over a limit would report that again.
    if (!document || document.refusals.length) return;
    const anchor = Math.floor(document.length * spread(places));
    const start = anchor - document.positionAt(anchor).character;
    const text = document.slice(start, start + WINDOW).replace(LINE_COMMENT, (comment) => ' '.repeat(comment.length));
    for (const { 0: lead, index } of text.matchAll(LEAD)) {
      const offset = start + index + lead.length;
      // Nothing in its lead tells one bare name or leading dot from another.
      const key = /^\w+\W*[.(]$/.test(lead) ? lead : String(offset);
      if (visited.has(key)) continue;
      visited.add(key);
      const complete = (): void => void completionsAt(sources.viewAt(path, offset), { isCancelled });
      const untyped = (places % 2 ? REST_OF_EXPRESSION : WORD).exec(text.slice(offset - start))?.[0] ?? '';
      if (!mayEdit || !this.withoutText(path, document, offset, offset + untyped.length, complete)) complete();
      return;
    }
  }

  /**
   * Runs `work` while the text from `start` to `end` is taken out, and returns true. It declines where that changes a
   * declaration, which would drop what is known of its type. The text is back before any message is served.
   */
  private withoutText(path: string, document: SourceDocument, start: number, end: number, work: () => void): boolean {
    const [text, { length }] = [document.slice(start, end), document];
    const replace = (to: number, inserted: string): void => {
      const range = { start: document.positionAt(start), end: document.positionAt(to) };
      this.host.sources.edit(path, [{ range, text: inserted }], { defersParse: true });
    };
    try {
      replace(end, '');
      if (!document.isOutlineCurrent) return false;
      work();
      return true;
    } finally {
      if (document.length < length) replace(start, text);
    }
  }
}

const GOLDEN_RATIO = (1 + Math.sqrt(5)) / 2;

/** Fractions that cover the range from 0 to 1 evenly, however early the sequence is cut off. */
function spread(index: number): number {
  return (index * GOLDEN_RATIO) % 1;
}
