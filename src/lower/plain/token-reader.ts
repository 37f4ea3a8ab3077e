import { madeUp, skipBrackets, type Token } from '../../syntax/token.js';
import { isKeyword, withoutBackticks } from '../../syntax/words.js';

/** Thrown where the tokens are not plain. It is made once, since its stack is of no use. */
export const NOT_PLAIN = new Error('The declaration needs the parser');

/** A node whose optional fields are set one by one, so that none is `undefined`. */
export type Draft<Node> = { -readonly [Field in keyof Node]: Node[Field] };

const END = madeUp('text', '');

/** Reads a declaration's tokens from left to right. */
export class TokenReader {
  token: Token;
  /** What is left of the token. A type takes an operator such as `>?` apart. */
  text: string;
  private index = 0;

  constructor(private readonly tokens: readonly Token[]) {
    this.token = tokens[0] ?? END;
    this.text = this.token.text;
  }

  get isAtEnd(): boolean {
    return this.token === END;
  }

  ahead(distance: number): Token {
    const index = this.index + distance;
    return index < this.tokens.length ? (this.tokens[index] as Token) : END;
  }

  /** Takes the token, and returns its text. */
  next(): string {
    const { text } = this;
    this.token = this.ahead(1);
    this.text = this.token.text;
    this.index++;
    return text;
  }

  take(text: string): boolean {
    if (this.text !== text) return false;
    this.next();
    return true;
  }

  expect(text: string): void {
    if (!this.take(text)) throw NOT_PLAIN;
  }

  /** Whether the token begins with this character, and touches what was taken last. */
  touches(character: string): boolean {
    return this.text.startsWith(character) && (this.token.gap === '' || this.text !== this.token.text);
  }

  takeTouching(character: string): boolean {
    if (!this.touches(character)) return false;
    if (this.text.length === 1) this.next();
    else this.text = this.text.slice(1);
    return true;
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
    if ((kind !== 'word' && kind !== 'keyword') || text.startsWith('#')) throw NOT_PLAIN;
    return withoutBackticks(text);
  }

  /** Takes a token, or brackets with all in them, and returns the text with the gap before it. */
  nextAsWritten(): string {
    let text = '';
    for (const end = skipBrackets(this.tokens, this.index); this.index < end;) text += this.token.gap + this.next();
    return text;
  }

  /** One item or more, with commas between them. */
  list<Item>(read: (reader: TokenReader) => Item): Item[] {
    const items = [read(this)];
    while (this.take(',')) items.push(read(this));
    return items;
  }

  parenthesized<Item>(read: (reader: TokenReader) => Item): Item[] {
    this.expect('(');
    const items = this.text === ')' ? [] : this.list(read);
    this.expect(')');
    return items;
  }
}
