/**
 * An edit changes the tokens of its own lines, and seldom any others. So a member that is lexed again takes the lines
 * before and after the edit from its earlier scan. That takes a sixth off a request in a body of 500 lines.
 */
import { lastAtMost } from './sequence.js';
import { moved, NOWHERE, type Token } from './token.js';

/** An edit that replaced the text from `start` to `end`, and moved what follows by `shift`. */
export interface Replacement {
  readonly start: number;
  readonly end: number;
  readonly shift: number;
}

/** Tokens of whole lines, at their offsets after the edit. */
export interface UnchangedLines {
  readonly before: readonly Token[];
  /** They hold only if the lexer arrives at the first of them as it did before, which an opened comment may prevent. */
  readonly after: readonly Token[];
}

interface Lexed {
  readonly text: string;
  readonly tokens: readonly Token[];
  readonly errors: readonly unknown[];
}

/** The start of any form that may span lines or look beyond its own: a string, a comment, a directive or a regex. */
const MAY_SPAN_LINES = /"""|\/\*|#/;

const byStart = ({ start }: Token): number => start;

/** Nothing if some line's tokens may depend on another line, or were made up. */
export function unchangedLines({ text, tokens, errors }: Lexed, edit: Replacement): UnchangedLines | undefined {
  if (errors.length > 0 || MAY_SPAN_LINES.test(text)) return undefined;
  for (let index = 0; index < tokens.length; index++) if (tokens[index]?.start === NOWHERE) return undefined;
  const before = tokens.slice(0, lineStartOf(tokens, lastAtMost(tokens, edit.start, byStart)));
  // The last line may go on beyond these tokens.
  const end = lineStartOf(tokens, tokens.length - 1);
  let index = lastAtMost(tokens, edit.end, byStart) + 1;
  while (index < end && !standsAlone(tokens[index] as Token)) index++;
  const after: Token[] = [];
  for (; index < end; index++) after.push(moved(tokens[index] as Token, edit.shift));
  return { before, after };
}

function lineStartOf(tokens: readonly Token[], index: number): number {
  while (index > 0 && tokens[index]?.gap !== '\n') index--;
  return index;
}

/** Whether the token begins a line, and is the same whatever ends the line above. An `await` may name an enum case. */
function standsAlone({ gap, text }: Token): boolean {
  return gap === '\n' && text !== 'await';
}
