import { CURSOR, type Declaration, type Span } from '../ast/index.js';
import { CURSOR_MARK } from '../syntax/lexer.js';
import type { Checkpoint } from '../syntax/parser.js';
import { withoutBackticks } from '../syntax/words.js';
import type { ErrorListener, TreeNode } from './tree-nodes.js';

/** Told of each declaration and member, members first. The range takes in attributes, modifiers and the body. */
export type DeclarationListener = (declaration: Declaration, start: number, end: number) => void;

/** What one lowering shares. */
export interface Lowering {
  /** The text of the file from the offset `base` on. */
  readonly source: string;
  readonly base: number;
  readonly isFull: boolean;
  readonly onDeclaration: DeclarationListener | undefined;
  readonly onError: ErrorListener | undefined;
  readonly checkpoint: Checkpoint | undefined;
  /** The ERROR nodes that readers have stepped over, until the statement around them ends. */
  readonly errors: TreeNode[];
  /** How many suffixes of types have been read. */
  typeSuffixes: number;
}

/** A dot, the `Module::` of a module selector, or both. The cursor right after a value has neither. */
const BEFORE_MEMBER_NAME = /^\.?(?:\w*::)?\s*(?:\/\*[^]*\*\/\s*)?/;

const nameOf = (written: string): string => (written === CURSOR_MARK ? CURSOR : withoutBackticks(written));

/** Reads the children of one node from left to right. */
export class Reader {
  private children: readonly TreeNode[];
  private index = 0;
  /** Where the last child that was taken ends. */
  end: number;

  constructor(
    readonly lowering: Lowering,
    readonly node: TreeNode,
  ) {
    this.end = node.start;
    this.children = node.children;
  }

  /** Replaces the list of children. Those that were taken must keep their places. */
  rearrange(change: (children: readonly TreeNode[]) => readonly TreeNode[]): void {
    this.children = change(this.children);
  }

  peek(): TreeNode | undefined {
    let child = this.children[this.index];
    for (; child?.type === 'ERROR' || child?.type === 'cursor'; child = this.children[++this.index]) {
      if (child.type === 'ERROR') this.lowering.errors.push(child);
    }
    return child;
  }

  /** Takes the next child, if it has this type or none is asked for. */
  take(type?: string): TreeNode | undefined {
    const child = this.peek();
    if (!child || (type !== undefined && child.type !== type)) return undefined;
    this.index++;
    this.end = child.end;
    return child;
  }

  /** Takes the next child if it has this type, and reads it. */
  read<Result>(type: string, read: (inside: Reader) => Result): Result | undefined {
    const child = this.take(type);
    return child && read(this.into(child));
  }

  /** Takes and reads the children of this type that come next. */
  readAll<Result>(type: string, read: (inside: Reader) => Result): Result[] {
    const results: Result[] = [];
    for (let child = this.take(type); child; child = this.take(type)) results.push(read(this.into(child)));
    return results;
  }

  /** Calls `read` until no child is left. A child that it does not take is passed over. */
  readRest<Result>(read: (reader: Reader) => Result): Result[] {
    const results: Result[] = [];
    for (let child = this.peek(); child; child = this.peek()) {
      results.push(read(this));
      if (this.peek() === child) this.take();
    }
    return results;
  }

  into(node: TreeNode): Reader {
    this.lowering.checkpoint?.();
    return new Reader(this.lowering, node);
  }

  text({ start, end }: Span = this.node): string {
    const { source, base } = this.lowering;
    return source.slice(start - base, end - base);
  }

  /** An identifier, or the one that follows a dot. */
  name(node: TreeNode = this.node): string {
    const text = this.text(node);
    const isMember = node.type === 'navigation_suffix' || node.type === 'implicit_member';
    return nameOf(isMember ? text.replace(BEFORE_MEMBER_NAME, '') : text);
  }

  /** The one or two names before the colon of a label or parameter. */
  names(node: TreeNode = this.node): string[] {
    const text = this.text(node).replace(/\/\*[^]*\*\/|\/\/.*/g, ' ');
    return (text.match(/`[^`]*`|[^\s:`]+/g) ?? []).map(nameOf);
  }

  /** Drops the fields that are undefined, and in full form adds the span. */
  located<const Value extends object>(
    value: Value,
    start = this.node.start,
    end = this.node.end,
  ): Value & Partial<Span> {
    const result: Value & { start?: number; end?: number } = compact(value);
    if (this.lowering.isFull) {
      result.start = start;
      result.end = end;
    }
    return result;
  }
}

/** A node whose optional fields are set one by one, so that none is `undefined`. */
export type Draft<Node> = { -readonly [Field in keyof Node]: Node[Field] };

/** Outlines are compared and stored as JSON, where an absent field and an undefined one must be the same. */
export function compact<const Value extends object>(value: Value): Value {
  const result: Partial<Value> = {};
  for (const key in value) if (value[key] !== undefined) result[key] = value[key];
  return result as Value;
}

export function unlessEmpty<Item>(items: readonly Item[] | undefined): readonly Item[] | undefined {
  return items?.length ? items : undefined;
}
