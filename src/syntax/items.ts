/** A member as a light tree of statements and brackets: enough to repair it and to tell where the cursor is. */
import { CURSOR } from '../ast/index.js';
import { isCapitalized } from './characters.js';
import { StatementReader, type Role } from './statement-reader.js';
import { closerOf, endsValue, madeUp, opensBlock, type Gap, type Token } from './token.js';

/** Parentheses, square brackets, a string or an interpolation. It stands for its opener among its siblings. */
export interface List extends Token {
  readonly items: readonly Item[];
  readonly close: Token;
  /** The cursor is known not to be in it. */
  readonly lacksCursor: boolean;
}

export interface Block extends Token, Pick<List, 'close' | 'lacksCursor'> {
  readonly role: Role;
  readonly statements: readonly Clause[];
}

export type Item = Token | List | Block;

/** A statement, a declaration, a `case` label or a closure's parameters. */
export interface Clause {
  /** See `StatementReader.head`. */
  readonly head: string | undefined;
  /** How many items are attributes and modifiers. */
  readonly prefixLength: number;
  readonly items: readonly Item[];
}

export const isList = (item: Item | undefined): item is List => item?.kind === 'open' && item.text !== '{';
export const isBlock = (item: Item | undefined): item is Block => opensBlock(item);
export const isString = (item: Item | undefined): boolean => item?.kind === 'open' && item.text.endsWith('"');

/* Blocks and lists are made only here, field by field: that gives each one shape, and is many times faster than a spread. */
function block(opener: Token, role: Role, statements: readonly Clause[], close: Token, lacksCursor: boolean): Block {
  const { kind, text, start, end, gap, indent, precedesCursor } = opener;
  return { kind, text, start, end, gap, indent, precedesCursor, role, statements, close, lacksCursor };
}

function list(opener: Token, items: readonly Item[], close: Token, lacksCursor: boolean): List {
  const { kind, text, start, end, gap, indent, precedesCursor } = opener;
  return { kind, text, start, end, gap, indent, precedesCursor, items, close, lacksCursor };
}

export function blockOf(role: Role, statements: readonly Clause[] = []): Block {
  return block(madeUp('open', '{'), role, statements, closerOf('{'), false);
}

export function listOf(items: readonly Item[] = []): List {
  return list(madeUp('open', '(', ''), items, closerOf('('), false);
}

export function withStatements(old: Block, statements: readonly Clause[]): Block {
  return statements === old.statements ? old : block(old, old.role, statements, old.close, old.lacksCursor);
}

export function withElements(old: List, items: readonly Item[]): List {
  return items === old.items ? old : list(old, items, old.close, old.lacksCursor);
}

export function withItems(old: Clause, items: readonly Item[]): Clause {
  return items === old.items ? old : { head: old.head, prefixLength: old.prefixLength, items };
}

/** The items with each list and block among them changed. It copies nothing until one does. */
export function mapBracketed(
  items: readonly Item[],
  change: (item: List | Block, index: number) => Item,
): readonly Item[] {
  let result: Item[] | undefined;
  for (let index = 0; index < items.length; index++) {
    const item = items[index] as Item;
    const changed = item.kind === 'open' ? change(item as List | Block, index) : item;
    if (changed !== item) (result ??= items.slice())[index] = changed;
  }
  return result ?? items;
}

/** The tokens must be balanced, and nested no deeper than the limit. */
export function readItems(tokens: readonly Token[], role: Role): Block {
  return blockOf(role, new ItemReader(tokens).readStatements(role));
}

class ItemReader {
  private index = 0;
  private cursor = -1;
  /** For each opener, the index of its closer. */
  private readonly closers: number[];

  constructor(private readonly tokens: readonly Token[]) {
    this.closers = new Array<number>(tokens.length).fill(0);
    const open: number[] = [];
    for (let index = 0; index < tokens.length; index++) {
      const { kind, text, start, end } = tokens[index] as Token;
      // A program may have that word too, but not in the room of one character.
      if (text === CURSOR && end === start + 1) this.cursor = index;
      else if (kind === 'open') open.push(index);
      else if (kind === 'close') this.closers[open.pop() ?? index] = index;
    }
  }

  readStatements(role: Role): Clause[] {
    const { tokens } = this;
    const statements: Clause[] = [];
    let reader = new StatementReader(role);
    let items: Item[] = [];
    for (let token = tokens[this.index]; token && token.kind !== 'close'; token = tokens[this.index]) {
      const next = tokens[this.index + 1];
      if (reader.startsNew(token, next)) {
        statements.push({ head: reader.head, prefixLength: reader.prefixLength, items });
        reader = new StatementReader(role);
        items = [];
      }
      if (opensBlock(token)) {
        const after = tokens[(this.closers[this.index] ?? 0) + 1];
        items.push(this.readItem(token, reader.addBlock(tokens, this.index, after)));
      } else {
        reader.add(token, next);
        items.push(this.readItem(token, 'closure'));
      }
    }
    if (items.length > 0) statements.push({ head: reader.head, prefixLength: reader.prefixLength, items });
    return statements;
  }

  private readItem(token: Token, role: Role): Item {
    const index = this.index++;
    if (token.kind !== 'open') return token;
    const lacksCursor = this.cursor < index || this.cursor > (this.closers[index] as number);
    if (token.text === '{') return block(token, role, this.readStatements(role), this.readCloser(), lacksCursor);
    const items: Item[] = [];
    for (let inner = this.tokens[this.index]; inner && inner.kind !== 'close'; inner = this.tokens[this.index]) {
      items.push(this.readItem(inner, 'closure'));
    }
    return list(token, items, this.readCloser(), lacksCursor);
  }

  private readCloser(): Token {
    return this.tokens[this.index++] as Token;
  }
}

/** Whether any token in the item passes the test. */
export function someToken(item: Item, test: (token: Token) => boolean): boolean {
  if (item.kind !== 'open') return test(item);
  if (item.text !== '{') return someTokenIn((item as List).items, test);
  const { statements } = item as Block;
  for (let index = 0; index < statements.length; index++) {
    if (someTokenIn((statements[index] as Clause).items, test)) return true;
  }
  return false;
}

function someTokenIn(items: readonly Item[], test: (token: Token) => boolean): boolean {
  for (let index = 0; index < items.length; index++) {
    const item = items[index] as Item;
    if (item.kind === 'open' ? someToken(item, test) : test(item)) return true;
  }
  return false;
}

export function holdsCursor(item: Item): boolean {
  if (item.kind !== 'open') return item.text === CURSOR;
  if ((item as List | Block).lacksCursor) return false;
  return item.text === '{' ? indexOfCursor((item as Block).statements) >= 0 : (item as List).items.some(holdsCursor);
}

/** The index of the statement that holds the cursor, or -1. */
export function indexOfCursor(statements: readonly Clause[]): number {
  for (let index = statements.length - 1; index >= 0; index--) {
    const { items } = statements[index] as Clause;
    for (let at = items.length - 1; at >= 0; at--) if (holdsCursor(items[at] as Item)) return index;
  }
  return -1;
}

/** The index of the first item that is this keyword, operator or punctuation. */
export function indexOf(items: readonly Item[], text: string, from = 0): number {
  for (let index = from; index < items.length; index++) {
    const item = items[index] as Item;
    if (item.text === text && item.kind !== 'word') return index;
  }
  return -1;
}

export const clauseOf = (head: string, ...items: Item[]): Clause => ({ head, prefixLength: 0, items });

/** Stands for a missing value, type, pattern or name. */
export const hole = (gap: Gap = ' '): Token => madeUp('word', '_', gap);
export const keyword = (text: string): Token => madeUp('keyword', text);
export const punctuation = (text: string): Token => madeUp('punctuation', text, '');

export const isSymbol = (item: Item | undefined, text: string): boolean => item?.text === text && item.kind !== 'word';

/** The body of a statement or declaration, as opposed to a closure. */
export const isBody = (item: Item | undefined): item is Block => isBlock(item) && item.role !== 'closure';

export const isLabel = ({ head }: Clause, role: Role): boolean =>
  role === 'cases' && (head === 'case' || head === 'default');

/** How many of a closure's first clauses are its captures and parameters. */
export function headerLength({ role, statements }: Block): number {
  return role === 'closure'
    ? statements.findIndex(({ head, items }) => head !== 'for' && isSymbol(items.at(-1), 'in')) + 1
    : 0;
}

/** Like `endsValue`, for an item that may be in brackets. */
export function itemEndsValue(item: Item | undefined, next: Item | undefined): boolean {
  return item?.kind === 'open' ? !isBody(item) : endsValue(item, next);
}

/** Square brackets that are no subscript of what stands before them. */
export function isCollectionLiteral(list: List, previous: Item | undefined): boolean {
  return list.text === '[' && !(list.gap === '' && itemEndsValue(previous, undefined));
}

/** The runs between commas. Those between angle brackets do not count. */
export function splitAtCommas(items: readonly Item[]): Item[][] {
  const runs: Item[][] = [[]];
  let angles = 0;
  items.forEach((item, index) => {
    angles = Math.max(0, angles + angleChange(item, items[index - 1]));
    if (angles === 0 && isSymbol(item, ',')) runs.push([]);
    else runs.at(-1)?.push(item);
  });
  return runs;
}

export const joinWithCommas = (runs: readonly (readonly Item[])[]): Item[] =>
  runs.flatMap((run, index) => (index > 0 ? [punctuation(','), ...run] : run));

/** How an item changes the depth of generic brackets, which touch a capitalized name or one that is declared. */
export function angleChange(item: Item, previous: Item | undefined, isDeclared = false): number {
  if (item.kind !== 'operator') return 0;
  if (/^[?!]?<~?$/.test(item.text)) {
    const name = previous?.kind === 'attribute' ? previous.text.slice(1) : previous?.text;
    return item.gap === '' && name !== undefined && (isDeclared || isCapitalized(name)) ? 1 : 0;
  }
  const closers = /^[?!]*>[>?!]*(?:\.\.\.)?$/.test(item.text) ? item.text.split('>').length - 1 : 0;
  return -closers;
}
