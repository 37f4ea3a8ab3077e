import type { ItemContext, ItemKind } from '../api.js';
import type { Likelihood, TypeFit } from '../candidate.js';

/** The facts that rank an item. */
export interface Relevance {
  /** How well it matches the typed prefix, up to 1. */
  readonly match: number;
  /** The typed prefix is its whole word. */
  readonly isExact: boolean;
  readonly typeFit: TypeFit;
  /** Its word against the name of the parameter or variable that takes the value. */
  readonly nameFit: 'same' | 'part' | 'none';
  readonly kind: ItemKind;
  readonly context: ItemContext;
  readonly likelihood: Likelihood;
  readonly isSystem: boolean;
  readonly isDeprecated: boolean;
  /** It is `async`, and the code around the cursor is not. */
  readonly needsAsync: boolean;
  /** It is `mutating`, and the base cannot change. */
  readonly mutatesConstant: boolean;
  /** The property whose own accessor the cursor is in. */
  readonly isRecursive: boolean;
  /** A case that the `switch` already has. */
  readonly isCovered: boolean;
  /** After `super`: the member that the code is overriding. */
  readonly isOverridden: boolean;
  /** A protocol or class, where a constraint is wanted, or an error type in `throws(…)`. */
  readonly isWantedKind: boolean;
  /** Of its word. */
  readonly length: number;
  readonly workspaceUses: number;
  readonly nearbyUses: number;
  /** In words, to its nearest use around the cursor. */
  readonly distance: number | undefined;
  /** How many of the words before the cursor also stand before a use of it nearby. */
  readonly echo: number;
}

const MATCH = 10;
const EXACT = 1;
const TYPE_FIT: Readonly<Record<TypeFit, number>> = { convertible: 3, unknown: 0, unrelated: -0.2, void: -2 };
const NAME_FIT: Readonly<Record<Relevance['nameFit'], number>> = { same: 3, part: 1.2, none: 0 };
const LIKELIHOOD: Readonly<Record<Likelihood, number>> = { favoured: 4, ordinary: 0, rare: -4 };
const CONTEXT: Readonly<Record<ItemContext, number>> = {
  local: 3,
  currentType: 1.5,
  super: 1,
  outerType: 0.8,
  currentModule: 0.3,
  otherModule: 0,
  none: 0,
};
const KIND: Readonly<Partial<Record<ItemKind, number>>> = {
  case: 1,
  property: 0.4,
  variable: 0.4,
  initializer: -0.5,
  keyword: -1,
  literal: -1,
  operator: -1,
  module: -2,
};
const SYSTEM = -0.1;
/** For each doubling of the length. An SDK gives its everyday members the short names. */
const SYSTEM_LENGTH = -0.1;
const DEPRECATED = -4;
const NEEDS_ASYNC = -2;
const MUTATES_CONSTANT = -5;
const RECURSIVE = -6;
const COVERED = -6;
const OVERRIDDEN = 8;
const WANTED_KIND = 2.5;
/** For each doubling of the uses. */
const WORKSPACE_USES = 0.25;
const NEARBY_USES = 0.5;
const ECHO = 1.5;
const CLOSENESS = 1.2;
/** At this many words, a use counts half as close. */
const HALF_CLOSE_DISTANCE = 25;

const doublings = (count: number): number => (count === 0 ? 0 : Math.log2(1 + count));

/** Higher is better. The terms add up as the logarithms of odds do. */
export function score(facts: Relevance): number {
  const { distance } = facts;
  return (
    MATCH * facts.match +
    (facts.isExact ? EXACT : 0) +
    TYPE_FIT[facts.typeFit] +
    NAME_FIT[facts.nameFit] +
    LIKELIHOOD[facts.likelihood] +
    CONTEXT[facts.context] +
    (KIND[facts.kind] ?? 0) +
    (facts.isSystem ? SYSTEM + SYSTEM_LENGTH * doublings(facts.length) : 0) +
    (facts.isDeprecated ? DEPRECATED : 0) +
    (facts.needsAsync ? NEEDS_ASYNC : 0) +
    (facts.mutatesConstant ? MUTATES_CONSTANT : 0) +
    (facts.isRecursive ? RECURSIVE : 0) +
    (facts.isCovered ? COVERED : 0) +
    (facts.isOverridden ? OVERRIDDEN : 0) +
    (facts.isWantedKind ? WANTED_KIND : 0) +
    WORKSPACE_USES * doublings(facts.workspaceUses) +
    (distance === undefined ? 0 : NEARBY_USES * doublings(facts.nearbyUses)) +
    (distance === undefined ? 0 : ECHO * doublings(facts.echo)) +
    (distance === undefined ? 0 : CLOSENESS / (1 + distance / HALF_CLOSE_DISTANCE))
  );
}
