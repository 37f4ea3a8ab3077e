import type { Declaration, Statement } from '../ast/index.js';
import type { Tree } from '../syntax/parser.js';
import { readStatements } from './statements.js';
import { readTree } from './tree-nodes.js';
import { Reader } from './tree-reader.js';

export type Form = 'outline' | 'full';

/** Told of each declaration and member, members first. The range takes in attributes, modifiers and the body. */
export type DeclarationListener = (declaration: Declaration, start: number, end: number) => void;

export interface Listeners {
  readonly onDeclaration?: DeclarationListener | undefined;
  /** Told of each place where the grammar's own rules passed over an error. */
  readonly onRecovery?: () => void;
}

export function lowerTree(tree: Tree, text: string, form: 'outline', listeners?: Listeners): Declaration[];
export function lowerTree(tree: Tree, text: string, form: Form, listeners?: Listeners): Statement[];
export function lowerTree(
  tree: Tree,
  text: string,
  form: Form,
  { onDeclaration, onRecovery }: Listeners = {},
): Statement[] {
  const isFull = form === 'full';
  return readStatements(
    new Reader(
      { text, isFull, onDeclaration, onRecovery, errors: [], typeSuffixes: 0 },
      readTree(tree, isFull, onRecovery),
    ),
  );
}
