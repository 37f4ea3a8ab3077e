import type { Declaration } from './declaration.js';

/** It is written with `static` or `class`. */
export function isMarkedStatic({ modifiers }: Declaration): boolean {
  return modifiers !== undefined && (modifiers.includes('static') || modifiers.includes('class'));
}

/** A variable without accessors, or with observers alone. */
export function isStoredVariable(declaration: Declaration): boolean {
  if (declaration.kind !== 'variable') return false;
  return declaration.accessors?.every(({ name }) => name === 'willSet' || name === 'didSet') ?? true;
}
