import type { Node, Span } from '../../ast/index.js';
import type { Lookup } from '../../lookup/index.js';
import type { Entity, ParameterType, Type } from '../../types/index.js';
import {
  type Constraint,
  type ConstraintOf,
  type ContextTypedExpression,
  type Pending,
  typesOf,
} from './constraint.js';
import type { CursorPolicy } from './cursor-policy.js';
import type { Fact } from './facts.js';
import { SCORE } from './score.js';
import { type Role, someVariable, Variable } from './type-variable.js';

/** Past its budget a search takes the first choice each time. Past this many times the budget it stops. */
const HARD_LIMIT = 3;

/** The later phases, as a system calls back into them. `Checker` implements it. */
export interface SystemHost {
  readonly lookup: Lookup;
  readonly cursor: CursorPolicy;
  /** The steps that one expression may take. */
  readonly budget: number;
  /** Solves the constraint, breaks it into smaller ones, or stalls it. */
  simplify(system: System, constraint: Constraint): void;
  /** Generates the constraints of a closure's body. */
  enterClosure(system: System, body: ConstraintOf<'body'>): void;
  /** The type of a parameter's default value, if that can be told without a call. */
  typeOfDefault(callee: Entity, index: number): Type | undefined;
  /** Solves the constraints that `build` adds to a new system. There is no score if they need a fix. */
  trial(build: (system: System) => void): { readonly score: number | undefined; readonly steps: number };
}

/** A shortcut to undo when an expression is solved again. `checker/retries.ts` says when. */
export type Retry =
  /** These literals have `type` in place of their default: `(1..<9).contains(byte)`. */
  | { readonly kind: 'retype'; readonly nodes: ReadonlySet<Node>; readonly type: Type }
  /** These bases are not isolated, so what follows has a say in their overloads: `list.reversed()[0]`. */
  | { readonly kind: 'join'; readonly nodes: ReadonlySet<Node> }
  /** Lower bounds wait for the literals, closures and operators beside them: `equal(names, [maybeName])`. */
  | { readonly kind: 'widen' };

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

/** The constraints of one expression, with a worklist, and a trail for undoing choices. */
export class System {
  readonly lookup: Lookup;
  readonly cursor: CursorPolicy;
  readonly pending: Pending[] = [];
  readonly facts: Fact[] = [];
  score = 0;
  hasFailed = false;
  /** Several overloads fitted some call, or a variable was bound to its upper bound. */
  hadChoice = false;
  /** A variable was bound to its lower bound, though a supertype might have been meant. */
  tookLowerBound = false;
  /** The context has labels for a tuple, which an isolated base may have been solved without. */
  wantsLabels = false;
  /** How many choices are being tried. At zero, a mismatch is an error in the code and not a wrong guess. */
  choiceDepth = 0;
  allowsFixes = false;
  /** The lowest score at which the current choice was pruned for being no better than a known solution. */
  lowestCut = Infinity;
  steps = 0;
  private readonly bound: Variable[] = [];
  private readonly retired: Pending[] = [];
  private readonly worklist: Pending[] = [];

  constructor(
    readonly host: SystemHost,
    readonly retry?: Retry,
  ) {
    this.lookup = host.lookup;
    this.cursor = host.cursor;
  }

  get isOverBudget(): boolean {
    return this.steps > this.host.budget;
  }

  get mustStop(): boolean {
    return this.steps > this.host.budget * HARD_LIMIT;
  }

  /** Whether a mismatch is a fix, and not the end of the choice being tried. */
  get acceptsFixes(): boolean {
    return this.choiceDepth === 0 || this.allowsFixes || this.isOverBudget;
  }

  step(): void {
    this.steps++;
    this.lookup.tracker.checkCancellation();
  }

  variable(role: Role = 'free', origin?: ParameterType): Variable {
    return new Variable(this, role, origin);
  }

  /** The type of an expression that takes it from its context. */
  contextTypedVariable(expression: ContextTypedExpression): Variable {
    const variable = this.variable('contextTyped');
    variable.expression = expression;
    this.stall({ kind: 'contextTyped', variable, expression });
    return variable;
  }

  add(constraint: Constraint): void {
    if (this.hasFailed || this.mustStop) return;
    this.step();
    this.host.simplify(this, constraint);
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

  /** Simplifies the constraints whose variables were bound since the last call. */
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

  record(fact: Fact): void {
    this.facts.push(fact);
  }

  mismatch(at: Span, reason: string, count = 1): void {
    if (!this.acceptsFixes) this.hasFailed = true;
    else {
      this.score += SCORE.fix * count;
      this.report(at, reason);
    }
  }

  /** Records an error that no choice could avoid, so it is left out of the score. */
  report({ start, end }: Span, reason: string): void {
    this.record({ kind: 'fix', fix: { start, end, reason } });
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
    // Popping is faster than setting the length, which calls into the runtime even when nothing changes.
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
