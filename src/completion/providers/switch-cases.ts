import { touches, walk } from '../../ast/index.js';
import type { Focus, Pattern, SwitchExpression } from '../../ast/index.js';
import { availability } from '../../lookup/index.js';
import { checkFocus } from '../../solver/index.js';
import * as types from '../../types/index.js';
import type { Entity, Type } from '../../types/index.js';
import { once } from '../cache.js';
import { candidate } from '../candidate.js';
import type { Candidate } from '../candidate.js';
import type { Context } from '../context.js';
import { distinctNames } from '../render/calls.js';
import { separated } from '../render/snippet.js';
import type { Snippet } from '../render/snippet.js';

/** The cases that a `switch` matches whole, whatever their payloads are. */
export function coveredCases({ cases }: SwitchExpression): Set<string> {
  const items = cases.flatMap((clause) => clause.items).filter(({ guard }) => !guard);
  return new Set(items.flatMap(({ pattern }) => wholeCase(pattern) ?? []));
}

function wholeCase(pattern: Pattern): string | undefined {
  if (pattern.kind === 'optionalPattern') return wholeCase(pattern.wrapped);
  if (pattern.kind === 'enumCasePattern') {
    return (pattern.payload ?? []).every((element) => matchesAll(element.pattern)) ? pattern.name : undefined;
  }
  const expression = pattern.kind === 'expressionPattern' ? pattern.expression : undefined;
  if (expression?.kind === 'literal' && expression.literal === 'nil') return 'none';
  return expression?.kind === 'member' || expression?.kind === 'implicitMember' ? expression.name : undefined;
}

function matchesAll(pattern: Pattern): boolean {
  if (pattern.kind === 'tuplePattern') return pattern.elements.every((element) => matchesAll(element.pattern));
  return pattern.kind === 'wildcardPattern' || pattern.kind === 'bindingPattern';
}

/** Where a clause of a `switch` may begin: one item with a clause for each case that it lacks. */
export function missingCases(context: Context, needsPrefix: boolean): Candidate[] {
  const statement = switchAround(context.focus);
  if (!statement || statement.cases.some(({ items }) => !items.length)) return [];
  // The subject's type is solved only if the item is to be shown.
  const expand = once(() => {
    const { lookup, file, focus, position, expectation } = context;
    const subject =
      position === 'pattern' ? expectation.types[0] : checkFocus(lookup, file, focus).typeOf(statement.subject);
    return subject ? allCases(context, subject, coveredCases(statement)) : [];
  });
  return [candidate({ name: 'case', kind: 'keyword', likelihood: 'favoured', needsPrefix, expand })];
}

function allCases({ lookup }: Context, subject: Type, covered: ReadonlySet<string>): Candidate[] {
  const base = types.withoutOptionals(subject);
  if (base.kind !== 'nominal' || base.entity.kind !== 'enum') return [];
  const cases = lookup.containers
    .listMembers(base.entity)
    .filter((member) => member.kind === 'case' && !covered.has(member.name) && availability(member) !== 'unavailable');
  const patterns = cases.map((member) => casePattern(member, lookup.members.typeOf(base, member)));
  if (base !== subject && !covered.has('none')) patterns.push('nil');
  if (!patterns.length) return [];
  const clauses = patterns.map((pattern): Snippet => [`case ${pattern}:\n\t`, { hint: 'code', plain: 'break' }]);
  const label = `case ${patterns.map((pattern) => pattern.replace(/\(.*/, '')).join(', ')}`;
  const description = { label, type: types.printType(subject), snippet: separated(clauses, '\n') };
  return [candidate({ name: 'case', kind: 'keyword', likelihood: 'favoured', describe: () => description })];
}

function casePattern({ name }: Entity, type: Type): string {
  const bindings = type.kind === 'function' ? distinctNames(type.parameters).map((each) => `let ${each}`) : [];
  return bindings.length ? `.${name}(${bindings.join(', ')})` : `.${name}`;
}

function switchAround({ statements, offset }: Focus): SwitchExpression | undefined {
  let innermost: SwitchExpression | undefined;
  for (const statement of statements) {
    walk(statement, (node) => {
      if (node.kind === 'switch' && touches(node, offset)) innermost = node;
      return true;
    });
  }
  return innermost;
}
