import type * as ast from '../ast/index.js';
import type { Expression } from '../ast/index.js';
import { resolveType } from '../lookup/index.js';
import * as types from '../types/index.js';
import type { Type } from '../types/index.js';
import { generateChain, generateKeyPath, generateMacro } from './chains.js';
import { yieldResult } from './closures.js';
import type { LiteralKind, Place } from './constraint.js';
import { convert } from './convert.js';
import { generateInterpolated } from './interpolations.js';
import { kindOfLiteral } from './literals.js';
import { instantiate } from './open.js';
import { generateBinary, generateUnary, literalKinds } from './operations.js';
import { SCORE } from './score.js';
import { resultsOf } from './statements.js';
import type { System } from './system.js';
import { hasLeadingDot } from './type-expressions.js';
import { shallow } from './type-variable.js';

/** The type of a collection literal or a chain of ternaries is taken from this many elements, not counting repeats of a kind of literal. */
const MAX_ELEMENTS = 16;
/** Expressions nested deeper than this are holes. */
const MAX_DEPTH = 300;

/** Turns expressions into constraints. Each method returns the type of its expression. */
export class Generator {
  private depth = 0;

  constructor(
    readonly system: System,
    readonly place: Place,
  ) {}

  expression(node: Expression): Type {
    if (this.depth >= MAX_DEPTH) return types.HOLE;
    this.depth++;
    const type = this.generate(node);
    this.depth--;
    this.system.note({ kind: 'type', node, type });
    return type;
  }

  /** The type that `build` gives in a system of its own, unless that needs the context or the cursor is in it. */
  part(node: Expression, build: (generator: Generator) => Type, builder?: Type): Type | undefined {
    const { system, place } = this;
    if (place.open.length || system.checker.holdsCursor(node)) return undefined;
    const part = system.checker.solvePart(node, place.scope, build, system, builder);
    if (part.type.flags & types.HAS_HOLE && !part.hasFixes && part.type.kind !== 'hole') return undefined;
    if (part.type.kind === 'hole' && part.type.name && !part.hasFixes) return undefined;
    // In a closure, the fix may be the fault of the overload that gave it its parameters.
    if (part.hasFixes && place.closureDepth && system.openChoices) system.score += SCORE.ignoredHint;
    system.note({ kind: 'part', node, facts: part.facts, hasFixes: part.hasFixes, hadChoice: part.hadChoice });
    return part.type;
  }

  /** An expression that the context is unlikely to say anything about. */
  alone(node: Expression): Type {
    const isSimple = node.kind !== 'call' && node.kind !== 'sequence';
    return (isSimple ? undefined : this.part(node, (generator) => generator.expression(node))) ?? this.expression(node);
  }

  /** An expression that says nothing about the type of the whole. Only the cursor makes it worth solving now. */
  aside(node: Expression, type?: Type): void {
    const { system, place } = this;
    if (!system.checker.holdsCursor(node)) return system.note({ kind: 'aside', node, scope: place.scope, type });
    const value = this.expression(node);
    if (type) convert(system, value, type, node);
  }

  written(repr: ast.TypeRepr, at: ast.Span): Type {
    return instantiate(this.system, resolveType(this.system.lookup, repr, this.place.scope), at);
  }

  literal(node: Expression, literal: LiteralKind): Type {
    return this.system.seedVariable({ kind: 'literal', node, place: this.place, literal });
  }

  /** A type that fits any context, and notes it. */
  open(node: Expression): Type {
    return this.system.seedVariable({ kind: 'open', node, place: this.place });
  }

  /** The type made optional, unless it already is. */
  optional(base: Type, at: ast.Span): Type {
    const result = this.system.variable('produced');
    this.system.add({ kind: 'wrap', base, result, at });
    return shallow(result);
  }

  private generate(node: Expression): Type {
    const { system, place } = this;
    switch (node.kind) {
      case 'name':
      case 'member':
      case 'implicitMember':
      case 'call':
      case 'subscriptCall':
      case 'specialize':
      case 'forceUnwrap':
      case 'bindOptional':
        return generateChain(this, node);
      case 'literal': {
        const { revision } = system.checker;
        if (revision?.kind === 'retype' && revision.nodes.has(node)) return revision.type;
        const literal = kindOfLiteral(node);
        return literal ? this.literal(node, literal) : this.regex(node);
      }
      case 'interpolatedString':
        return generateInterpolated(this, node);
      case 'array':
        return system.seedVariable({ kind: 'array', node, place, elements: this.sample(node.elements) });
      case 'dictionary': {
        const keys = this.sample(node.entries.map(({ key }) => key));
        return system.seedVariable({
          kind: 'dictionary',
          node,
          place,
          keys,
          values: this.sample(node.entries.map(({ value }) => value)),
        });
      }
      case 'tuple':
        return this.tuple(node);
      case 'prefix':
      case 'postfix':
        return generateUnary(this, node);
      case 'marked':
        return this.marked(node);
      case 'sequence':
        return this.expression(system.checker.fold(node, place.scope));
      case 'binary':
        return generateBinary(this, node);
      case 'ternary':
        return this.ternary(node);
      case 'cast':
        return this.cast(node);
      case 'closure':
        return system.seedVariable({ kind: 'closure', node, place });
      case 'keyPath':
        return generateKeyPath(this, node);
      case 'typeExpression':
        return types.metatype(this.written(node.type, node));
      case 'macroExpansion':
        return generateMacro(this, node);
      case 'if':
      case 'switch':
        return this.branches(node);
      case 'editorPlaceholder':
        return node.type ? this.written(node.type, node) : types.HOLE;
      case 'error':
        for (const part of node.parts ?? types.NONE) this.aside(part);
        return types.HOLE;
      case 'keyPathRoot':
        return types.HOLE;
    }
  }

  /** Its output is the whole match, and then each capture. */
  private regex({ captures = [] }: ast.LiteralExpression): Type {
    const { standard } = this.system.lookup;
    const entity = standard.entity('Regex');
    const match = standard.type('Substring');
    const captured = captures.map(({ name, isOptional }) => ({
      label: name,
      type: isOptional ? standard.optional(match) : match,
    }));
    const output = captured.length ? types.tuple([{ type: match }, ...captured]) : match;
    return entity ? types.nominal(entity, [output]) : types.HOLE;
  }

  /** The types of the elements that can decide a collection literal's. The others get theirs from it if they need one. */
  private sample(elements: readonly Expression[]): Type[] {
    const needsShared = elements.length > MAX_ELEMENTS && elements.some(hasLeadingDot);
    const shared = needsShared ? this.system.variable() : undefined;
    const sampled = this.deciding(elements, shared ?? types.HOLE).map((element) => this.expression(element));
    return shared ? [...sampled, shared] : sampled;
  }

  /** Enough of the elements to tell the type that they share. The others are set aside, with that type. */
  private deciding(elements: readonly Expression[], shared: Type): Expression[] {
    const sampled: Expression[] = [];
    const kinds = new Set<string>();
    let others = 0;
    for (const element of elements) {
      const kind = elements.length > MAX_ELEMENTS ? literalKinds(element) : undefined;
      const counts = kind === undefined ? others++ < MAX_ELEMENTS : !kinds.has(kind) && kinds.add(kind);
      if (counts || this.system.checker.holdsCursor(element)) sampled.push(element);
      else this.aside(element, shared);
    }
    return sampled;
  }

  private tuple({ elements }: ast.TupleExpression): Type {
    const [only] = elements;
    if (only && elements.length === 1) return this.expression(only.value);
    return types.tuple(elements.map(({ label, value }) => ({ label, type: this.expression(value) })));
  }

  private marked(node: ast.MarkedExpression): Type {
    const type = this.expression(node.operand);
    if (node.marker === 'try?') return this.optional(type, node);
    if (node.marker === 'repeat') return types.expansion(type);
    if (node.marker !== 'each') return type;
    // A tuple of nothing but a pack expands as the pack does.
    const top = shallow(type);
    const pack = top.kind === 'tuple' && top.elements.length === 1 ? top.elements[0]?.type : top;
    return pack?.kind === 'expansion' ? pack.pattern : type;
  }

  private ternary(node: ast.TernaryExpression): Type {
    const { system } = this;
    const joined = system.variable('join');
    const values: Expression[] = [];
    let rest: Expression = node;
    for (; rest.kind === 'ternary'; rest = rest.otherwise) {
      this.condition(rest.condition);
      values.push(rest.then);
    }
    for (const value of [...this.deciding(values, joined), rest])
      convert(system, this.expression(value), joined, value);
    return joined;
  }

  private condition(node: Expression): void {
    const bool = this.system.lookup.standard.type('Bool');
    if (this.place.open.length) convert(this.system, this.expression(node), bool, node);
    else this.aside(node, bool);
  }

  private cast(node: ast.CastExpression): Type {
    const { system } = this;
    const { operator, operand } = node;
    const type = this.written(node.type, node);
    // `as` also bridges, which no conversion does.
    if (operator === 'as') system.add({ kind: 'hint', from: this.expression(operand), to: type, at: node });
    else this.aside(operand);
    if (operator === 'is') return system.lookup.standard.type('Bool');
    return operator === 'as?' ? system.lookup.standard.optional(type) : type;
  }

  /** An `if` or `switch` as a value. */
  private branches(node: ast.IfExpression | ast.SwitchExpression): Type {
    const { system, place } = this;
    if (system.checker.holdsCursor(node)) return this.open(node);
    const joined = system.variable();
    for (const { expression, scope } of resultsOf(system.checker, [node], place.scope, MAX_ELEMENTS)) {
      yieldResult(system, new Generator(system, { ...place, scope }).expression(expression), joined, expression);
    }
    system.note({ kind: 'aside', node, scope: place.scope, type: joined });
    return joined;
  }
}
