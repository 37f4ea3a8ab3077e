import { CURSOR } from '../ast/index.js';
import type * as ast from '../ast/index.js';
import type { Expression } from '../ast/index.js';
import type { TypeName } from '../lookup/index.js';
import * as types from '../types/index.js';
import type { Type } from '../types/index.js';
import type { LiteralKind, Operand, Site } from './constraint.js';
import type { Generator } from './generate.js';
import { implicitlyWrapped } from './implicit-optionals.js';
import { refer } from './member-access.js';
import { generateName } from './names.js';
import { instantiate } from './open.js';
import { giveUp } from './overloads.js';
import { withSeedDefault } from './seeds.js';
import { linksOf, typePrefix } from './type-expressions.js';
import { shallow, unbound } from './type-variable.js';

const LITERAL_MACROS: ReadonlyMap<string, LiteralKind> = new Map([
  ...['file', 'fileID', 'filePath', 'function'].map((name) => [name, 'string'] as const),
  ...['line', 'column'].map((name) => [name, 'integer'] as const),
]);

/** The type alias by which a framework says what each of these literals is. */
const OBJECT_LITERALS: ReadonlyMap<string, string> = new Map([
  ['colorLiteral', '_ColorLiteralType'],
  ['imageLiteral', '_ImageLiteralType'],
  ['fileLiteral', '_FileReferenceLiteralType'],
]);

/** A name or another expression, and the members, calls and subscripts after it. */
export function generateChain(generator: Generator, top: Expression, wrapsOptional = true): Type {
  const { system, place } = generator;
  const links = linksOf(top);
  const root = links[0] ?? top;
  const chain = new Chain(links);
  if (root.kind === 'implicitMember' && root.name !== CURSOR) {
    const base = system.variable('produced');
    const result = chain.conclude(generator, chain.extend(generator, types.metatype(base), 0, links.length), 0);
    return system.seedVariable({ kind: 'implicitMember', node: top, place, name: root.name, base, result });
  }
  const prefix = chain.prefix(generator);
  let type: Type | undefined = prefix && (prefix.type.kind === 'module' ? prefix.type : types.metatype(prefix.type));
  let start = prefix?.length ?? 0;
  const firstValue = start;
  // What stands before a dot is solved first and alone, which keeps a long chain from being one large problem.
  for (let end = chain.nextBreak(generator, start); end !== undefined; end = chain.nextBreak(generator, start)) {
    const base: Type | undefined = type;
    const from = start;
    const to = end;
    const part = generator.part(links[to - 1] ?? top, (inner) => chain.extend(inner, base, from, to));
    if (!part || lacksMember(generator, part, links[to], links[to + 1])) break;
    type = part;
    start = to;
  }
  const result = chain.extend(generator, type, start, links.length);
  return wrapsOptional ? chain.conclude(generator, result, firstValue) : result;
}

/** Then the member, or the `?` or `!`, must have a say in which overload its base is. */
function lacksMember({ system }: Generator, base: Type, link?: Expression, next?: Expression): boolean {
  if (link?.kind === 'forceUnwrap' || link?.kind === 'bindOptional')
    return base.kind !== 'hole' && !types.wrappedType(base);
  if (link?.kind !== 'member' || link.name === CURSOR || link.name === 'self') return false;
  if (base.kind !== 'nominal' && base.kind !== 'archetype') return types.isVoid(base);
  if (base.kind === 'nominal' && base.entity.attribute('dynamicMemberLookup')) return false;
  const members = system.lookup.members.named(implicitlyWrapped(base) ?? base, link.name);
  // A sequence has `first(where:)`, but not the `first` of `first?.name`.
  const isValue = next !== undefined && next.kind !== 'call' && next.kind !== 'specialize';
  return members.every((member) => isValue && member.kind === 'func' && !member.has('optional'));
}

export function generateKeyPath(generator: Generator, node: ast.KeyPathExpression): Type {
  const { system, place } = generator;
  const links = linksOf(node.path);
  const chain = new Chain(links);
  const prefix = chain.prefix(generator);
  const root = prefix ? instantiate(system, prefix.type, node) : system.variable();
  const start = prefix?.length ?? 1;
  const value = chain.conclude(generator, chain.extend(generator, root, start, links.length), start);
  return system.seedVariable({ kind: 'keyPath', node, place, root, value });
}

/** A macro is typed by its signature, and not expanded. */
export function generateMacro(generator: Generator, node: ast.MacroExpression): Type {
  const { system, place } = generator;
  const literal = LITERAL_MACROS.get(node.name);
  if (literal) return generator.literal(node, literal);
  if (node.name === CURSOR) return generator.open(node);
  const alias = OBJECT_LITERALS.get(node.name);
  if (alias) {
    for (const { value } of node.arguments ?? types.NONE) generator.aside(value);
    const type = generator.written({ kind: 'namedType', name: alias }, node);
    return type.kind === 'hole' ? types.HOLE : types.withAlias(type, undefined);
  }
  const genericArguments = node.genericArguments?.map((repr) => generator.written(repr, node));
  const site = { ...siteFor(generator, node, system.checker.callOfMacro(node)), genericArguments };
  const macros = system.lookup.globals.named(node.name, place.scope.origin).filter(({ kind }) => kind === 'macro');
  if (macros.length)
    refer(
      system,
      site,
      macros.map((entity) => ({ entity, base: undefined })),
    );
  else giveUp(system, site);
  return site.call ? loosen(generator, site.call, site.result) : site.result;
}

class Chain {
  constructor(private readonly links: readonly Expression[]) {}

  prefix({ system, place }: Generator): ReturnType<typeof typePrefix> {
    const onName = (node: Expression, found: TypeName): void =>
      system.note(
        found.kind === 'declared'
          ? { kind: 'reference', node, reference: { entity: found.entity, base: found.base } }
          : { kind: 'type', node, type: found.type },
      );
    const prefix = typePrefix({ lookup: system.lookup, scope: place.scope, onName }, this.links);
    const node = prefix && this.links[prefix.length - 1];
    if (node) system.note({ kind: 'type', node, type: types.metatype(prefix.type) });
    return prefix;
  }

  /** The first suffix after `start` whose base is more than names. The call right before the cursor keeps its ties. */
  nextBreak({ system }: Generator, start: number): number | undefined {
    const { cursor, revision } = system.checker;
    let needsSolving = false;
    for (let index = start; index < this.links.length; index++) {
      const link = this.links[index];
      if (!link) break;
      const isTied = cursor === link && 'base' in link && 'callee' in link.base;
      const isJoined = revision?.kind === 'join' && revision.nodes.has(this.links[index - 1] ?? link);
      if (needsSolving && link.kind !== 'call' && link.kind !== 'specialize' && !isTied && !isJoined) return index;
      needsSolving ||= link.kind !== 'name' && !('base' in link);
    }
    return undefined;
  }

  /** The type after the links from `start` to `end`, given the type before them. */
  extend(generator: Generator, before: Type | undefined, start: number, end: number): Type {
    const { system } = generator;
    let type = before && instantiate(system, before, this.links[start] ?? { start: 0, end: 0 });
    for (let index = start; index < end; index++) {
      const link = this.links[index];
      if (!link) break;
      const next = index + 1 < end ? this.links[index + 1] : undefined;
      const call = next?.kind === 'call' && 'name' in link && link.kind !== 'macroExpansion' ? next : undefined;
      if (call) index++;
      type = this.link(generator, type, link, call);
      system.note({ kind: 'type', node: call ?? link, type });
    }
    return type ?? types.HOLE;
  }

  /** The type of the whole, given that of its last link. */
  conclude(generator: Generator, type: Type, firstValue: number): Type {
    const top = this.links.at(-1);
    if (!top) return type;
    const isOptional = this.links.some((link, index) => index >= firstValue && link.kind === 'bindOptional');
    const whole = isOptional ? generator.optional(type, top) : type;
    return top.kind === 'call' || top.kind === 'subscriptCall' ? loosen(generator, top, whole) : whole;
  }

  private link(
    generator: Generator,
    base: Type | undefined,
    link: Expression,
    call: ast.CallExpression | undefined,
  ): Type {
    const { system } = generator;
    if (link === system.checker.cursor && 'name' in link) {
      if (base) system.note({ kind: 'base', node: link, type: withSeedDefault(system, base) });
      return generator.open(link);
    }
    if (link.kind === 'name') return generateName(generator, link, call);
    if (!base) return generator.expression(link);
    // The context of `.|.next` is that of its first member too.
    const sharesContext = link.kind === 'forceUnwrap' || this.links[0]?.kind === 'implicitMember';
    if (unbound(base)?.seed?.kind === 'open') return sharesContext ? base : types.HOLE;
    if (link.kind === 'forceUnwrap' || link.kind === 'bindOptional') {
      const result = system.variable('produced');
      system.add({ kind: 'unwrap', base: withSeedDefault(system, base), result, at: link });
      return shallow(result);
    }
    if (link.kind === 'member' || link.kind === 'implicitMember') {
      const site = siteFor(generator, link, call);
      system.add({ kind: 'member', base, name: link.name, site });
      return shallow(site.result);
    }
    if (link.kind !== 'call' && link.kind !== 'subscriptCall') return base;
    const site = siteFor(generator, link.kind === 'call' ? link.callee : link, link);
    system.add(
      link.kind === 'call'
        ? { kind: 'application', base, callee: undefined, site }
        : { kind: 'member', base, name: 'subscript', site },
    );
    return shallow(site.result);
  }
}

/** While a call's labels are being completed, no overload is dropped for its result: the context only marks them. */
function loosen(generator: Generator, call: ast.CallExpression, result: Type): Type {
  const { system } = generator;
  const { cursor } = system.checker;
  if (call !== cursor && !call.arguments.some(({ value, label }) => value === cursor && isBare(value) && !label))
    return result;
  const open = generator.open(call);
  system.add({ kind: 'hint', from: sharedResult(result) ?? result, to: open, at: call });
  return open;
}

/**
 * The type that all overloads of a call return, as a type's initializers do, or the optional of which they return. What
 * stands around the call then need not be solved again for each.
 */
function sharedResult(result: Type): Type | undefined {
  const variable = unbound(result);
  const choice = variable?.waiting.find(({ isRetired }) => !isRetired)?.constraint;
  if (choice?.kind !== 'disjunction' || unbound(choice.site.result) !== variable) return undefined;
  const [first, ...others] = choice.overloads.map(({ signature }) =>
    types.withoutOptionals(signature?.result ?? types.HOLE),
  );
  if (!first || first.flags & (types.HAS_HOLE | types.HAS_PARAMETER | types.HAS_VARIABLE)) return undefined;
  return others.every((other) => types.isSameType(other, first)) ? first : undefined;
}

export function isBare(value: Expression): boolean {
  return value.kind === 'name' && value.name === CURSOR;
}

export function siteFor(generator: Generator, node: Expression, call: ast.CallExpression | undefined): Site {
  const { system, place } = generator;
  const { checker } = system;
  const isAsked = call !== undefined && call === checker.cursor;
  const operands = call?.arguments.map((argument, index): Operand => {
    const { label, isTrailing, value } = argument;
    const isLast = isAsked && index === call.arguments.length - 1;
    const cursor = isBare(value) ? 'whole' : checker.holdsCursor(value) || isLast ? 'inside' : undefined;
    const isInout = value.kind === 'marked' && value.marker === '&';
    return { label, isTrailing, cursor, isInout, at: value, type: generator.expression(value) };
  });
  if (isAsked && !operands?.length) operands?.push({ cursor: 'whole', at: node, type: types.HOLE });
  const isBase = checker.cursor?.kind === 'member' && checker.cursor.base === (call ?? node);
  const keeps = operands?.some(({ cursor }) => cursor) ? 'all' : !isBase ? undefined : call ? 'ties' : 'all';
  const labels = 'labels' in node ? node.labels : undefined;
  return {
    node,
    call,
    operands,
    keeps,
    labels,
    ignoresLabels: !!labels,
    scope: place.scope,
    result: system.variable('produced'),
  };
}
