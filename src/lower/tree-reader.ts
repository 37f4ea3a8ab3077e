import type { Declaration, Span } from '../ast/index.js';
import { withoutBackticks } from '../syntax/words.js';
import type { TreeNode } from './tree-nodes.js';

/** What one lowering shares. */
export interface Lowering {
  readonly text: string;
  readonly isFull: boolean;
  readonly onDeclaration?: (declaration: Declaration, start: number, end: number) => void;
  readonly onRecovery?: (() => void) | undefined;
  /** The ERROR nodes that readers have stepped over, until the statement around them ends. */
  readonly errors: TreeNode[];
  /** How many suffixes of types have been read. */
  typeSuffixes: number;
}

/** Reads the children of one node from left to right. */
export class Reader {
  private index = 0;
  /** Where the last child that was taken ends. */
  end: number;

  constructor(
    readonly lowering: Lowering,
    readonly node: TreeNode,
  ) {
    this.end = node.start;
  }

  peek(): TreeNode | undefined {
    let child = this.node.children[this.index];
    for (; child?.type === 'ERROR'; child = this.node.children[++this.index]) this.lowering.errors.push(child);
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
    return new Reader(this.lowering, node);
  }

  text({ start, end }: Span = this.node): string {
    return this.lowering.text.slice(start, end);
  }

  /** An identifier, or the one that follows a dot. */
  name(node: TreeNode = this.node): string {
    const text = this.text(node);
    const isMember = node.type === 'navigation_suffix' || node.type === 'implicit_member';
    return withoutBackticks(isMember ? text.slice(text.startsWith('::') ? 2 : 1).trimStart() : text);
  }

  /** The one or two names before the colon of a label or parameter. */
  names(node: TreeNode = this.node): string[] {
    const text = this.text(node).replace(/\/\*[^]*\*\/|\/\/.*/g, ' ');
    return (text.match(/`[^`]*`|[^\s:`]+/g) ?? []).map(withoutBackticks);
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
