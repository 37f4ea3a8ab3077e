import { walk, withoutParentheses } from '../ast/index.js';
import type { BinaryExpression, Expression, UnaryExpression } from '../ast/index.js';
import * as types from '../types/index.js';
import type { Type } from '../types/index.js';
import { generateChain } from './chains.js';
import type { Fixity, Operand } from './constraint.js';
import { convert } from './convert.js';
import type { Generator } from './generate.js';
import { isClosed, shallow, unbound } from './type-variable.js';

/** A longer chain of operators is solved this many at a time. */
const CHUNK = 12;

export function generateUnary(generator: Generator, node: UnaryExpression): Type {
  const { kind, operator, operand } = node;
  const isNumber = operand.kind === 'literal' && (operand.literal === 'integer' || operand.literal === 'float');
  const type = generator.expression(operand);
  return kind === 'prefix' && operator === '-' && isNumber
    ? type
    : apply(generator, node, kind, [{ type, at: operand }]);
}

export function generateBinary(generator: Generator, top: BinaryExpression): Type {
  const { system, place } = generator;
  if (system.lookup.operators.isAssignment(place.scope.origin, top.operator) || top.operator === '=') {
    return assignment(generator, top);
  }
  const all: BinaryExpression[] = [];
  let first: Expression = top;
  for (; first.kind === 'binary'; first = first.left) all.push(first);
  const links = all.length > CHUNK ? withoutRepeats(generator, all.reverse()) : all.reverse();
  const leftmost = first;
  let solved: Type | undefined;
  let start = 0;
  const extend = (inner: Generator, end: number): Type =>
    links.slice(start, end).reduce(
      (left, link) => {
        const operands = [
          { type: left, at: link.left },
          { type: rightOperand(inner, link, top), at: link.right },
        ];
        return apply(inner, link, 'infix', operands);
      },
      solved ?? inner.expression(leftmost),
    );
  for (let last = links[CHUNK - 1]; last && start + CHUNK < links.length; last = links[start + CHUNK - 1]) {
    const part = generator.part(last, (inner) => extend(inner, start + CHUNK));
    if (!part) break;
    [solved, start] = [part, start + CHUNK];
  }
  // What follows the cursor by far says nothing about it.
  const cursorAt = links.findIndex((link) => system.checker.holdsCursor(link));
  return extend(generator, cursorAt < 0 ? links.length : cursorAt + CHUNK);
}

/**
 * Beside the cursor every overload is tried, and each would solve the rest of a chain of `&&` again. So a condition that
 * is a `Bool` by itself is solved once.
 */
function rightOperand(generator: Generator, { operator, right }: BinaryExpression, top: Expression): Type {
  const { system, place } = generator;
  const { checker } = system;
  const isCondition = (operator === '&&' || operator === '||') && withoutParentheses(right).kind !== 'name';
  if (!isCondition || place.open.length || !checker.holdsCursor(top) || checker.holdsCursor(right))
    return generator.expression(right);
  const build = (inner: Generator): Type => inner.expression(right);
  const { type, hasFixes } = checker.solvePart(right, place.scope, build, system);
  const isBool = !hasFixes && types.standardArguments(type, 'Bool') !== undefined;
  return (isBool ? generator.part(right, build) : undefined) ?? generator.expression(right);
}

/** `pattern ~= subject`, which nobody wrote. */
export function generateMatch({ system, place }: Generator, node: Expression, pattern: Type, subject: Type): void {
  const operands = [pattern, subject].map((type) => ({ type, at: node }));
  const site = {
    node,
    operands,
    result: system.variable('produced'),
    scope: place.scope,
    ignoresLabels: true,
    depth: 1,
  };
  system.add({ kind: 'operator', name: '~=', fixity: 'infix', site, isDeferred: true });
}

/** In a long chain, the same operator with the same kind of literal once more changes no type. */
function withoutRepeats(generator: Generator, links: readonly BinaryExpression[]): BinaryExpression[] {
  const seen = new Set<string>();
  return links.filter(({ operator, right }) => {
    const kinds = literalKinds(right);
    if (kinds === undefined || (!seen.has(operator + kinds) && seen.add(operator + kinds))) return true;
    generator.aside(right, types.HOLE);
    return false;
  });
}

/** A key for an expression made of literals alone, which is equal for those that are alike to the solver. */
export function literalKinds(expression: Expression): string | undefined {
  if (expression.kind === 'literal') return expression.literal;
  const kinds = new Set<string>();
  let isLiteral = true;
  walk(expression, (node) => {
    if (node.kind === 'literal') kinds.add(node.literal);
    else if (node.kind === 'array' || node.kind === 'dictionary') kinds.add(node.kind);
    else isLiteral &&= ['tuple', 'prefix', 'binary', 'sequence'].includes(node.kind);
    return isLiteral;
  });
  return isLiteral ? [...kinds].sort().join() : undefined;
}

/** The left side of an assignment is the value at the end of its optional chain. */
function assignment(generator: Generator, node: BinaryExpression): Type {
  const { operator, left, right } = node;
  const target =
    left.kind === 'member' || left.kind === 'subscriptCall' || left.kind === 'bindOptional'
      ? generateChain(generator, left, false)
      : generator.expression(left);
  const value = generator.expression(right);
  if (operator !== '=')
    return apply(generator, node, 'infix', [
      { type: target, at: left },
      { type: value, at: right },
    ]);
  const { system } = generator;
  if (!system.checker.endsAtCursor(left)) convert(system, value, target, right);
  // What is assigned to is most likely of the value's own type.
  else if (isClosed(value)) convert(system, target, value, left);
  return types.VOID;
}

function apply(
  { system, place }: Generator,
  node: BinaryExpression | UnaryExpression,
  fixity: Fixity,
  operands: readonly Operand[],
): Type {
  const result = system.variable('produced');
  const { checker } = system;
  const isDecidedByCursor = ({ at, type }: Operand): boolean =>
    checker.endsAtCursor(at) || (checker.holdsCursor(at) && unbound(type)?.seed?.kind === 'open');
  const keeps = operands.some(isDecidedByCursor) ? 'all' : undefined;
  const site = { node, operands, result, keeps, scope: place.scope, ignoresLabels: true } as const;
  system.add({ kind: 'operator', name: node.operator, fixity, site });
  system.note({ kind: 'type', node, type: result });
  return shallow(result);
}
