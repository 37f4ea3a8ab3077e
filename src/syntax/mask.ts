import type { Conditions } from './conditions.js';

/** The text at the same length, with `#if` directives, inactive branches, `#warning` and `#error` turned to spaces. */
export function maskConditions(text: string, conditions?: Conditions): string;
export function maskConditions(): string {
  throw new Error('Masking is not written yet');
}
