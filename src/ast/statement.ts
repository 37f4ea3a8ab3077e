import type { Declaration } from './declaration.js';
import type { CaseClause, Expression } from './expression.js';
import type { Pattern } from './pattern.js';
import type { Span } from './span.js';
import type { TypeRepr } from './type-repr.js';

/** A declaration among statements is in its full form. */
export type Statement =
  | Declaration
  | Expression
  | GuardStatement
  | WhileStatement
  | ForStatement
  | DoStatement
  | DeferStatement
  | TransferStatement
  | JumpStatement
  | LabeledStatement;

/** The span takes in the braces. */
export interface Block extends Span {
  readonly kind: 'block';
  readonly statements: readonly Statement[];
}

export type Condition = Expression | BindingCondition | AvailabilityCondition;

/** `let pattern: Type = value` or `case pattern = value`. The shorthand `let x` has the name `x` as its value. */
export interface BindingCondition extends Span {
  readonly kind: 'optionalBinding' | 'caseCondition';
  readonly pattern: Pattern;
  readonly type?: TypeRepr;
  readonly value: Expression;
}

/** `#available(…)` or `#unavailable(…)`. */
export interface AvailabilityCondition extends Span {
  readonly kind: 'availability';
}

export interface GuardStatement extends Span {
  readonly kind: 'guard';
  readonly conditions: readonly Condition[];
  readonly body: Block;
}

export interface WhileStatement extends Span {
  readonly kind: 'while' | 'repeatWhile';
  readonly conditions: readonly Condition[];
  readonly body: Block;
}

export interface ForStatement extends Span {
  readonly kind: 'for';
  readonly pattern: Pattern;
  readonly type?: TypeRepr;
  readonly isAwait?: boolean;
  readonly sequence: Expression;
  readonly guard?: Expression;
  readonly body: Block;
}

export interface DoStatement extends Span {
  readonly kind: 'do';
  readonly thrownType?: TypeRepr;
  readonly body: Block;
  readonly catches: readonly CaseClause[];
}

export interface DeferStatement extends Span {
  readonly kind: 'defer';
  readonly body: Block;
}

export interface TransferStatement extends Span {
  readonly kind: 'return' | 'throw' | 'yield' | 'discard';
  readonly value?: Expression;
}

export interface JumpStatement extends Span {
  readonly kind: 'break' | 'continue' | 'fallthrough';
  readonly label?: string;
}

export interface LabeledStatement extends Span {
  readonly kind: 'labeled';
  readonly label: string;
  readonly statement: Statement;
}
