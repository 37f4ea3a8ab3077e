import type { Span } from '../ast/index.js';
import { isBlock, isList, type Block, type Clause, type Item } from './items.js';
import { lastAtMost } from './sequence.js';
import { NOWHERE, type Gap, type Token } from './token.js';

/** Text for the parser, without comments or indentation, and the way between its offsets and those of the tokens. */
export class Printed {
  text = '';
  private readonly tokens: Token[] = [];
  private readonly starts: number[] = [];

  static fromTokens(tokens: readonly Token[]): Printed {
    const printed = new Printed();
    for (const token of tokens) printed.add(token, token.gap);
    return printed;
  }

  /** The block's statements, without its braces. */
  static fromBlock({ statements }: Pick<Block, 'statements'>): Printed {
    const printed = new Printed();
    printed.addStatements(statements);
    return printed;
  }

  private add(token: Token, gap: Gap): void {
    if (this.text !== '') this.text += gap;
    if (token.start !== NOWHERE) {
      this.tokens.push(token);
      this.starts.push(this.text.length);
    }
    this.text += token.text;
  }

  private addItem(item: Item, gap: Gap): void {
    this.add(item, gap);
    if (item.kind !== 'open') return;
    if (isList(item)) for (const inner of item.items) this.addItem(inner, inner.gap);
    else if (isBlock(item)) this.addStatements(item.statements);
    else return;
    this.add(item.close, item.close.gap);
  }

  private addStatements(statements: readonly Clause[]): void {
    statements.forEach(({ items }, index) => {
      const previous = statements[index - 1]?.items.at(-1);
      items.forEach((item, position) => {
        if (position === 0 && previous && wouldJoin(previous, item)) this.text += ';';
        this.addItem(item, position === 0 && previous ? '\n' : item.gap);
      });
    });
  }

  /** An offset between tokens goes to the end of the one before. */
  toPrinted(offset: number): number {
    const index = this.tokens.findLastIndex(({ start }) => start <= offset);
    const token = this.tokens[index];
    if (!token) return 0;
    return (
      (this.starts[index] ?? 0) + Math.min(offset - token.start + (offset > token.end ? 1 : 0), token.text.length + 1)
    );
  }

  toSource({ start, end }: Span): Span {
    const from = this.sourceOffset(start, start);
    return { start: from, end: Math.max(from, this.sourceOffset(end, end - 1)) };
  }

  private sourceOffset(offset: number, within: number): number {
    const index = lastAtMost(this.starts, within, (start) => start);
    const token = this.tokens[index];
    if (!token) return 0;
    const distance = Math.max(0, offset - (this.starts[index] ?? 0));
    return distance >= token.text.length ? token.end : Math.min(token.start + distance, token.end);
  }
}

/** A line break does not keep these from going on with the statement before. */
function wouldJoin(previous: Item, first: Item): boolean {
  if (previous.text === ';' || previous.text === ':' || previous.text === 'in') return false;
  return first.text === '.' || first.text === '{' || first.kind === 'operator';
}
