import type { Span } from '../../ast/index.js';
import { BREAK, textOf } from '../../syntax/print.js';
import { madeUp, skipBrackets, type Token } from '../../syntax/token.js';
import { isKeyword, withoutBackticks } from '../../syntax/words.js';
import type { DeclarationListener } from '../lower.js';
import type { Draft } from '../tree-reader.js';

/** Thrown where the tokens are not plain. It is made once, since its stack is of no use. */
export const NOT_PLAIN = new Error('The code needs the parser');

/** Deeper code goes to the parser, which has no recursion. */
const MAX_DEPTH = 64;

const END = madeUp('text', '', '\n');

/** Reads tokens from left to right. Its offsets are those of `Printed`. */
export class TokenReader {
  token: Token;
  /** What is left of the token. An operator such as `>?` may be taken apart. */
  text: string;
  index = 0;
  /** Where `text` starts, and where that which was taken last ends. */
  start = 0;
  end = 0;
  /** `let` and `var` may stand before an operand. */
  isInPattern = false;
  /** How many suffixes of types have been read. */
  typeSuffixes = 0;
  private depth = 0;

  constructor(
    readonly tokens: readonly Token[],
    readonly isFull: boolean,
    readonly onDeclaration?: DeclarationListener,
  ) {
    this.token = tokens[0] ?? END;
    this.text = this.token.text;
  }

  get isAtEnd(): boolean {
    return this.token === END;
  }

  /** Whether the token touches what was taken last. */
  get isTouching(): boolean {
    return this.start === this.end;
  }

  ahead(distance: number): Token {
    const index = this.index + distance;
    return index < this.tokens.length ? (this.tokens[index] as Token) : END;
  }

  /** Takes the token, and returns its text. */
  next(): string {
    const { text, tokens } = this;
    const index = ++this.index;
    const token = index < tokens.length ? (tokens[index] as Token) : END;
    const end = this.start + text.length;
    this.start = token.gap === '' ? end : end + 1;
    this.end = end;
    this.token = token;
    this.text = token.text;
    return text;
  }

  /** Passes over the end of a statement, which is no part of any span. */
  skipBreak(): void {
    if (this.token !== BREAK) return;
    const { start, end } = this;
    this.next();
    this.start = start;
    this.end = end;
  }

  take(text: string): boolean {
    if (this.text !== text) return false;
    this.next();
    return true;
  }

  expect(text: string): void {
    if (this.text !== text) throw NOT_PLAIN;
    this.next();
  }

  /** Whether the token begins with this character, and touches what was taken last. */
  touches(character: string): boolean {
    return this.start === this.end && this.text[0] === character;
  }

  takeTouching(character: string): boolean {
    if (!this.touches(character)) return false;
    this.takeCharacter();
    return true;
  }

  takeCharacter(): void {
    if (this.text.length === 1) return void this.next();
    this.text = this.text.slice(1);
    this.end = ++this.start;
  }

  /** An identifier, without backticks. */
  name(): string {
    const { text } = this;
    if (isKeyword(text) || text === 'nil' || text === 'true' || text === 'false') throw NOT_PLAIN;
    return this.label();
  }

  /** A name, or a keyword that stands for one. */
  label(): string {
    const { kind } = this.token;
    const text = this.next();
    const first = text[0];
    if ((kind !== 'word' && kind !== 'keyword') || first === '#') throw NOT_PLAIN;
    return first === '`' ? withoutBackticks(text) : text;
  }

  /** Takes a token, or brackets with all in them, and returns their text. */
  nextAsWritten(): string {
    const first = this.index;
    for (const end = skipBrackets(this.tokens, first); this.index < end;) {
      if (this.token === BREAK) throw NOT_PLAIN;
      this.next();
    }
    return this.textFrom(first);
  }

  /** The text of the tokens that were taken from this index on. */
  textFrom(index: number): string {
    return textOf(this.tokens, index, this.index);
  }

  /** In full form, gives a node the span from `start` to the end of what was taken last. */
  located<const Node extends object>(node: Node, start: number | undefined): Node {
    if (this.isFull) {
      (node as Draft<Partial<Span>>).start = start;
      (node as Draft<Partial<Span>>).end = this.end;
    }
    return node;
  }

  /** To be called around whatever may hold its own kind. */
  enter(): void {
    if (++this.depth > MAX_DEPTH) throw NOT_PLAIN;
  }

  leave<Result>(result: Result): Result {
    this.depth--;
    return result;
  }

  /** One item or more, with commas between them. */
  list<Item>(read: (reader: TokenReader) => Item): Item[] {
    const items = [read(this)];
    while (this.take(',')) items.push(read(this));
    return items;
  }

  /** Any number of items, up to and with the closer. A comma may trail. */
  listUntil<Item>(closer: string, read: (reader: TokenReader) => Item): Item[] {
    const items: Item[] = [];
    while (this.text !== closer) {
      items.push(read(this));
      if (this.text !== closer) this.expect(',');
    }
    this.next();
    return items;
  }

  parenthesized<Item>(read: (reader: TokenReader) => Item): Item[] {
    this.expect('(');
    return this.listUntil(')', read);
  }
}
