import { describe, expect, test } from 'vitest';
import { lowerTree } from '../../src/lower/lower.js';
import { hasErrors } from '../../src/syntax/parser.js';
import { parser } from '../support/parser.js';

export function lower(text, form = 'full', onDeclaration = undefined) {
  const tree = parser.parse(text);
  try {
    return { statements: lowerTree(tree, text, form, { onDeclaration }), isBroken: hasErrors(tree) };
  } finally {
    tree.delete();
  }
}

const each = (nodes, separator = ', ') => nodes.map(print).join(separator);
const maybe = (before, node) => (node ? before + print(node) : '');
const labelled = (label, node) => (label ? `${label}: ` : '') + print(node);
const values = (items) =>
  items.map((item) => (item.isTrailing ? '^' : '') + labelled(item.label, item.value)).join(', ');
const patterns = (items) => `(${items.map(({ label, pattern }) => labelled(label, pattern)).join(', ')})`;
const labels = (node) => (node.labels ? `(${node.labels.join(':')}:)` : '');
const generic = (types) => (types ? `<${each(types)}>` : '');
const effects = (node) =>
  (node.isAsync ? ' async' : '') + (node.throws ? ` ${node.throws}` : '') + maybe(':', node.thrownType);
const flagged = (item) => (item.isInout ? 'inout ' : '') + print(item.type) + (item.isVariadic ? '...' : '');
const clause = ({ items, body }) =>
  `case ${items.map(({ pattern, guard }) => print(pattern) + maybe(' where ', guard)).join(', ')} ${print(body)}`;
const link = (item) =>
  item.kind === 'ternary'
    ? `? ${print(item.then)} : ${print(item.operand)}`
    : `${item.operator} ${print(item.operand ?? item.type)}`;
const binding = (word) => (node) => `${word} ${print(node.pattern)}${maybe(': ', node.type)} = ${print(node.value)}`;
const transfer = (node) => node.kind + maybe(' ', node.value) + (node.label ? ` ${node.label}` : '');

function closure(node) {
  const captures = node.captures?.map(({ name, value, isWeak }) => `${isWeak ? 'weak ' : ''}${name}=${print(value)}`);
  const parameters = node.parameters?.map((item) => item.name + (item.type ? `: ${flagged(item)}` : ''));
  const head = (captures ? `[${captures.join(', ')}]` : '') + (parameters ? `(${parameters.join(', ')})` : '');
  return `fn${head}${effects(node)}${maybe(' -> ', node.result)}${print(node.body)}`;
}

const PRINTERS = {
  name: (node) => node.name + labels(node),
  literal: (node) => (node.isCharacter ? 'CHARACTER' : node.literal.toUpperCase()),
  interpolatedString: (node) => `"${node.interpolations.map((items) => `(${values(items)})`).join('')}"`,
  array: (node) => `[${each(node.elements)}]`,
  dictionary: (node) => `[${node.entries.map(({ key, value }) => `${print(key)}: ${print(value)}`).join(', ') || ':'}]`,
  tuple: (node) => `(${values(node.elements)})`,
  member: (node) => `${print(node.base)}.${node.name}${labels(node)}`,
  implicitMember: (node) => `.${node.name}${labels(node)}`,
  call: (node) => `${print(node.callee)}(${values(node.arguments)})`,
  subscriptCall: (node) => `${print(node.callee)}[${values(node.arguments)}]`,
  specialize: (node) => print(node.base) + generic(node.arguments),
  forceUnwrap: (node) => `${print(node.base)}!`,
  bindOptional: (node) => `${print(node.base)}?`,
  prefix: (node) => `‹${node.operator}${print(node.operand)}›`,
  postfix: (node) => `‹${print(node.operand)}${node.operator}›`,
  marked: (node) => `‹${node.marker} ${print(node.operand)}›`,
  sequence: (node) => `‹${print(node.first)} ${node.links.map(link).join(' ')}›`,
  closure,
  keyPath: (node) => `‹\\${print(node.path)}›`,
  keyPathRoot: (node) => maybe('', node.type),
  typeExpression: (node) => `type‹${print(node.type)}›`,
  macroExpansion: (node) =>
    `#${node.name}${generic(node.genericArguments)}${node.arguments ? `(${values(node.arguments)})` : ''}`,
  if: (node) =>
    node.branches.map((item) => `if ${each(item.conditions)} ${print(item.body)}`).join(' el') +
    maybe(' else ', node.otherwise),
  switch: (node) => `switch ${print(node.subject)} ${node.cases.map(clause).join(' ')}`,
  editorPlaceholder: (node) => `PLACEHOLDER${maybe(':', node.type)}`,
  error: (node) => (node.parts ? `ERROR(${each(node.parts)})` : 'ERROR'),

  block: (node) => `{${each(node.statements, '; ')}}`,
  optionalBinding: binding('bind'),
  caseCondition: binding('case'),
  availability: () => 'AVAILABLE',
  guard: (node) => `guard ${each(node.conditions)} ${print(node.body)}`,
  while: (node) => `while ${each(node.conditions)} ${print(node.body)}`,
  repeatWhile: (node) => `repeat ${print(node.body)} ${each(node.conditions)}`,
  for: (node) =>
    `for ${node.isAwait ? 'await ' : ''}${print(node.pattern)}${maybe(': ', node.type)} in ${print(node.sequence)}` +
    `${maybe(' where ', node.guard)} ${print(node.body)}`,
  do: (node) => [`do${maybe(':', node.thrownType)}`, print(node.body), ...node.catches.map(clause)].join(' '),
  defer: (node) => `defer ${print(node.body)}`,
  labeled: (node) => labelled(node.label, node.statement),
  ...Object.fromEntries(
    'return throw yield discard break continue fallthrough'.split(' ').map((kind) => [kind, transfer]),
  ),

  wildcardPattern: () => '_',
  bindingPattern: (node) => `${node.isLet ? 'let' : 'var'} ${node.name}`,
  tuplePattern: (node) => patterns(node.elements),
  enumCasePattern: (node) => `${maybe('', node.base)}.${node.name}${node.payload ? patterns(node.payload) : ''}`,
  optionalPattern: (node) => `${print(node.wrapped)}?`,
  castPattern: (node) => (node.pattern ? `${print(node.pattern)} as ` : 'is ') + print(node.type),
  expressionPattern: (node) => `~${print(node.expression)}`,

  namedType: (node) => (node.base ? `${print(node.base)}.` : '') + node.name + generic(node.arguments),
  arrayType: (node) => `[${print(node.element)}]`,
  dictionaryType: (node) => `[${print(node.key)}: ${print(node.value)}]`,
  optionalType: (node) => print(node.wrapped) + (node.isImplicit ? '!' : '?'),
  tupleType: (node) => `(${node.elements.map(({ label, type }) => labelled(label, type)).join(', ')})`,
  functionType: (node) =>
    `‹${(node.attributes ?? []).map((name) => `@${name} `).join('')}(${node.parameters.map(flagged).join(', ')})` +
    `${effects(node)} -> ${print(node.result)}›`,
  metatype: (node) => `meta‹${print(node.instance)}›`,
  compositionType: (node) => `‹${each(node.members, ' & ')}›`,
  prefixedType: (node) => `‹${node.prefix} ${print(node.operand)}›`,
  errorType: () => 'ERROR',
};

function declaration(node) {
  const accessors = (node.accessors ?? []).map(({ name, body }) => ` ${name}${maybe('', body)}`).join('');
  const members = node.members ? ` {${each(node.members, '; ')}}` : '';
  return `${node.kind} ${node.name}${maybe(': ', node.type)}${maybe(' = ', node.initializer)}${maybe(' ', node.body)}${accessors}${members}`;
}

/** The AST on one line. ‹ › show how operators nest, ^ marks a trailing closure, and ~ an expression pattern. */
export function print(node) {
  return (PRINTERS[node.kind] ?? declaration)(node);
}

/** The statements of `text`, after `BROKEN` when its tree has an error. */
export function printed(text) {
  const { statements, isBroken } = lower(text);
  return (isBroken ? 'BROKEN ' : '') + each(statements, '; ');
}

/** A test for each row of a source text and how it prints. */
export function lowersTo(title, rows) {
  describe(title, () => {
    test.each(rows)('%j', (text, expected) => {
      expect(printed(text)).toBe(expected);
    });
  });
}
