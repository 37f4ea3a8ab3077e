/* Builds the expressions whose AST differs from the shape of their syntax. */
import type { Argument, Expression, MarkedExpression, Span, TypeRepr } from '../ast/index.js';

const MARKERS: ReadonlyMap<string, MarkedExpression['marker']> = new Map([
  ...(['try', 'try?', 'try!', 'await', '&', 'consume', 'copy', 'unsafe', 'repeat', 'each'] as const).map(
    (marker) => [marker, marker] as const,
  ),
  ['_move', 'consume'],
  ['_borrow', 'copy'],
]);

/** The longest text between quotes that is looked at as a possible character: a family emoji written as escapes. */
const MAX_CHARACTER_LENGTH = 80;

let graphemes: Intl.Segmenter | undefined;

/** The `let` and `var` of a pattern become prefix operators, until `patternFrom` takes them off. */
export function withPrefix(operator: string, start: number, operand: Expression): Expression {
  const { end } = operand;
  const marker = MARKERS.get(operator);
  if (marker) return { kind: 'marked', start, end, marker, operand };
  // As in the compiler, the sign is part of a number.
  const isNumber = operand.kind === 'literal' && (operand.literal === 'integer' || operand.literal === 'float');
  return operator === '-' && isNumber ? { ...operand, start } : { kind: 'prefix', start, end, operator, operand };
}

export function withArguments(base: Expression, opener: string, values: readonly Argument[], end: number): Expression {
  if (opener === '[') return { kind: 'subscriptCall', start: base.start, end, callee: base, arguments: values };
  if (base.kind === 'macroExpansion' && !base.arguments) return { ...base, end, arguments: values };
  return { kind: 'call', start: base.start, end, callee: base, arguments: values };
}

export function withGenericArguments(base: Expression, types: readonly TypeRepr[], end: number): Expression {
  if (base.kind === 'macroExpansion') return { ...base, end, genericArguments: types };
  return { kind: 'specialize', start: base.start, end, base, arguments: types };
}

export function withLabels(base: Expression, labels: readonly string[], end: number): Expression {
  const isNamed = base.kind === 'name' || base.kind === 'member' || base.kind === 'implicitMember';
  return isNamed ? { ...base, end, labels } : { kind: 'error', start: base.start, end, parts: [base] };
}

export function withTrailing(base: Expression, closures: readonly Argument[], end: number): Expression {
  const takesMore = base.kind === 'call' || base.kind === 'subscriptCall' || base.kind === 'macroExpansion';
  if (takesMore && !base.arguments?.at(-1)?.isTrailing) {
    return { ...base, end, arguments: base.arguments?.concat(closures) ?? closures };
  }
  return { kind: 'call', start: base.start, end, callee: base, arguments: closures };
}

export function argumentOf(label: string | undefined, start: number, value: Expression): Argument {
  const { end } = value;
  return label === undefined || label === '_' ? { start, end, value } : { start, end, label, value };
}

export function trailingArgumentOf(label: string | undefined, start: number, value: Expression): Argument {
  const { end } = value;
  return label && label !== '_'
    ? { start, end, label, value, isTrailing: true }
    : { start, end, value, isTrailing: true };
}

/** A string without interpolations. `text` has its quotes. */
export function stringLiteral({ start, end }: Span, text: string): Expression {
  return text.length <= MAX_CHARACTER_LENGTH && holdsOneCharacter(text)
    ? { kind: 'literal', start, end, literal: 'string', isCharacter: true }
    : { kind: 'literal', start, end, literal: 'string' };
}

function holdsOneCharacter(literal: string): boolean {
  if (/^"(?:\w[\w ]|"$)/.test(literal)) return false;
  const [, hashes, written] = /^(#*)"(.+)"\1$/s.exec(literal) ?? [];
  if (!written) return false;
  const content = hashes ? written : written.replace(/\\u\{([\da-f]{1,6})\}|\\(.)/gi, unescape);

  // Loading the segmenter takes longer than many requests do.
  if (content.length === 1 || content === '\r\n') return true;
  if (/(?!\r\n)[\t-~]{2}/.test(content)) return false;
  graphemes ??= new Intl.Segmenter();
  return graphemes.segment(content).containing(0)?.segment === content;
}

/** Only which characters join matters, so `\t` may stay a `t`. */
function unescape(_: string, code: string | undefined, letter: string | undefined): string {
  if (code) return String.fromCodePoint(Math.min(parseInt(code, 16), 0x10ffff));
  return letter === 'r' ? '\r' : letter === 'n' ? '\n' : 't';
}
