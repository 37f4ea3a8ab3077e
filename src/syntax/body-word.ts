/**
 * Tells when typing a word can change nothing but the length of its piece, so that the piece need not be scanned again.
 * That holds for an ordinary name in a body whose braces and indentation are in order: neither the scanner's recovery
 * nor the outline looks at one.
 */
import { introducerAt } from './introducers.js';
import type { Scan } from './scanner.js';
import { lastAtMost } from './sequence.js';
import { opensBlock, type Token } from './token.js';
import * as words from './words.js';

const MEANINGFUL: ReadonlySet<string> = new Set([
  ...words.KEYWORDS,
  ...words.INTRODUCERS,
  ...words.MODIFIERS,
  ...words.ACCESSORS,
  ...words.PREFIX_WORDS,
]);

export const isOrdinaryName = (word: string): boolean => /^[A-Za-z_]\w*$/.test(word) && !MEANINGFUL.has(word);

/** A word that may be empty, with its offset in its piece and the rest of its line. */
export interface WordInLine {
  readonly text: string;
  readonly start: number;
  readonly before: string;
  readonly after: string;
}

/** Nothing unless any ordinary name can take the word's place unnoticed. */
export function placeOfBodyWord({ kind, tokens }: Scan, word: WordInLine): 'member' | 'name' | undefined {
  const { text, start, before, after } = word;
  // What these begin is looked for only so far along a line.
  if (kind !== 'declaration' || /[/`#]/.test(before + after)) return undefined;
  const index = lastAtMost(tokens, start - 1, (token) => token.start);
  const previous = tokens[index] as Token;
  const next = tokens[index + 1];
  if (!next || previous.start < 0 || previous.end > start || !isInBody(tokens, index)) return undefined;
  const fits = text
    ? isOrdinaryName(text) && next.kind === 'word' && next.start === start && next.text === text
    : isGap(word, previous, next, tokens[0] as Token);
  // In `1.e5` the word would be part of a number.
  if (!fits || (previous.text === '.' && tokens[index - 1]?.kind === 'literal')) return undefined;
  const touches = text ? next.gap === '' : previous.end === start;
  return previous.text === '.' && touches ? 'member' : 'name';
}

/** Whether a word there would be a token of its own in code, and leave the others as they are. */
function isGap({ start, before, after }: WordInLine, previous: Token, next: Token, first: Token): boolean {
  const isString = (token: Token): boolean => token.kind === 'text' || token.text.includes('"');
  if (isString(previous) || isString(next) || next.start < start || !/^(?:[ \t),\]]|$)/.test(after)) return false;
  if (before.trim() !== '') return start - previous.end <= 1 && /[ .([]$/.test(before);
  // Only the line break may lie between, since a comment could be open.
  const isNextLine = start - previous.end === before.length + 1;
  return isNextLine && after === '' && before.length > first.indent;
}

/** Whether what follows the token at `place` is in a body that the outline leaves out, and that is well formed. */
function isInBody(tokens: readonly Token[], place: number): boolean {
  const open = startOfBody(tokens);
  if (open < 0 || place < open) return false;
  const { indent } = tokens[0] as Token;
  const first = tokens[open + 1];
  const mayHoldAccessors =
    !first || first.kind === 'attribute' || words.ACCESSORS.has(first.text) || words.MODIFIERS.has(first.text);
  const last = tokens.length - 1;
  let depth = 0;
  for (let index = open; index <= last; index++) {
    const token = tokens[index] as Token;
    const { kind } = token;
    if (kind === 'directive') return false;
    if (kind === 'open' && token.text === '{') depth++;
    else if (kind === 'close' && token.text === '}' && --depth === 0) return index === last && token.indent === indent;
    if (index > open && token.gap === '\n' && token.indent <= indent) return false;
    if (index === place && mayHoldAccessors && depth < 2) return false;
  }
  return false;
}

/** The index of the written brace after a signature, or -1. */
function startOfBody(tokens: readonly Token[]): number {
  if (!words.WITH_BODY.has(introducerAt(tokens, 0) ?? '')) return -1;
  let lists = 0;
  for (let index = 0; index < tokens.length; index++) {
    const token = tokens[index] as Token;
    if (opensBlock(token)) return lists === 0 && token.start >= 0 ? index : -1;
    if (token.kind === 'open') lists++;
    else if (token.kind === 'directive' || (lists === 0 && (token.kind === 'close' || token.text === '='))) break;
    else if (token.kind === 'close') lists--;
  }
  return -1;
}
