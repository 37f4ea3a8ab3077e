import type { Argument, CastOperator, Expression, MarkedExpression, SequenceLink, Span } from '../ast/index.js';
import { readPrimary, readTrailingClosures } from './primaries.js';
import { functionTypeFrom } from './reinterpret.js';
import type { TreeNode } from './tree-nodes.js';
import type { Reader } from './tree-reader.js';
import { readEffects, readType, readTypes } from './types.js';

const MARKERS: ReadonlyMap<string, MarkedExpression['marker']> = new Map([
  ...(['try', 'try?', 'try!', 'await', '&', 'consume', 'copy', 'unsafe', 'repeat', 'each'] as const).map(
    (marker) => [marker, marker] as const,
  ),
  ['_move', 'consume'],
  ['_borrow', 'copy'],
]);

const COVERS_SEQUENCE = /^(try|await|unsafe|repeat)/;

/** Reads the prefixes, operands, suffixes and operators that come next. Without any, it is an empty error. */
export function readExpression(reader: Reader): Expression {
  const prefixes = takePrefixes(reader);
  const inner = prefixes.findIndex((prefix) => !COVERS_SEQUENCE.test(reader.text(prefix)));
  const first = readOperand(reader, inner < 0 ? [] : prefixes.splice(inner));
  const links: SequenceLink[] = [];
  for (let link = readLink(reader); link; link = readLink(reader)) links.push(link);
  const whole: Expression = links.length
    ? { kind: 'sequence', start: first.start, end: reader.end, first, links }
    : first;
  return withPrefixes(reader, prefixes, whole);
}

function takePrefixes(reader: Reader): TreeNode[] {
  const prefixes: TreeNode[] = [];
  for (let node; (node = reader.take('marker') ?? reader.take('prefix_operator'));) prefixes.push(node);
  return prefixes;
}

/** The `let` and `var` of a pattern become prefix operators, until `patternFrom` takes them off. */
function withPrefixes(reader: Reader, prefixes: readonly TreeNode[], innermost: Expression): Expression {
  return prefixes.reduceRight((operand, node): Expression => {
    const [operator, start, end] = [reader.text(node), node.start, operand.end];
    const marker = MARKERS.get(operator);
    if (marker) return { kind: 'marked', start, end, marker, operand };
    // As in the compiler, the sign is part of a number.
    const isNumber = operand.kind === 'literal' && (operand.literal === 'integer' || operand.literal === 'float');
    return operator === '-' && isNumber ? { ...operand, start } : { kind: 'prefix', start, end, operator, operand };
  }, innermost);
}

function readOperand(reader: Reader, prefixes = takePrefixes(reader)): Expression {
  const operand = withPrefixes(reader, prefixes, readSuffixed(reader, readPrimary(reader)));
  if (reader.peek()?.type !== 'arrow_operator') return operand;

  // A function type where an expression stands, as in `[(Int) -> Void]()`. Arrows nest to the right.
  const heads = [];
  let result = operand;
  for (let arrow; (arrow = reader.take('arrow_operator'));) {
    heads.push({ parameters: result, effects: readEffects(reader.into(arrow)) });
    result = readSuffixed(reader, readPrimary(reader));
  }
  return heads.reduceRight((right, { parameters, effects }) => functionTypeFrom(parameters, effects, right), result);
}

function readLink(reader: Reader): SequenceLink | undefined {
  const node = reader.take('binary_operator') ?? reader.take('as_operator') ?? reader.take('ternary_operator');
  if (!node) return undefined;
  const { start, end } = node;
  if (node.type === 'ternary_operator') {
    return { kind: 'ternary', start, end, then: readExpression(reader.into(node)), operand: readOperand(reader) };
  }
  const operator = reader.text(node).trimEnd();
  return node.type === 'as_operator'
    ? { kind: 'cast', start, end, operator: operator as CastOperator, type: readType(reader) }
    : { kind: 'infix', start, end, operator, operand: readOperand(reader) };
}

export function readSuffixed(reader: Reader, primary: Expression): Expression {
  let expression = primary;
  for (let next = readSuffix(reader, expression); next; next = readSuffix(reader, expression)) expression = next;
  return expression;
}

function readSuffix(reader: Reader, base: Expression): Expression | undefined {
  const node = reader.peek();
  if (!node) return undefined;
  if (node.type === 'trailing_closure') return withTrailing(base, readTrailingClosures(reader), reader.end);
  const suffixed = withSuffix(reader, base, node);
  if (suffixed) reader.take();
  return suffixed;
}

function withSuffix(reader: Reader, base: Expression, node: TreeNode): Expression | undefined {
  const [start, end] = [base.start, node.end];
  switch (node.type) {
    case 'navigation_suffix':
      return { kind: 'member', start, end, base, name: reader.name(node) };
    case 'value_arguments': {
      const kind = reader.lowering.text[node.start] === '[' ? 'subscriptCall' : 'call';
      const values = readArguments(reader.into(node));
      if (kind === 'call' && base.kind === 'macroExpansion' && !base.arguments)
        return { ...base, end, arguments: values };
      return { kind, start, end, callee: base, arguments: values };
    }
    case 'optional_mark':
      return { kind: 'bindOptional', start, end, base };
    case 'bang':
      return { kind: 'forceUnwrap', start, end, base };
    case 'postfix_operator':
      return { kind: 'postfix', start, end, operator: reader.text(node), operand: base };
    case 'type_arguments': {
      const types = readTypes(reader.into(node));
      if (base.kind === 'macroExpansion') return { ...base, end, genericArguments: types };
      return { kind: 'specialize', start, end, base, arguments: types };
    }
    case 'argument_names':
      return withLabels(
        base,
        reader
          .text(node)
          .replace(/[(`]|:\)/g, '')
          .split(':'),
        node,
      );
    case 'bare_dot':
      return { kind: 'error', start, end, parts: [base] };
    default:
      return undefined;
  }
}

function withLabels(base: Expression, labels: readonly string[], { end }: Span): Expression {
  const isNamed = base.kind === 'name' || base.kind === 'member' || base.kind === 'implicitMember';
  return isNamed ? { ...base, end, labels } : { kind: 'error', start: base.start, end, parts: [base] };
}

function withTrailing(base: Expression, closures: readonly Argument[], end: number): Expression {
  const takesMore = base.kind === 'call' || base.kind === 'subscriptCall' || base.kind === 'macroExpansion';
  if (takesMore && !base.arguments?.at(-1)?.isTrailing) {
    return { ...base, end, arguments: [...(base.arguments ?? []), ...closures] };
  }
  return { kind: 'call', start: base.start, end, callee: base, arguments: closures };
}

export function readArguments(reader: Reader): Argument[] {
  return reader.readRest(() => {
    const label = reader.take('value_argument_label');
    const value = readExpression(reader);
    if (!label) return { start: value.start, end: value.end, value };
    const [name] = reader.names(label);
    return { start: label.start, end: value.end, ...(name !== '_' && { label: name }), value };
  });
}
