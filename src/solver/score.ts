/*
 * A score is one number whose digits count the kinds of compromise, the gravest first, so that comparing numbers
 * compares them lexicographically. Lower is better. Too many compromises of one kind carry, and count as one of the
 * next graver kind.
 */

/** With it, a score of a hundred fixes is still an exact integer. */
const BASE = 24;
const digit = (position: number): number => BASE ** position;

export const SCORE = {
  fix: digit(10),
  ignoredHint: digit(9),
  asyncInSyncContext: digit(8),
  disfavoredOverload: digit(7),
  /** Unwrapping a `T!`, `Double` as `CGFloat`, an existential where its protocol is required. */
  implicitConversion: digit(6),
  functionConversion: digit(5),
  nonDefaultLiteral: digit(4),
  collectionUpcast: digit(3),
  valueToOptional: digit(2),
  toAny: digit(1),
  toPointer: digit(0),
} as const;

export function makesOptional(score: number): boolean {
  return Math.floor(score / SCORE.valueToOptional) % BASE > 0;
}

export function fixCount(score: number): number {
  return Math.floor(score / SCORE.fix);
}
