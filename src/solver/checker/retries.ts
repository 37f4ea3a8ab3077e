import type * as ast from '../../ast/index.js';
import { walk } from '../../ast/index.js';
import * as types from '../../types/index.js';
import type { Type } from '../../types/index.js';
import type { Solved } from '../search/search.js';
import { adoptsLiteral, alternativeTypes, isDefaultType, kindOfLiteral } from '../simplify/literals.js';
import { type Fact, flatten } from '../system/facts.js';
import { fixCount, SCORE } from '../system/score.js';
import type { Retry, System } from '../system/system.js';
import { finalize } from '../system/type-variable.js';

/*
 * Three shortcuts keep systems small. A base is solved in isolation, so it takes its best overloads. Its literals then take
 * their default types. And a value decides a generic argument without its supertypes being tried. Each is nearly always
 * right. When the solution needs a fix, or its context has labels for a tuple, the expression is solved again with one of
 * them undone.
 */

const MAX_RETYPINGS = 3;
const MAX_JOINED = 3;
/** Nearly every call binds a lower bound, so widening is tried only where the first solve was cheap. */
const MAX_WIDENED_STEPS = 1000;

/** The first retry that cures what is wrong with the best solution, or else `solved` itself. */
export function retryIfFlawed(solved: Solved, solveAgain: (retry: Retry) => Solved): Solved {
  const { system, solutions, type } = solved;
  const [best] = solutions;
  if (!best) return solved;
  const needsFix = fixCount(best.score) > 0 || system.facts.some(hasIsolatedFix) || best.facts.some(hasIsolatedFix);
  const isFlawed = needsFix || best.score >= SCORE.unmetContext;
  if (!isFlawed && !system.wantsLabels) return solved;
  const mark = system.mark();
  system.apply(best);
  const retries = [
    ...(needsFix ? [...retypings(system, type), ...joinings(system.facts)] : []),
    ...(isFlawed ? widenings(system) : []),
    ...(system.wantsLabels ? relabellings(system.facts) : []),
  ];
  system.rollBack(mark);
  for (const retry of retries) {
    const retried = solveAgain(retry);
    const [solution] = retried.solutions;
    const isBetter = solution && (needsFix || solution.score < SCORE.unmetContext);
    if (isBetter && !hasFixes(retried.system.facts) && !hasFixes(solution.facts)) return retried;
  }
  return solved;
}

/** A score does not count the fixes of isolated subexpressions. */
function hasIsolatedFix(fact: Fact): boolean {
  return fact.kind === 'isolated' && fact.solution.hasFixes;
}

function hasFixes(facts: readonly Fact[]): boolean {
  return flatten(facts).some(({ kind }) => kind === 'fix');
}

function widenings({ tookLowerBound, steps }: System): Retry[] {
  return tookLowerBound && steps <= MAX_WIDENED_STEPS ? [{ kind: 'widen' }] : [];
}

/** Undoes the isolation of the last few bases before the first fix, if they had another solution. */
function joinings(facts: readonly Fact[]): Retry[] {
  const fixedAt = Math.min(...flatten(facts).flatMap((fact) => (fact.kind === 'fix' ? fact.fix.end : [])));
  const bases = facts.flatMap((fact) =>
    fact.kind === 'isolated' && fact.solution.hadChoice && fact.node.end < fixedAt ? fact.node : [],
  );
  return joinLast(bases);
}

/** Undoes the isolation of the last few bases that hold tuples without labels. */
function relabellings(facts: readonly Fact[]): Retry[] {
  const lacksLabel = (type: Type): boolean => type.kind === 'tuple' && type.elements.some(({ label }) => !label);
  const bases = facts.flatMap((fact) =>
    fact.kind === 'isolated' && types.mentions(fact.solution.type, lacksLabel) ? fact.node : [],
  );
  return joinLast(bases);
}

function joinLast(bases: readonly ast.Node[]): Retry[] {
  return bases.length ? [{ kind: 'join', nodes: new Set(bases.slice(-MAX_JOINED)) }] : [];
}

/** Tries the types that occur in the expression, and then the literals' other defaults, as `2.squareRoot()` needs. */
function retypings({ lookup, facts }: System, whole: Type): Retry[] {
  const literals = isolatedLiterals(facts).flatMap((node) => {
    const kind = kindOfLiteral(node);
    return kind ? { node, kind } : [];
  });
  if (!literals.length) return [];
  const candidates = plainTypesIn(facts, whole);
  for (const { kind } of literals)
    for (const type of alternativeTypes(lookup, kind)) candidates.add(types.canonical(type));
  const found: Retry[] = [];
  for (const type of candidates) {
    const adopted = literals.filter(({ kind }) => !isDefaultType(kind, type) && adoptsLiteral(lookup, kind, type));
    if (adopted.length) found.push({ kind: 'retype', nodes: new Set(adopted.map(({ node }) => node)), type });
    if (found.length === MAX_RETYPINGS) break;
  }
  return found;
}

/** The first literal of each isolated base, outside closures and subscripts. Its type decides those of the others. */
function isolatedLiterals(facts: readonly Fact[]): ast.LiteralExpression[] {
  return facts.flatMap((fact) => {
    let first: ast.LiteralExpression | undefined;
    if (fact.kind !== 'isolated') return [];
    walk(fact.node, (node) => {
      if (node.kind === 'literal' && node.literal !== 'nil' && node.literal !== 'boolean') first ??= node;
      return !first && node.kind !== 'closure' && node.kind !== 'subscriptCall';
    });
    return first ?? [];
  });
}

/** The types without generic arguments that the subexpressions have, or are made of. */
function plainTypesIn(facts: readonly Fact[], whole: Type): Set<Type> {
  const found = new Set<Type>();
  for (const type of [whole, ...flatten(facts).flatMap((fact) => (fact.kind === 'type' ? fact.type : []))]) {
    types.mentions(finalize(type), (part) => {
      if (part.kind === 'archetype' || (part.kind === 'nominal' && !part.arguments.length))
        found.add(types.canonical(part));
      return false;
    });
  }
  return found;
}
