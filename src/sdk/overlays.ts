/** An overlay is the Swift half of a module whose other half is in C or Objective-C, as most of Apple's are. */
import { standInFor } from '../ast/index.js';
import { BUNDLED_MODULES } from './bundled.js';
import type { SymbolGraph } from './symbol-graph.js';

interface Halves {
  readonly name: string;
  readonly interfaceText?: string;
  readonly graphs?: readonly SymbolGraph[];
}

/** An overlay's interface re-exports its own name. Only a symbol graph has the other half. */
export function isHalfModule({ name, interfaceText = '', graphs = [] }: Halves): boolean {
  return !graphs.length && [...interfaceText.matchAll(/^@_exported import (\w+)/gm)].some((match) => match[1] === name);
}

/** Whether an index of this name takes the place of a bundled one. */
export function hidesBundled(name: string): boolean {
  return BUNDLED_MODULES.includes(standInFor(name) ?? name);
}
