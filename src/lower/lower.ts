import type { Declaration, Statement } from '../ast/index.js';
import type { Tree } from '../syntax/parser.js';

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
export function lowerTree(): Statement[] {
  throw new Error('Lowering is not written yet');
}
