import type { Accessor, Attribute, GenericClause, Parameter } from './declaration.js';
import type { Argument, CaseClause, Expression } from './expression.js';
import type { Pattern } from './pattern.js';
import type { Block, Condition, Statement } from './statement.js';
import type { TypeRepr } from './type-repr.js';

export type Node = Statement | Condition | Block | Pattern | TypeRepr;

type Children = readonly (Node | undefined)[];

const values = (args: readonly Argument[] | undefined): Expression[] => args?.map(({ value }) => value) ?? [];

/** The nodes directly inside a node, in source order. */
export function childrenOf(node: Node): Node[] {
  return listChildren(node).filter((child) => child !== undefined);
}

/** A written type and every type inside it. */
export function typeReprsIn(type: TypeRepr): TypeRepr[] {
  const all: TypeRepr[] = [];
  walk(type, (node) => all.push(node as TypeRepr) > 0);
  return all;
}

/** Whether a written type has this name anywhere in it. */
export function hasName(type: TypeRepr | undefined, name: string): boolean {
  return type !== undefined && typeReprsIn(type).some((part) => part.kind === 'namedType' && part.name === name);
}

/** Visits `root` and what is inside it, in source order, without recursion. `visit` returns whether to look inside. */
export function walk(root: Node, visit: (node: Node) => boolean): void {
  const stack = [root];
  for (let node = stack.pop(); node; node = stack.pop()) {
    if (!visit(node)) continue;
    const children = listChildren(node);
    for (let index = children.length - 1; index >= 0; index--) {
      const child = children[index];
      if (child) stack.push(child);
    }
  }
}

function listChildren(node: Node): Children {
  switch (node.kind) {
    case 'name':
    case 'literal':
    case 'implicitMember':
    case 'availability':
    case 'break':
    case 'continue':
    case 'fallthrough':
    case 'wildcardPattern':
    case 'bindingPattern':
    case 'errorType':
    case 'operator':
    case 'precedencegroup':
    case 'import':
      return [];
    case 'interpolatedString':
      return node.interpolations.flatMap(values);
    case 'array':
      return node.elements;
    case 'dictionary':
      return node.entries.flatMap(({ key, value }) => [key, value]);
    case 'tuple':
      return values(node.elements);
    case 'member':
    case 'forceUnwrap':
    case 'bindOptional':
      return [node.base];
    case 'call':
    case 'subscriptCall':
      return [node.callee, ...values(node.arguments)];
    case 'specialize':
      return [node.base, ...node.arguments];
    case 'prefix':
    case 'postfix':
    case 'marked':
    case 'prefixedType':
      return [node.operand];
    case 'sequence':
      return [
        node.first,
        ...node.links.flatMap((link): Children =>
          link.kind === 'cast' ? [link.type] : link.kind === 'ternary' ? [link.then, link.operand] : [link.operand],
        ),
      ];
    case 'binary':
      return [node.left, node.right];
    case 'ternary':
      return [node.condition, node.then, node.otherwise];
    case 'cast':
      return [node.operand, node.type];
    case 'closure':
      return [
        ...(node.captures ?? []).map(({ value }) => value),
        ...inParameters(node.parameters),
        node.thrownType,
        node.result,
        node.body,
      ];
    case 'keyPath':
      return [node.path];
    case 'keyPathRoot':
    case 'typeExpression':
    case 'editorPlaceholder':
      return [node.type];
    case 'macroExpansion':
      return [...(node.genericArguments ?? []), ...values(node.arguments)];
    case 'if':
      return [...node.branches.flatMap(({ conditions, body }) => [...conditions, body]), node.otherwise];
    case 'switch':
      return [node.subject, ...node.cases.flatMap(inClause)];
    case 'error':
      return node.parts ?? [];
    case 'block':
      return node.statements;
    case 'optionalBinding':
    case 'caseCondition':
      return [node.pattern, node.type, node.value];
    case 'guard':
    case 'while':
      return [...node.conditions, node.body];
    case 'repeatWhile':
      return [node.body, ...node.conditions];
    case 'for':
      return [node.pattern, node.type, node.sequence, node.guard, node.body];
    case 'do':
      return [node.thrownType, node.body, ...node.catches.flatMap(inClause)];
    case 'defer':
      return [node.body];
    case 'return':
    case 'throw':
    case 'yield':
    case 'discard':
      return [node.value];
    case 'labeled':
      return [node.statement];
    case 'tuplePattern':
      return node.elements.map(({ pattern }) => pattern);
    case 'enumCasePattern':
      return [node.base, ...(node.payload ?? []).map(({ pattern }) => pattern)];
    case 'optionalPattern':
    case 'optionalType':
      return [node.wrapped];
    case 'castPattern':
      return [node.pattern, node.type];
    case 'expressionPattern':
      return [node.expression];
    case 'namedType':
      return node.arguments ? [node.base, ...node.arguments] : [node.base];
    case 'arrayType':
      return [node.element];
    case 'dictionaryType':
      return [node.key, node.value];
    case 'tupleType':
      return node.elements.map(({ type }) => type);
    case 'functionType':
      return [...node.parameters.map(({ type }) => type), node.thrownType, node.result];
    case 'metatype':
      return [node.instance];
    case 'compositionType':
      return node.members;
    case 'struct':
    case 'class':
    case 'enum':
    case 'actor':
    case 'protocol':
      return [...inAttributes(node.attributes), ...inGenerics(node), ...(node.inherited ?? []), ...node.members];
    case 'extension':
      return [
        ...inAttributes(node.attributes),
        node.extended,
        ...(node.inherited ?? []),
        ...inGenerics(node),
        ...node.members,
      ];
    case 'typealias':
    case 'associatedtype':
      return [...inGenerics(node), ...(node.inherited ?? []), node.type];
    case 'func':
    case 'init':
    case 'deinit':
    case 'subscript':
    case 'macro':
      return [
        ...[...inAttributes(node.attributes), ...inGenerics(node), ...inParameters(node.parameters)],
        ...[node.thrownType, node.result, node.body, ...inAccessors(node.accessors)],
      ];
    case 'variable':
      return [
        ...inAttributes(node.attributes),
        node.pattern,
        node.type,
        node.initializer,
        ...inAccessors(node.accessors),
      ];
    case 'case':
      return [...inParameters(node.parameters), node.rawValue];
  }
}

function inClause({ items, body }: CaseClause): Children {
  return [...items.flatMap(({ pattern, guard }) => [pattern, guard]), body];
}

function inAccessors(accessors: readonly Accessor[] = []): Children {
  return accessors.flatMap(({ thrownType, body }) => [thrownType, body]);
}

function inAttributes(attributes: readonly Attribute[] = []): Children {
  return attributes.flatMap((attribute) => [attribute.type, ...values(attribute.arguments)]);
}

function inParameters(parameters: readonly Parameter[] = []): Children {
  return parameters.flatMap(({ attributes, type, defaultValue }) => [...inAttributes(attributes), type, defaultValue]);
}

function inGenerics({ genericParameters = [], requirements = [] }: GenericClause): Children {
  return [
    ...genericParameters.map(({ bound }) => bound),
    ...requirements.flatMap(({ subject, constraint }) => [subject, constraint]),
  ];
}
