import type { Declaration, Statement } from '../ast/index.js';
import type { ParserInput } from '../syntax/parser-input.js';
import type { Checkpoint, Tree } from '../syntax/parser.js';
import { readStatements } from './statements.js';
import { readTree, type ErrorListener, type TreeNode } from './tree-nodes.js';
import { Reader, type DeclarationListener } from './tree-reader.js';

export type Form = 'outline' | 'full';

export interface Listeners {
  readonly onDeclaration?: DeclarationListener | undefined;
  readonly onError?: ErrorListener | undefined;
  readonly checkpoint?: Checkpoint | undefined;
}

/** Given the `ParserInput` that was parsed, spans are offsets of the file. Given a string, they are offsets in that. */
export function lowerTree(tree: Tree, text: string, form: 'outline', listeners?: Listeners): Declaration[];
export function lowerTree(tree: Tree, text: string | ParserInput, form: Form, listeners?: Listeners): Statement[];
export function lowerTree(tree: Tree, text: string | ParserInput, form: Form, listeners: Listeners = {}): Statement[] {
  const offsets = typeof text === 'string' ? undefined : text;
  const { onError, checkpoint } = listeners;
  const root = readTree(tree, { offsets, skipsBodies: form === 'outline', onError, checkpoint });
  return lowerNodes(root, typeof text === 'string' ? { source: text, base: 0 } : text, form, listeners);
}

/** For a tree that is copied already. `source` is the text of the file from the offset `base` on. */
export function lowerNodes(
  root: TreeNode,
  { source, base }: Pick<ParserInput, 'source' | 'base'>,
  form: Form,
  { onDeclaration, onError, checkpoint }: Listeners = {},
): Statement[] {
  const isFull = form === 'full';
  const lowering = { source, base, isFull, onDeclaration, onError, checkpoint, errors: [], typeSuffixes: 0 };
  return readStatements(new Reader(lowering, root));
}
