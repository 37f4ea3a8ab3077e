import type { CallExpression, ClosureExpression, Expression, Node, Span } from '../ast/index.js';
import type { Scope } from '../lookup/index.js';
import type { Entity, FunctionType, Type } from '../types/index.js';
import type { ArgumentMatch, WrittenArgument } from './arguments.js';
import type { Fix, Reference } from './results.js';
import type { Variable } from './type-variable.js';

/** Where an expression stands. */
export interface Place {
  /** How many closures around it are being solved in the same system. */
  readonly closureDepth?: number;
  readonly scope: Scope;
  /** The parameter types of the closures around it that were entered before they were known. */
  readonly open: readonly Type[];
}

/** An argument, or an operator's operand. */
export interface Operand extends WrittenArgument {
  readonly type: Type;
  readonly at: Span;
  /** Written with `&`. */
  readonly isInout?: boolean | undefined;
}

/** A use of something that may be overloaded: a reference, with the arguments that it is applied to. */
export interface Site {
  /** The locator: the node that names the declaration. */
  readonly node: Expression;
  readonly call?: CallExpression | undefined;
  readonly operands?: readonly Operand[] | undefined;
  /** Those that a macro's use spells out. */
  readonly genericArguments?: readonly Type[] | undefined;
  /** The labels of a compound name. */
  readonly labels?: readonly string[] | undefined;
  /** For operators, and functions that are passed as values. */
  readonly ignoresLabels?: boolean | undefined;
  readonly result: Variable;
  readonly scope: Scope;
  /** `all`: the cursor is in its arguments, so every viable overload counts. `ties`: the cursor follows it. */
  readonly keeps?: 'all' | 'ties' | undefined;
  /** How many implicit uses, such as dynamic member lookups, led to it. */
  readonly depth?: number | undefined;
}

export interface Candidate extends Reference {
  /** An instance method that is reached through its type. */
  readonly isCurried?: boolean | undefined;
  /** A member of what a `T!` wraps, which gives way to the optional's own. */
  readonly isForced?: boolean | undefined;
}

/** A candidate that has been held against the arguments of a site. */
export interface Overload extends Candidate {
  /** Absent when the arguments apply to the candidate's value and not to its own parameters. */
  readonly signature: FunctionType | undefined;
  readonly match: ArgumentMatch | undefined;
  /** Overloads of a lower tier are tried first, and win ties. */
  readonly tier: number;
}

export type LiteralKind = 'integer' | 'float' | 'boolean' | 'string' | 'character' | 'interpolation' | 'nil';

/** An expression whose type comes from its context. */
export type Seed = { readonly node: Expression; readonly place: Place } & (
  | { readonly kind: 'literal'; readonly literal: LiteralKind }
  | { readonly kind: 'array'; readonly elements: readonly Type[] }
  | { readonly kind: 'dictionary'; readonly keys: readonly Type[]; readonly values: readonly Type[] }
  | { readonly kind: 'closure'; readonly node: ClosureExpression; readonly builder?: Type | undefined }
  /** `.name…`, where `base` is the type before the dot and `result` that of the whole chain. */
  | { readonly kind: 'implicitMember'; readonly name: string; readonly base: Variable; readonly result: Type }
  | { readonly kind: 'keyPath'; readonly root: Type; readonly value: Type }
  /** An operator, or overloaded functions, as a value. */
  | { readonly kind: 'function'; readonly name: string; readonly candidates: readonly Candidate[] | undefined }
  /** The cursor, or code around it whose type is left open. It fits anything, and notes what that was. */
  | { readonly kind: 'open' }
);

/** An operator that is passed as a function of one value is `unary`: a prefix or a postfix one. */
export type Fixity = 'prefix' | 'infix' | 'postfix' | 'unary';

export type Constraint =
  /** A `hint` is a conversion that may be given up. */
  | { readonly kind: 'conversion' | 'hint'; readonly from: Type; readonly to: Type; readonly at: Span }
  | { readonly kind: 'conformance'; readonly subject: Type; readonly protocol: Entity; readonly at: Span }
  /** `result` is the associated type `base.name`. */
  | { readonly kind: 'dependent'; readonly base: Type; readonly name: string; readonly result: Type; readonly at: Span }
  /** `result` is what `base` wraps; or `base` made optional, unless it already is. */
  | { readonly kind: 'unwrap' | 'wrap'; readonly base: Type; readonly result: Variable; readonly at: Span }
  | { readonly kind: 'member'; readonly base: Type; readonly name: string; readonly site: Site }
  | { readonly kind: 'application'; readonly base: Type; readonly callee: Reference | undefined; readonly site: Site }
  | { readonly kind: 'disjunction'; readonly overloads: readonly Overload[]; readonly site: Site }
  | {
      readonly kind: 'operator';
      readonly name: string;
      readonly fixity: Fixity;
      readonly site: Site;
      /** It waits for an operand's type, which may be the one that declares it. */
      readonly isDeferred?: boolean;
    }
  | { readonly kind: 'seed'; readonly variable: Variable; readonly seed: Seed }
  /** A closure whose type has its shape, and whose statements have not been looked at. */
  | { readonly kind: 'body'; readonly seed: SeedOf<'closure'>; readonly type: FunctionType }
  /** A closure's value where none is wanted. That is allowed if it is the closure's only statement. */
  | { readonly kind: 'discard'; readonly base: Type; readonly isAllowed: boolean }
  /** What `variable` is if nothing else decides it. */
  | { readonly kind: 'fallback'; readonly variable: Type; readonly type: Type };

export type ConstraintOf<Kind extends Constraint['kind']> = Constraint & { readonly kind: Kind };
export type SeedOf<Kind extends Seed['kind']> = Extract<Seed, { readonly kind: Kind }>;

/** A constraint that waits for a variable, or for a decision. */
export interface Pending {
  readonly constraint: Constraint;
  /** Its variables that were unbound when it stalled. */
  readonly variables: readonly Variable[];
  isRetired: boolean;
}

export interface CallFact {
  readonly kind: 'call';
  readonly node: CallExpression;
  readonly callee: Reference | undefined;
  readonly signature: FunctionType;
  readonly type: FunctionType;
  readonly match: ArgumentMatch;
}

/** What a solution says about the code. Its types are read once the solution's bindings are in place. */
export type Fact =
  /** An `expectation` is what the context wanted of an open seed; a `base` is what stands before the cursor's dot. */
  | { readonly kind: 'type' | 'expectation' | 'base'; readonly node: Node; readonly type: Type }
  | { readonly kind: 'reference'; readonly node: Node; readonly reference: Reference }
  | CallFact
  | { readonly kind: 'closure'; readonly seed: SeedOf<'closure'>; readonly type: FunctionType }
  | { readonly kind: 'fix'; readonly fix: Fix }
  /** A part that was solved alone. */
  | {
      readonly kind: 'part';
      readonly node: Expression;
      readonly facts: readonly Fact[];
      readonly hasFixes: boolean;
      readonly hadChoice: boolean;
    }
  /** A part that was left out, because the type of the whole does not depend on it. */
  | { readonly kind: 'aside'; readonly node: Expression; readonly scope: Scope; readonly type: Type | undefined };

/** The types whose variables a constraint waits for, and connects. */
export function typesOf(constraint: Constraint): readonly Type[] {
  switch (constraint.kind) {
    case 'conversion':
    case 'hint':
      return [constraint.from, constraint.to];
    case 'conformance':
      return [constraint.subject];
    case 'dependent':
    case 'unwrap':
    case 'wrap':
      return [constraint.base, constraint.result];
    case 'member':
    case 'application':
      return typesOfSite(constraint.site, [constraint.base]);
    case 'disjunction':
      return typesOfSite(
        constraint.site,
        constraint.overloads.map(({ base }) => base).filter((base) => base !== undefined),
      );
    case 'operator':
      return typesOfSite(constraint.site);
    case 'seed':
      return [constraint.variable, ...typesOfSeed(constraint.seed)];
    case 'body':
      return [constraint.type, ...constraint.seed.place.open];
    case 'discard':
      return [constraint.base];
    case 'fallback':
      return [constraint.variable];
  }
}

function typesOfSite({ result, operands }: Site, all: Type[] = []): Type[] {
  all.push(result);
  operands?.forEach(({ type }) => all.push(type));
  return all;
}

function typesOfSeed(seed: Seed): readonly Type[] {
  switch (seed.kind) {
    case 'literal':
    case 'open':
      return [];
    case 'array':
      return seed.elements;
    case 'dictionary':
      return [...seed.keys, ...seed.values];
    case 'closure':
      return seed.place.open;
    case 'implicitMember':
      return [seed.base, seed.result];
    case 'keyPath':
      return [seed.root, seed.value];
    case 'function':
      return seed.candidates?.flatMap(({ base }) => base ?? []) ?? [];
  }
}

/** The facts of a solution, with those of its parts in place. */
export function flatten(facts: readonly Fact[], all: Fact[] = []): Fact[] {
  facts.forEach((fact) => (fact.kind === 'part' ? flatten(fact.facts, all) : all.push(fact)));
  return all;
}
