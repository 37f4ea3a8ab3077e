import { applyDirective, type Branch } from './branches.js';
import { evaluateCondition, type Conditions, type Evaluator } from './conditions.js';
import { Lexer } from './lexer.js';
import type { Token } from './token.js';

/** The text at the same length, with `#if` directives, inactive branches, `#warning` and `#error` turned to spaces. */
export function maskConditions(text: string, conditions: Conditions = {}): string {
  const directives = new Lexer(text).all().filter(({ kind }) => kind === 'directive');
  const isActiveAfter = activityAfter(directives, (condition) => evaluateCondition(condition, conditions));
  const blank = (part: string): string => part.replace(/[^\r\n]+/g, (line) => ' '.repeat(line.length));
  const parts = directives.map(({ start, end }, index) => {
    const following = text.slice(end, directives[index + 1]?.start);
    return blank(text.slice(start, end)) + (isActiveAfter[index] ? following : blank(following));
  });
  return text.slice(0, directives[0]?.start) + parts.join('');
}

/** The tokens without directives and inactive branches. The branches around the offset `within` count as active. */
export function activeTokens(tokens: readonly Token[], evaluate: Evaluator, within?: number): readonly Token[] {
  const directives = tokens.filter(({ kind }) => kind === 'directive');
  if (directives.length === 0) return tokens;
  const isActiveAfter = activityAfter(directives, evaluate, within);
  let index = -1;
  return tokens.filter(({ kind }) => {
    if (kind === 'directive') index++;
    return kind !== 'directive' && (isActiveAfter[index] ?? true);
  });
}

/** For each directive, whether the text that follows it is active. */
function activityAfter(directives: readonly Token[], evaluate: Evaluator, within = -1): boolean[] {
  const assumed: Branch[] = [];
  for (const directive of directives) if (directive.start < within) applyDirective(assumed, directive, evaluate);
  const branches: Branch[] = [];
  const isActive: boolean[] = [];
  return directives.map((directive) => {
    applyDirective(branches, directive, evaluate);
    const depth = branches.length;
    const innermost = branches.at(-1);
    if (!innermost) return true;
    isActive[depth] = (isActive[depth - 1] ?? true) && isBranchActive(innermost, assumed);
    return isActive[depth];
  });
}

/** To assume a branch is to assume its like in every `#if` with the same condition. */
export function isBranchActive(branch: Branch, assumed: readonly Branch[]): boolean {
  const like = assumed.find(({ head }) => head === branch.head);
  return like ? like.ordinal === branch.ordinal : branch.isChosen;
}
