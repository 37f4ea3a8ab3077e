import type { Span } from '../ast/index.js';
import { MAX_NESTING } from '../syntax/limits.js';
import { RECOVERY_NODES, type Tree } from '../syntax/parser.js';

/** A tree-sitter node as plain data. A keyword's type is the keyword; punctuation has no node. */
export interface TreeNode extends Span {
  readonly type: string;
  readonly children: readonly TreeNode[];
}

/** One level of brackets is up to three nodes deep. What lies deeper is left out, so that lowering may recurse. */
const MAX_DEPTH = MAX_NESTING * 3 + 16;

const words = (text: string): ReadonlySet<string> => new Set(text.split(/\s+/));

/** They only show that the text is broken, or that it goes on. */
const IGNORED = words('missing_mark missing_comma stray_character catch_keyword where_keyword default_keyword');

/** Asking these for a child would cross into wasm for nothing. */
const LEAVES = words(`simple_identifier type_identifier navigation_suffix implicit_member value_argument_label
  parameter_names binary_operator prefix_operator optional_mark bang marker modifier builtin_attribute type_prefix
  value_binding_pattern integer_literal real_literal regex_literal func if return else`);

const NOT_IN_OUTLINE = words(`block initializer value_arguments lambda_literal trailing_closure array_literal
  dictionary_literal if_statement guard_statement switch_statement for_statement while_statement do_statement
  repeat_while_statement defer_statement labeled_statement control_transfer_statement`);

const NO_CHILDREN: readonly TreeNode[] = [];

type Treatment = 'ignore' | 'leaf' | 'body' | 'branch';

function treatmentOf(type: string): Treatment {
  return IGNORED.has(type) ? 'ignore' : LEAVES.has(type) ? 'leaf' : NOT_IN_OUTLINE.has(type) ? 'body' : 'branch';
}

interface NodeType {
  readonly type: string;
  readonly treatment: Treatment;
  readonly isRecovery: boolean;
}

/** By type id. */
const knownTypes = new WeakMap<Tree['language'], NodeType[]>();

/** Copies a tree out of wasm in one walk. Without `withBodies`, a body or initial value is a node with no children. */
export function readTree(tree: Tree, withBodies: boolean, onRecovery?: () => void): TreeNode {
  const known = knownTypes.get(tree.language) ?? [];
  knownTypes.set(tree.language, known);
  const cursor = tree.walk();

  const readChildren = (depth: number, mayBeGetter: boolean): readonly TreeNode[] => {
    if (!cursor.gotoFirstChild()) return NO_CHILDREN;
    const children: TreeNode[] = [];
    do {
      const { type, treatment, isRecovery } = (known[cursor.nodeTypeId] ??= describe());
      if (isRecovery) onRecovery?.();
      if (treatment === 'ignore') continue;
      if (mayBeGetter && children.length === 0 && type !== 'accessor') break;
      const isLeaf = treatment === 'leaf' || (treatment === 'body' && !withBodies);
      const { startIndex: start, endIndex: end } = cursor;
      if (isLeaf) children.push({ type, start, end, children: NO_CHILDREN });
      else if (depth >= MAX_DEPTH) children.push({ type: 'ERROR', start, end, children: NO_CHILDREN });
      else
        children.push({
          type,
          start,
          end,
          children: readChildren(depth + 1, !withBodies && type === 'computed_property'),
        });
    } while (cursor.gotoNextSibling());
    cursor.gotoParent();
    return children;
  };
  const describe = (): NodeType => {
    // As a property key the string is interned, and then compares by identity.
    const [type = ''] = Object.keys({ [cursor.nodeType]: true });
    return { type, treatment: treatmentOf(type), isRecovery: RECOVERY_NODES.includes(type) };
  };

  try {
    return { type: 'source_file', start: cursor.startIndex, end: cursor.endIndex, children: readChildren(0, false) };
  } finally {
    cursor.delete();
  }
}
