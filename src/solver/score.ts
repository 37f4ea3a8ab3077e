/*
 * A score is one number whose base-32 digits count the kinds of compromise, the gravest first, so that comparing
 * numbers compares them lexicographically. Lower is better. A 32nd compromise of one kind carries, and counts as one
 * of the next graver kind.
 */
const digit = (position: number): number => 32 ** position;

export const SCORE = {
  fix: digit(9),
  ignoredHint: digit(8),
  asyncInSyncContext: digit(7),
  disfavoredOverload: digit(6),
  /** Unwrapping a `T!`, `Double` as `CGFloat`, opening an existential, a value as a pointer. */
  implicitConversion: digit(5),
  nonDefaultLiteral: digit(4),
  collectionUpcast: digit(3),
  valueToOptional: digit(2),
  toAny: digit(1),
  functionConversion: digit(0),
} as const;

export function makesOptional(score: number): boolean {
  return Math.floor(score / SCORE.valueToOptional) % digit(1) > 0;
}

export function fixCount(score: number): number {
  return Math.floor(score / SCORE.fix);
}
