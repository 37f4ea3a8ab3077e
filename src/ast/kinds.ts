import type { Node } from './children.js';
import type { Declaration } from './declaration.js';
import type { Expression } from './expression.js';
import type { TypeRepr } from './type-repr.js';

/** A record must name every kind, so a new one that is left out fails to compile. */
function kindsOf<Family extends Node>(kinds: Record<Family['kind'], true>): ReadonlySet<string> {
  return new Set(Object.keys(kinds));
}

const DECLARATIONS = kindsOf<Declaration>({
  struct: true,
  class: true,
  enum: true,
  actor: true,
  protocol: true,
  extension: true,
  typealias: true,
  associatedtype: true,
  func: true,
  init: true,
  deinit: true,
  subscript: true,
  macro: true,
  variable: true,
  case: true,
  operator: true,
  precedencegroup: true,
  import: true,
});

const EXPRESSIONS = kindsOf<Expression>({
  name: true,
  literal: true,
  interpolatedString: true,
  array: true,
  dictionary: true,
  tuple: true,
  member: true,
  implicitMember: true,
  call: true,
  subscriptCall: true,
  specialize: true,
  forceUnwrap: true,
  bindOptional: true,
  prefix: true,
  postfix: true,
  marked: true,
  sequence: true,
  binary: true,
  ternary: true,
  cast: true,
  closure: true,
  keyPath: true,
  keyPathRoot: true,
  typeExpression: true,
  macroExpansion: true,
  if: true,
  switch: true,
  editorPlaceholder: true,
  error: true,
});

const TYPE_REPRS = kindsOf<TypeRepr>({
  namedType: true,
  arrayType: true,
  dictionaryType: true,
  optionalType: true,
  tupleType: true,
  functionType: true,
  metatype: true,
  compositionType: true,
  prefixedType: true,
  errorType: true,
});

export function isDeclaration(node: Node): node is Declaration {
  return DECLARATIONS.has(node.kind);
}

export function isExpression(node: Node): node is Expression {
  return EXPRESSIONS.has(node.kind);
}

export function isTypeRepr(node: Node): node is TypeRepr {
  return TYPE_REPRS.has(node.kind);
}
