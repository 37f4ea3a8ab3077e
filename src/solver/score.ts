/*
 * A score is one number whose base-32 digits count the kinds of compromise, the gravest first, so that comparing
 * numbers compares them lexicographically. Lower is better. A 32nd compromise of one kind carries, and counts as one
 * of the next graver kind.
 */
const digit = (position: number): number => 32 ** position;

export const SCORE = {
  fix: digit(8),
  ignoredHint: digit(7),
  asyncInSyncContext: digit(6),
  disfavoredOverload: digit(5),
  /** Unwrapping a `T!`, `Double` as `CGFloat`, opening an existential, a value as a pointer. */
  implicitConversion: digit(4),
  nonDefaultLiteral: digit(3),
  valueToOptional: digit(2),
  toAny: digit(1),
  functionConversion: digit(0),
} as const;

export function fixCount(score: number): number {
  return Math.floor(score / SCORE.fix);
}
