import { CURSOR, fold } from '../ast/index.js';
import type * as ast from '../ast/index.js';
import type { Expression, Span } from '../ast/index.js';
import { parametersOf } from '../lookup/index.js';
import type { Lookup, Scope } from '../lookup/index.js';
import * as types from '../types/index.js';
import type { Entity, Type } from '../types/index.js';
import { buildAlone, passToBuilder } from './builders.js';
import { flatten } from './constraint.js';
import type { Fact } from './constraint.js';
import { convert } from './convert.js';
import { signatureScope } from './declarations.js';
import { Generator } from './generate.js';
import { explicitOptional } from './implicit-optionals.js';
import { Locals } from './locals.js';
import { instantiate } from './open.js';
import { generateMatch } from './operations.js';
import type { SolverOptions } from './results.js';
import { revisions, widenings } from './revisions.js';
import type { Revision } from './revisions.js';
import { fixCount, SCORE } from './score.js';
import { solve } from './search.js';
import { linksOf } from './type-expressions.js';
import { System } from './system.js';
import type { Solution } from './system.js';
import { settle } from './type-variable.js';

/** Systems inside systems, as for closures inside closures, go this deep. */
const MAX_NESTING = 48;

/** The type that an expression is converted to; or, with a `position`, the result builder that takes it. */
export interface Goal {
  readonly type: Type;
  /** Nothing is ruled out for not matching it. */
  readonly isHint?: boolean;
  /** The expression is a pattern, which `~=` matches against a value of the type. */
  readonly isMatched?: boolean;
  /** The variable or parameter that the value is for. */
  readonly name?: string;
  /** How many components come before it in its block. */
  readonly position?: number;
  /** What the builder must make of it, when it is the only component of its body. */
  readonly built?: Type;
}

/** An expression's solutions. Each can be put in place in turn. */
export interface Solved {
  readonly system: System;
  readonly type: Type;
  readonly solutions: readonly Solution[];
}

/** An expression's best solution, in place for good. */
export interface Part {
  readonly type: Type;
  readonly facts: readonly Fact[];
  readonly hasFixes: boolean;
  readonly hadChoice: boolean;
}

/** One request's type checking: it makes a constraint system for each expression that is needed. */
export class Checker {
  readonly locals = new Locals(this);
  isCancelled = false;
  /** In force while an expression is solved again. */
  revision: Revision | undefined = undefined;
  private readonly folded = new Map<ast.SequenceExpression, Expression>();
  private parts = new Map<Expression | Type, { scope: Scope; byBuilder: Map<Type | undefined, Part> }>();
  private readonly macroCalls = new Map<ast.MacroExpression, ast.CallExpression>();
  private nesting = 0;
  /** How many systems have used up their budget. */
  private overruns = 0;

  constructor(
    readonly lookup: Lookup,
    readonly options: SolverOptions = {},
    /** The expression that is asked about: the cursor, or a call whose overloads are wanted. */
    readonly cursor: Expression | undefined = undefined,
  ) {}

  poll(): void {
    this.isCancelled ||= this.options.isCancelled?.() ?? false;
  }

  holdsCursor({ start, end }: Span): boolean {
    return this.cursor !== undefined && start <= this.cursor.start && this.cursor.end <= end;
  }

  /** Whether the cursor is the end of the expression, so that what is typed there decides its type. */
  endsAtCursor(span: Span): boolean {
    return this.holdsCursor(span) && span.end === this.cursor?.end;
  }

  fold(sequence: ast.SequenceExpression, { origin }: Scope): Expression {
    let expression = this.folded.get(sequence);
    if (!expression)
      this.folded.set(sequence, (expression = fold(sequence, this.lookup.operators.precedenceIn(origin))));
    return expression;
  }

  /** A macro's arguments, in the form of a call. */
  callOfMacro(node: ast.MacroExpression): ast.CallExpression {
    const call = this.macroCalls.get(node) ?? {
      kind: 'call',
      callee: node,
      arguments: node.arguments ?? [],
      start: node.start,
      end: node.end,
    };
    this.macroCalls.set(node, call);
    return call;
  }

  /** A system in which any mismatch fails. */
  trial(): System {
    return Object.assign(new System(this), { openChoices: 1 });
  }

  solve(expression: Expression, scope: Scope, goal: Goal | undefined): Solved {
    return this.run(scope, (generator) => {
      const { system } = generator;
      const value = generator.expression(expression);
      if (!goal || !isTelling(this.lookup, goal.type)) return value;
      const wanted = instantiate(system, goal.type, expression);
      if (goal.built) buildAlone(system, scope, wanted, expression, value, goal.built);
      else if (goal.position !== undefined) passToBuilder(system, scope, wanted, expression, value, goal.position);
      else if (goal.isMatched) generateMatch(generator, expression, value, wanted);
      else if (goal.isHint && !needsContext(expression))
        system.add({ kind: 'hint', from: value, to: wanted, at: expression });
      else convert(system, value, wanted, expression);
      return goal.isHint || goal.isMatched || goal.position !== undefined ? value : wanted;
    });
  }

  best(expression: Expression, scope: Scope, goal: Goal | undefined): Part {
    return applyBest(this.solve(expression, scope, goal));
  }

  /** The type of the expression, or of the goal with its placeholders filled in. */
  typeOf(expression: Expression, scope: Scope, goal?: Goal): Type {
    return explicitOptional(this.best(expression, scope, goal).type);
  }

  /**
   * Solves a part once, however many overloads around it are tried, or once for each `builder` that it is passed to. One
   * that nobody wrote goes by its inputs' type.
   */
  solvePart(
    key: Expression | Type,
    scope: Scope,
    build: (generator: Generator) => Type,
    outer: System,
    builder?: Type,
  ): Part {
    let known = this.parts.get(key);
    if (known?.scope !== scope) this.parts.set(key, (known = { scope, byBuilder: new Map() }));
    const earlier = known.byBuilder.get(builder);
    if (earlier) return earlier;
    // A builder that is only being tried is the likely cause of a mismatch, and no revision cures that.
    const solved = builder && outer.openChoices ? this.runOnce(scope, build) : this.run(scope, build);
    if (outer.openChoices) outer.steps += solved.system.steps;
    const part = applyBest(solved);
    known.byBuilder.set(builder, part);
    return part;
  }

  /** The type of a parameter's default value, as far as it can be told. */
  typeOfDefault(callee: Entity, index: number): Type | undefined {
    const value = defaultValueOf(this.lookup, callee, index);
    if (!value || this.nesting > MAX_NESTING / 2) return undefined;
    const checker = new Checker(this.lookup, this.options);
    checker.nesting = this.nesting + MAX_NESTING / 4;
    const type = checker.typeOf(value, signatureScope(checker, callee));
    return type.flags & types.HAS_HOLE || types.mentions(type, ({ kind }) => kind === 'archetype') ? undefined : type;
  }

  /** Whatever `work` solves counts as being inside one more system. */
  nested(work: () => void): void {
    this.nesting++;
    work();
    this.nesting--;
  }

  private run(scope: Scope, build: (generator: Generator) => Type): Solved {
    const { overruns } = this;
    const solved = this.runOnce(scope, build);
    const {
      system,
      solutions: [best],
    } = solved;
    // A revision solves each part again, and one that has used up its budget would do so each time.
    if (!best || this.revision || this.overruns > overruns) return solved;
    const needsFix = fixCount(best.score) > 0 || system.facts.some(isFixedPart) || best.facts.some(isFixedPart);
    if (!needsFix && best.score < SCORE.ignoredHint) return solved;
    const mark = system.mark();
    system.apply(best);
    const attempts = needsFix ? revisions(system, { scope, open: types.NONE }, solved.type) : widenings(system);
    system.rollBack(mark);
    const { parts } = this;
    for (const revision of attempts) {
      this.revision = revision;
      this.parts = new Map();
      const retried = this.runOnce(scope, build);
      this.revision = undefined;
      this.parts = parts;
      const [solution] = retried.solutions;
      const isBetter = solution && (needsFix || solution.score < SCORE.ignoredHint);
      if (isBetter && !hasFixes(retried.system.facts) && !hasFixes(solution.facts)) return retried;
    }
    return solved;
  }

  private runOnce(scope: Scope, build: (generator: Generator) => Type): Solved {
    const system = new System(this);
    if (this.nesting >= MAX_NESTING) return { system, type: types.HOLE, solutions: [] };
    this.nesting++;
    const type = build(new Generator(system, { scope, open: types.NONE }));
    const solutions = solve(system);
    if (system.isOverBudget) this.overruns++;
    this.nesting--;
    return { system, type, solutions };
  }
}

function isTelling({ containers }: Lookup, type: Type): boolean {
  if (type.kind !== 'hole' || type.protocols.length || type.flags & types.HAS_PLACEHOLDER) return true;
  return containers.standInFor(type) !== undefined;
}

function applyBest({ system, type, solutions: [best] }: Solved): Part {
  if (best) system.apply(best);
  const { facts, score, hadChoice } = system;
  return { type: types.bounded(settle(type)), facts, hasFixes: fixCount(score) > 0, hadChoice };
}

/** The score does not count the fixes of a part that was solved alone. */
function isFixedPart(fact: Fact): boolean {
  return fact.kind === 'part' && fact.hasFixes;
}

function hasFixes(facts: readonly Fact[]): boolean {
  return flatten(facts).some(({ kind }) => kind === 'fix');
}

function defaultValueOf({ program }: Lookup, callee: Entity, index: number): Expression | undefined {
  const { origin, declaration } = callee;
  const full = origin.source?.expand(declaration);
  const { defaultValue, defaultText } =
    ((full && 'parameters' in full && full.parameters) || parametersOf(callee))[index] ?? {};
  return origin.module.isSystem && defaultText ? program.options.readExpression(defaultText) : defaultValue;
}

/** Without its context a leading dot is a hole, which hides every error after it and so would win over one fix. */
function needsContext(expression: Expression): boolean {
  if (expression.kind === 'array') return expression.elements.some(needsContext);
  const [root] = linksOf(expression);
  return root?.kind === 'implicitMember' && root.name !== CURSOR;
}
