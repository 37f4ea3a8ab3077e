import type { Span } from '../ast/index.js';
import type { Lookup } from '../lookup/index.js';
import type { ParameterType, Type } from '../types/index.js';
import type { Checker } from './checker.js';
import { typesOf } from './constraint.js';
import type { Constraint, Fact, Pending, Seed } from './constraint.js';
import { SCORE } from './score.js';
import { simplify } from './simplify.js';
import { Variable, someVariable } from './type-variable.js';
import type { Role } from './type-variable.js';

/** The steps that one expression may search for. After them it takes the first choice each time. */
const DEFAULT_BUDGET = 20_000;
/** Even that ends after this many times the budget. */
const LAST_RESORT = 3;
const STEPS_PER_POLL = 256;

/** A state of the system that it can go back to. */
export interface Mark {
  readonly bound: number;
  readonly pending: number;
  readonly retired: number;
  readonly facts: number;
  readonly score: number;
}

/** What a search added to the system after some mark. */
export interface Solution {
  readonly bindings: readonly (readonly [Variable, Type | undefined])[];
  readonly facts: readonly Fact[];
  readonly score: number;
}

/** The constraints of one expression, with a worklist and a trail to undo choices by. */
export class System {
  readonly lookup: Lookup;
  readonly pending: Pending[] = [];
  readonly facts: Fact[] = [];
  score = 0;
  hasFailed = false;
  /** Some call had several overloads that fit, or a generic argument was taken to be its bound. */
  hadChoice = false;
  /** A variable was given the type of a value that converts to it, though a wider one might have been meant. */
  tookLowerBound = false;
  /** How many choices are being tried. With none, a mismatch is the code's and not a wrong guess. */
  openChoices = 0;
  allowsFixes = false;
  /** The best score at which the choice being tried was dropped for being no better than another's solution. */
  lowestCut = Infinity;
  steps = 0;
  private readonly budget: number;
  private readonly bound: Variable[] = [];
  private readonly retired: Pending[] = [];
  private readonly worklist: Pending[] = [];

  constructor(readonly checker: Checker) {
    this.lookup = checker.lookup;
    this.budget = checker.options.budget ?? DEFAULT_BUDGET;
  }

  get isOverBudget(): boolean {
    return this.steps > this.budget;
  }

  get mustStop(): boolean {
    return this.steps > this.budget * LAST_RESORT || this.checker.isCancelled;
  }

  /** Whether a mismatch is a fix, and not the end of the choice being tried. */
  get isLenient(): boolean {
    return this.openChoices === 0 || this.allowsFixes || this.isOverBudget;
  }

  step(): void {
    if (this.steps++ % STEPS_PER_POLL === 0) this.checker.poll();
  }

  variable(role: Role = 'free', origin?: ParameterType): Variable {
    return new Variable(this, role, origin);
  }

  /** The type of an expression that takes it from its context. */
  seedVariable(seed: Seed): Variable {
    const variable = this.variable('seeded');
    variable.seed = seed;
    this.stall({ kind: 'seed', variable, seed });
    return variable;
  }

  add(constraint: Constraint): void {
    if (this.hasFailed || this.mustStop) return;
    this.step();
    simplify(this, constraint);
  }

  stall(constraint: Constraint): void {
    const variables: Variable[] = [];
    const pending: Pending = { constraint, variables, isRetired: false };
    const register = (variable: Variable): boolean => {
      if (variable.waiting.at(-1) !== pending) {
        variable.waiting.push(pending);
        variables.push(variable);
      }
      return false;
    };
    typesOf(constraint).forEach((type) => someVariable(type, register));
    this.pending.push(pending);
  }

  retire(pending: Pending): void {
    if (pending.isRetired) return;
    pending.isRetired = true;
    this.retired.push(pending);
  }

  bind(variable: Variable, type: Type): void {
    variable.binding = type;
    this.bound.push(variable);
    variable.waiting.forEach((pending) => pending.isRetired || this.worklist.push(pending));
  }

  /** Simplifies all that the latest bindings woke. */
  propagate(): void {
    const { worklist } = this;
    for (let index = 0; index < worklist.length; index++) {
      const pending = worklist[index] as Pending;
      if (pending.isRetired) continue;
      this.retire(pending);
      this.add(pending.constraint);
    }
    while (worklist.length > 0) worklist.pop();
  }

  note(fact: Fact): void {
    this.facts.push(fact);
  }

  mismatch(at: Span, reason: string, count = 1): void {
    if (!this.isLenient) this.hasFailed = true;
    else {
      this.score += SCORE.fix * count;
      this.report(at, reason);
    }
  }

  /** An error that no choice could avoid, and so counts against none. */
  report({ start, end }: Span, reason: string): void {
    this.note({ kind: 'fix', fix: { start, end, reason } });
  }

  mark(): Mark {
    const { bound, pending, retired, facts, score } = this;
    return { bound: bound.length, pending: pending.length, retired: retired.length, facts: facts.length, score };
  }

  rollBack(mark: Mark): void {
    const { bound, retired, pending } = this;
    while (bound.length > mark.bound) (bound.pop() as Variable).binding = undefined;
    while (retired.length > mark.retired) (retired.pop() as Pending).isRetired = false;
    while (pending.length > mark.pending) (pending.pop() as Pending).variables.forEach(({ waiting }) => waiting.pop());
    // Setting a length is a call into the engine, even where it changes nothing.
    while (this.facts.length > mark.facts) this.facts.pop();
    while (this.worklist.length > 0) this.worklist.pop();
    this.score = mark.score;
    this.hasFailed = false;
  }

  capture(since: Mark): Solution {
    const bindings = this.bound.slice(since.bound).map((variable) => [variable, variable.binding] as const);
    return { bindings, facts: this.facts.slice(since.facts), score: this.score };
  }

  /** Puts a solution in place. The system must be at the mark that it was captured since. */
  apply({ bindings, facts, score }: Solution): void {
    for (const [variable, type] of bindings) {
      variable.binding = type;
      this.bound.push(variable);
    }
    for (const fact of facts) this.facts.push(fact);
    this.score = score;
  }
}
