import type { Focus } from '../ast/index.js';
import type { FileUnit, Lookup } from '../lookup/index.js';
import type { Entity, Type } from '../types/index.js';
import type { CallReading, CheckedCode, CursorAnalysis, SolverOptions } from './results.js';

export type * from './results.js';

/** Solves what the cursor depends on, and nothing else. */
export declare function analyzeCursor(
  lookup: Lookup,
  file: FileUnit,
  focus: Focus,
  options?: SolverOptions,
): CursorAnalysis;
/** Solves all of the focus. */
export declare function checkFocus(lookup: Lookup, file: FileUnit, focus: Focus, options?: SolverOptions): CheckedCode;
/** The overloads of the innermost call whose brackets hold the focus's offset, the best first. */
export declare function callsAround(
  lookup: Lookup,
  file: FileUnit,
  focus: Focus,
  options?: SolverOptions,
): CallReading[];
/** For `ProgramOptions.inferType`. */
export declare function inferType(lookup: Lookup, variable: Entity): Type;
/** Whether a value of one type can be used as the other. Holes and generic parameters may be anything that fits them. */
export declare function isConvertible(lookup: Lookup, from: Type, to: Type): boolean;
/** The result of applying an operator to values of these types, if one applies. `right` is absent for a postfix. */
export declare function operatorResults(
  lookup: Lookup,
  file: FileUnit,
  operator: string,
  left: Type,
  fixity: 'infix' | 'postfix',
): { readonly entity: Entity; readonly right: Type | undefined; readonly result: Type }[];
