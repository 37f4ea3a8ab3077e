import type { Parameter } from './declaration.js';
import type { Pattern } from './pattern.js';
import type { Span } from './span.js';
import type { Block, Condition } from './statement.js';
import type { Effects, TypeRepr } from './type-repr.js';

export type Expression =
  | NameExpression
  | LiteralExpression
  | InterpolatedString
  | ArrayExpression
  | DictionaryExpression
  | TupleExpression
  | MemberExpression
  | ImplicitMemberExpression
  | CallExpression
  | SpecializeExpression
  | UnwrapExpression
  | UnaryExpression
  | MarkedExpression
  | SequenceExpression
  | BinaryExpression
  | TernaryExpression
  | CastExpression
  | ClosureExpression
  | KeyPathExpression
  | KeyPathRoot
  | TypeExpression
  | MacroExpression
  | IfExpression
  | SwitchExpression
  | EditorPlaceholder
  | ErrorExpression;

/** An identifier, `self`, `Self`, `super`, `_`, `$0`, or an operator used as a value. */
export interface NameExpression extends Span {
  readonly kind: 'name';
  readonly name: string;
  /** The labels of a compound name such as `move(to:_:)`, with `_` for none. */
  readonly labels?: readonly string[];
}

export interface LiteralExpression extends Span {
  readonly kind: 'literal';
  readonly literal: 'integer' | 'float' | 'boolean' | 'string' | 'nil' | 'regex';
  /** A string of exactly one character, which may also be a `Character`. */
  readonly isCharacter?: boolean;
  /** A regex's. */
  readonly captures?: readonly RegexCapture[];
}

export interface RegexCapture {
  readonly name: string | undefined;
  readonly isOptional: boolean;
}

export interface InterpolatedString extends Span {
  readonly kind: 'interpolatedString';
  /** The arguments of each `\(…)`. */
  readonly interpolations: readonly (readonly Argument[])[];
}

/** Also `[Int]` in an expression: only lookup can tell that it is a type. */
export interface ArrayExpression extends Span {
  readonly kind: 'array';
  readonly elements: readonly Expression[];
}

export interface DictionaryExpression extends Span {
  readonly kind: 'dictionary';
  readonly entries: readonly { readonly key: Expression; readonly value: Expression }[];
}

/** Also `()`, and parentheses around one expression. */
export interface TupleExpression extends Span {
  readonly kind: 'tuple';
  readonly elements: readonly Argument[];
}

/** `base.name`, where the name may be `init`, `self`, `Type` or a tuple's index. The name ends the span. */
export interface MemberExpression extends Span {
  readonly kind: 'member';
  readonly base: Expression;
  readonly name: string;
  readonly labels?: readonly string[];
}

/** `.name` */
export interface ImplicitMemberExpression extends Span {
  readonly kind: 'implicitMember';
  readonly name: string;
  readonly labels?: readonly string[];
}

/** Its span takes in the label. */
export interface Argument extends Span {
  readonly label?: string;
  readonly value: Expression;
  readonly isTrailing?: boolean;
}

/** A call or subscript with all its arguments, the trailing closures last. */
export interface CallExpression extends Span {
  readonly kind: 'call' | 'subscriptCall';
  readonly callee: Expression;
  readonly arguments: readonly Argument[];
}

/** `base<Arguments>` */
export interface SpecializeExpression extends Span {
  readonly kind: 'specialize';
  readonly base: Expression;
  readonly arguments: readonly TypeRepr[];
}

/** `base!`, or the `base?` of an optional chain: `a?.b` is a member of one. */
export interface UnwrapExpression extends Span {
  readonly kind: 'forceUnwrap' | 'bindOptional';
  readonly base: Expression;
}

export interface UnaryExpression extends Span {
  readonly kind: 'prefix' | 'postfix';
  readonly operator: string;
  readonly operand: Expression;
}

/** `&` and the ownership words take one operand; `try`, `await`, `unsafe` and `repeat` take all to their right. */
export interface MarkedExpression extends Span {
  readonly kind: 'marked';
  readonly marker: 'try' | 'try?' | 'try!' | 'await' | '&' | 'consume' | 'copy' | 'unsafe' | 'repeat' | 'each';
  readonly operand: Expression;
}

export type CastOperator = 'as' | 'as?' | 'as!' | 'is';

/** An operator and what follows it; `=` is an `infix`. The span is the operator's. */
export type SequenceLink = Span &
  (
    | { readonly kind: 'infix'; readonly operator: string; readonly operand: Expression }
    | { readonly kind: 'ternary'; readonly then: Expression; readonly operand: Expression }
    | { readonly kind: 'cast'; readonly operator: CastOperator; readonly type: TypeRepr }
  );

/** Operands and operators in a flat run. `fold` nests them once the precedence groups in scope are known. */
export interface SequenceExpression extends Span {
  readonly kind: 'sequence';
  readonly first: Expression;
  readonly links: readonly SequenceLink[];
}

/** Made by folding, as are `ternary` and `cast`. */
export interface BinaryExpression extends Span {
  readonly kind: 'binary';
  readonly operator: string;
  readonly left: Expression;
  readonly right: Expression;
}

export interface TernaryExpression extends Span {
  readonly kind: 'ternary';
  readonly condition: Expression;
  readonly then: Expression;
  readonly otherwise: Expression;
}

export interface CastExpression extends Span {
  readonly kind: 'cast';
  readonly operator: CastOperator;
  readonly operand: Expression;
  readonly type: TypeRepr;
}

/** `[weak self]` has the name `self` as its value too. */
export interface Capture extends Span {
  readonly name: string;
  readonly value: Expression;
  readonly isWeak?: boolean;
}

export interface ClosureExpression extends Span, Effects {
  readonly kind: 'closure';
  readonly captures?: readonly Capture[];
  /** Absent when the closure names none, and so may use `$0`. */
  readonly parameters?: readonly Parameter[];
  readonly result?: TypeRepr;
  readonly body: Block;
}

/** `\Root.a?.b[0]`. Its path is an ordinary chain of suffixes on a `keyPathRoot`. */
export interface KeyPathExpression extends Span {
  readonly kind: 'keyPath';
  readonly path: Expression;
}

/** The first component alone is the `type`: in `\A.B.c`, lookup finds that `B` is a nested type. */
export interface KeyPathRoot extends Span {
  readonly kind: 'keyPathRoot';
  readonly type?: TypeRepr;
}

/** A type that reads as no expression: `any P`, `(Int) -> Void`. */
export interface TypeExpression extends Span {
  readonly kind: 'typeExpression';
  readonly type: TypeRepr;
}

/** `#name(arguments)`, the built-in `#file` and `#selector` too. The name has no `#`. */
export interface MacroExpression extends Span {
  readonly kind: 'macroExpansion';
  readonly name: string;
  readonly genericArguments?: readonly TypeRepr[];
  readonly arguments?: readonly Argument[];
}

export interface IfBranch extends Span {
  readonly conditions: readonly Condition[];
  readonly body: Block;
}

/** An `if`, as a statement or a value. Each `else if` is a further branch, so that long chains stay flat. */
export interface IfExpression extends Span {
  readonly kind: 'if';
  readonly branches: readonly IfBranch[];
  readonly otherwise?: Block;
}

/** A `case` or `catch` and its body. `default` and a bare `catch` have no items. */
export interface CaseClause extends Span {
  readonly items: readonly { readonly pattern: Pattern; readonly guard?: Expression }[];
  readonly body: Block;
}

export interface SwitchExpression extends Span {
  readonly kind: 'switch';
  readonly subject: Expression;
  readonly cases: readonly CaseClause[];
}

/** `<#T##text##Type#>` */
export interface EditorPlaceholder extends Span {
  readonly kind: 'editorPlaceholder';
  readonly type?: TypeRepr;
}

/** Text that is missing or cannot be read, with the expressions that could be saved from it. */
export interface ErrorExpression extends Span {
  readonly kind: 'error';
  readonly parts?: readonly Expression[];
}

export function withoutParentheses(expression: Expression): Expression {
  const only = expression.kind === 'tuple' && expression.elements.length === 1 ? expression.elements[0] : undefined;
  return only ? withoutParentheses(only.value) : expression;
}
