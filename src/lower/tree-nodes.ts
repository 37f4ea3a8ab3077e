import type { Span } from '../ast/index.js';
import { MAX_NESTING } from '../syntax/limits.js';
import { type Checkpoint, isErrorNode, type SyntaxNode, type Tree, type TreeCursor } from '../syntax/parser.js';

/** A tree-sitter node as plain data. A keyword's type is the keyword; punctuation has no node. */
export interface TreeNode extends Span {
  readonly type: string;
  readonly children: readonly TreeNode[];
}

/** Turns offsets of the parsed text into those of the file. */
export interface OffsetMap {
  startInFile(offset: number): number;
  endInFile(offset: number): number;
}

/** Told of each node that shows a syntax error, with the type of the node around it. */
export type ErrorListener = (type: string, span: Span, parentType: string) => void;

export interface ReadOptions {
  readonly offsets?: OffsetMap | undefined;
  /** A body or an initial value then is a node without children. */
  readonly skipsBodies?: boolean;
  readonly onError?: ErrorListener | undefined;
  readonly checkpoint?: Checkpoint | undefined;
}

/** One level of brackets is up to four nodes deep. What lies deeper is left out, so that lowering may recurse. */
const MAX_DEPTH = MAX_NESTING * 4 + 16;

const words = (text: string): ReadonlySet<string> => new Set(text.split(/\s+/));

/** They only show that the text is broken, or that it goes on. So does each `missing_…`. */
const IGNORED = words('skipped stray_character catch_keyword where_keyword default_keyword');

/** Asking these for a child would cross into wasm for nothing. */
const LEAVES = words(`simple_identifier type_identifier navigation_suffix implicit_member value_argument_label
  parameter_names binary_operator prefix_operator optional_mark bang marker modifier builtin_attribute type_prefix
  value_binding_pattern integer_literal real_literal regex_literal func if return else`);

const BODIES = words(`block initializer value_arguments expression_statement guard_statement for_statement
  while_statement do_statement repeat_while_statement defer_statement labeled_statement control_transfer_statement`);

export const NO_CHILDREN: readonly TreeNode[] = [];

interface NodeType {
  readonly type: string;
  readonly treatment: 'ignore' | 'leaf' | 'body' | 'branch';
  readonly isError: boolean;
}

function describe(name: string): NodeType {
  // As a property key the string is interned, and then compares by identity.
  const [type = ''] = Object.keys({ [name]: true });
  const isIgnored = IGNORED.has(type) || type.startsWith('missing_');
  const treatment = isIgnored ? 'ignore' : LEAVES.has(type) ? 'leaf' : BODIES.has(type) ? 'body' : 'branch';
  return { type, treatment, isError: isErrorNode(type) };
}

/** By type id. */
const knownTypes = new WeakMap<Tree['language'], NodeType[]>();

const SAME_OFFSETS: OffsetMap = { startInFile: (offset) => offset, endInFile: (offset) => offset };

/** Copies a tree out of wasm. */
export function readTree(tree: Tree, options: ReadOptions = {}): TreeNode {
  return new TreeCopier(tree, options).copy(tree.rootNode, 0, Infinity);
}

/**
 * As `readTree`, but the nodes inside one that is longer than `length` are copied only when their children are asked
 * for. That must happen while the tree lives.
 */
export function readTreeLazily(tree: Tree, length: number, options: ReadOptions): TreeNode {
  return new TreeCopier(tree, options).copy(tree.rootNode, 0, length);
}

class LazyNode implements TreeNode {
  private copied: readonly TreeNode[] | undefined;

  constructor(
    readonly type: string,
    readonly start: number,
    readonly end: number,
    private readonly copy: () => readonly TreeNode[],
  ) {}

  get children(): readonly TreeNode[] {
    return (this.copied ??= this.copy());
  }
}

class TreeCopier {
  private readonly known: NodeType[];
  private readonly offsets: OffsetMap;

  constructor(
    tree: Tree,
    private readonly options: ReadOptions,
  ) {
    this.known = knownTypes.get(tree.language) ?? [];
    knownTypes.set(tree.language, this.known);
    this.offsets = options.offsets ?? SAME_OFFSETS;
  }

  copy(node: SyntaxNode, depth: number, lazyLength: number): TreeNode {
    const { type } = this.typeOf(node);
    const { startIndex, endIndex } = node;
    const end = this.offsets.endInFile(endIndex);
    const start = Math.min(this.offsets.startInFile(startIndex), end);
    const copyChildren = (): readonly TreeNode[] => {
      if (endIndex - startIndex <= lazyLength || depth >= MAX_DEPTH) return this.copyAll(node, type, depth);
      const children = node.children.filter((child) => this.typeOf(child).treatment !== 'ignore');
      return children.map((child) => this.copy(child, depth + 1, lazyLength));
    };
    return depth === 0 ? { type, start, end, children: copyChildren() } : new LazyNode(type, start, end, copyChildren);
  }

  private typeOf(node: SyntaxNode): NodeType {
    return (this.known[node.typeId] ??= describe(node.type));
  }

  private copyAll(node: SyntaxNode, type: string, depth: number): readonly TreeNode[] {
    const cursor = node.walk();
    try {
      return this.copyChildren(cursor, type, depth);
    } finally {
      cursor.delete();
    }
  }

  private copyChildren(cursor: TreeCursor, parentType: string, depth: number): readonly TreeNode[] {
    if (!cursor.gotoFirstChild()) return NO_CHILDREN;
    const { known, offsets } = this;
    const { skipsBodies, onError, checkpoint } = this.options;
    checkpoint?.();
    const children: TreeNode[] = [];
    do {
      const { type, treatment, isError } = (known[cursor.nodeTypeId] ??= describe(cursor.nodeType));
      if (treatment === 'ignore' && !(isError && onError)) continue;
      // The statements of a getter without `get` are a body too.
      if (skipsBodies && parentType === 'computed_property' && children.length === 0 && type !== 'accessor') break;
      const end = offsets.endInFile(cursor.endIndex);
      const start = Math.min(offsets.startInFile(cursor.startIndex), end);
      if (isError) onError?.(type, { start, end }, parentType);
      if (treatment === 'ignore') continue;
      if (treatment === 'leaf' || (treatment === 'body' && skipsBodies))
        children.push({ type, start, end, children: NO_CHILDREN });
      else if (depth >= MAX_DEPTH) children.push({ type: 'ERROR', start, end, children: NO_CHILDREN });
      else children.push({ type, start, end, children: this.copyChildren(cursor, type, depth + 1) });
    } while (cursor.gotoNextSibling());
    cursor.gotoParent();
    return children;
  }
}
