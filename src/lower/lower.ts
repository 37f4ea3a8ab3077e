import type { Declaration, Statement } from '../ast/index.js';
import type { Tree } from '../syntax/parser.js';
import { readStatements } from './statements.js';
import { readTree } from './tree-nodes.js';
import { Reader } from './tree-reader.js';

export type Form = 'outline' | 'full';

/** Told of each declaration and member, members first. The range takes in attributes, modifiers and the body. */
export type DeclarationListener = (declaration: Declaration, start: number, end: number) => void;

export function lowerTree(
  tree: Tree,
  text: string,
  form: 'outline',
  onDeclaration?: DeclarationListener,
): Declaration[];
export function lowerTree(tree: Tree, text: string, form: Form, onDeclaration?: DeclarationListener): Statement[];
export function lowerTree(tree: Tree, text: string, form: Form, onDeclaration?: DeclarationListener): Statement[] {
  const isFull = form === 'full';
  return readStatements(new Reader({ text, isFull, onDeclaration, errors: [] }, readTree(tree, isFull)));
}
