import type { Evaluator } from './conditions.js';
import type { Token } from './token.js';

/** One branch of an `#if`. */
export interface Branch {
  /** The condition of the `#if` itself, also in its later branches. */
  readonly head: string;
  readonly ordinal: number;
  /** It is the first of its `#if` that holds. */
  readonly isChosen: boolean;
  /** It or an earlier one is chosen. */
  readonly isSettled: boolean;
}

export type DirectiveName = '#if' | '#elseif' | '#else' | '#endif';

export function directiveName(token: Token | undefined): DirectiveName | undefined {
  if (token?.kind !== 'directive') return undefined;
  return /^#(?:if|elseif|else|endif)/.exec(token.text)?.[0] as DirectiveName | undefined;
}

/** The branch that a directive begins. `open` is the one that it ends, unless it is an `#if`. */
function nextBranch(directive: Token, open: Branch | undefined, evaluate: Evaluator): Branch {
  const condition = directive.text.replace(/^#[a-z]+/, '').trim();
  const isChosen = !open?.isSettled && evaluate(condition);
  if (!open) return { head: condition, ordinal: 0, isChosen, isSettled: isChosen };
  return { head: open.head, ordinal: open.ordinal + 1, isChosen, isSettled: open.isSettled || isChosen };
}

/** Changes the stack of open branches. A directive that belongs to no `#if` is ignored. */
export function applyDirective(branches: Branch[], directive: Token, evaluate: Evaluator): void {
  const name = directiveName(directive);
  if (name === undefined) return;
  const open = name === '#if' ? undefined : branches.pop();
  if (name === '#if' || (open && name !== '#endif')) branches.push(nextBranch(directive, open, evaluate));
}
