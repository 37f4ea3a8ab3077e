import type { Span } from '../ast/index.js';
import type { Block, Clause, Item, List } from './items.js';
import { lastAtMost } from './sequence.js';
import { madeUp, NOWHERE, type Gap, type Token } from './token.js';

/** Stands between two statements of a block. Its line break takes the place of the next token's gap. */
export const BREAK = madeUp('punctuation', '', '\n');

const SEMICOLON = madeUp('punctuation', ';', '');

/** What is printed before a token. */
export function gapBefore(token: Token, previous: Token | undefined): Gap {
  return previous === undefined || previous === BREAK ? '' : token.gap;
}

/** The tokens that are written in the source, and where each starts in print. */
interface Places {
  readonly written: readonly Token[];
  readonly starts: readonly number[];
}

/** Code for a parser, without comments or indentation, and the way between its offsets and those of the tokens. */
export class Printed {
  private joined: string | undefined = undefined;
  private placed: Places | undefined = undefined;

  private constructor(readonly tokens: readonly Token[]) {}

  static fromTokens(tokens: readonly Token[]): Printed {
    return new Printed(tokens);
  }

  /** The block's statements, without its braces. */
  static fromBlock({ statements }: Pick<Block, 'statements'>): Printed {
    const tokens: Token[] = [];
    addStatements(tokens, statements);
    return new Printed(tokens);
  }

  get text(): string {
    return (this.joined ??= textOf(this.tokens, 0, this.tokens.length));
  }

  /** An offset between tokens goes to the end of the one before. */
  toPrinted(offset: number): number {
    const { written, starts } = this.places;
    let index = written.length - 1;
    while (index >= 0 && (written[index] as Token).start > offset) index--;
    if (index < 0) return 0;
    const { start, end, text } = written[index] as Token;
    return (starts[index] as number) + Math.min(offset - start + (offset > end ? 1 : 0), text.length + 1);
  }

  toSource({ start, end }: Span): Span {
    const from = this.sourceOffset(start, start);
    return { start: from, end: Math.max(from, this.sourceOffset(end, end - 1)) };
  }

  private sourceOffset(offset: number, within: number): number {
    const { written, starts } = this.places;
    const index = lastAtMost(starts, within, (start) => start);
    const token = written[index];
    if (!token) return 0;
    const distance = Math.max(0, offset - (starts[index] ?? 0));
    return distance >= token.text.length ? token.end : Math.min(token.start + distance, token.end);
  }

  private get places(): Places {
    if (this.placed) return this.placed;
    const { tokens } = this;
    const written: Token[] = [];
    const starts: number[] = [];
    let previous: Token | undefined;
    for (let index = 0, at = 0; index < tokens.length; index++) {
      const token = tokens[index] as Token;
      at += gapBefore(token, previous).length;
      if (token.start !== NOWHERE) {
        written.push(token);
        starts.push(at);
      }
      at += token.text.length;
      previous = token;
    }
    return (this.placed = { written, starts });
  }
}

/** Some tokens in print, without the gap before the first. */
export function textOf(tokens: readonly Token[], start: number, end: number): string {
  let text = '';
  let previous: Token | undefined;
  for (let index = start; index < end; index++) {
    const token = tokens[index] as Token;
    text += gapBefore(token, previous) + token.text;
    previous = token;
  }
  return text;
}

function addItems(tokens: Token[], items: readonly Item[]): void {
  for (let index = 0; index < items.length; index++) {
    const item = items[index] as Item;
    tokens.push(item);
    if (item.kind !== 'open') continue;
    if (item.text === '{') addStatements(tokens, (item as Block).statements);
    else addItems(tokens, (item as List).items);
    tokens.push((item as List).close);
  }
}

function addStatements(tokens: Token[], statements: readonly Clause[]): void {
  let previous: Item | undefined;
  for (let index = 0; index < statements.length; index++) {
    const { items } = statements[index] as Clause;
    if (previous && items[0]) {
      if (wouldJoin(previous, items[0])) tokens.push(SEMICOLON);
      tokens.push(BREAK);
    }
    addItems(tokens, items);
    previous = items.at(-1);
  }
}

/** A line break does not keep these from going on with the statement before. */
function wouldJoin(previous: Item, first: Item): boolean {
  if (previous.text === ';' || previous.text === ':' || previous.text === 'in') return false;
  return first.text === '.' || first.text === '{' || first.kind === 'operator';
}
