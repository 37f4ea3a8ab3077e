/**
 * Follows an edit in a body by lexing only the lines that it touches. That gives what scanning the piece again would,
 * for as long as the body's braces and indentation are in order: neither the scanner's recovery nor the outline then
 * looks at what is in it.
 */
import { beginsAccessors, introducerAt } from './introducers.js';
import { Lexer } from './lexer.js';
import { MAX_NESTING } from './limits.js';
import { wrappersAfter } from './nesting.js';
import { matches } from './repair/balance.js';
import type { Scan, TextSource } from './scanner.js';
import { lastAtMost } from './sequence.js';
import { NOWHERE, type Token } from './token.js';
import { MODIFIERS, WITH_BODY } from './words.js';

/** In offsets of the piece as it was. */
export interface Change {
  readonly start: number;
  readonly end: number;
  /** How much longer the text has become. */
  readonly shift: number;
}

export interface BodyEdit {
  readonly scan: Scan;
  /** The tokens of the lines that were lexed again, as they were and as they are. */
  readonly old: readonly Token[];
  readonly added: readonly Token[];
}

const NO_BODY = -1;

/** Follows the last token, to show the state in which the next line begins. */
const SENTINEL = ';';

const startOf = (token: Token): number => token.start;

/** `source` has the change in it, and the piece at `offset`. Nothing unless only the inside of a body has changed. */
export function editBody(scan: Scan, source: TextSource, offset: number, change: Change): BodyEdit | undefined {
  const { tokens } = scan;
  const open = (scan.body ??= scan.kind === 'declaration' && scan.isCertain ? openerOfBody(tokens) : NO_BODY);
  if (open === NO_BODY) return undefined;
  const first = firstToLex(tokens, open, change.start);
  let last = lastAtMost(tokens, change.end, startOf) + 1;
  while (last < tokens.length && !beginsLine(tokens[last] as Token)) last++;
  if (first < open || last >= tokens.length) return undefined;
  const added = lexBetween(source, offset, tokens[first] as Token, tokens[last] as Token, change.shift);
  if (!added) return undefined;
  const old = tokens.slice(first, last);
  const edited = tokens.slice(0, first).concat(added);
  for (let index = last; index < tokens.length; index++) edited.push(moved(tokens[index] as Token, change.shift));
  if (openerOfBody(edited) !== open || !keepsAccessors(tokens, edited, open, first, old, added)) return undefined;
  const { kind, length, reach, state, next } = scan;
  const { shift } = change;
  return {
    scan: {
      kind,
      tokens: edited,
      length: length + shift,
      reach: reach + shift,
      state,
      next,
      isCertain: true,
      body: open,
    },
    old,
    added,
  };
}

/** What an `await` is depends on the token before it. */
const beginsLine = ({ gap, text }: Token): boolean => gap === '\n' && text !== 'await';

/** The first token of a line that begins before the offset, or the body's brace if that ends its line. */
function firstToLex(tokens: readonly Token[], open: number, offset: number): number {
  let index = lastAtMost(tokens, offset - 1, startOf);
  while (index > open && !beginsLine(tokens[index] as Token)) index--;
  const { gap, start } = tokens[open + 1] as Token;
  return index > open || (gap === '\n' && start <= offset) ? index : NO_BODY;
}

/** The tokens from `first` on, if the text still leads to `last` as it did. */
function lexBetween(source: TextSource, offset: number, first: Token, last: Token, shift: number): Token[] | undefined {
  const { cursor } = source;
  const from = offset + first.start;
  const text = source.slice(from, offset + last.start + shift) + SENTINEL;
  const { gap, indent } = first;
  const lexer = new Lexer(text, {
    gap,
    indent,
    cursor: cursor && cursor.offset - from,
    cursorLine: cursor && cursor.line - from,
  });
  const tokens = lexer.all();
  const end = tokens.pop();
  const isInStep = end?.start === text.length - 1 && end.gap === '\n' && end.indent === last.indent;
  if (!isInStep || !lexer.isCertain || tokens[0]?.text === 'await') return undefined;
  return tokens.map((token) => moved(token, first.start));
}

function moved(token: Token, shift: number): Token {
  const { kind, text, start, end, gap, indent, precedesCursor } = token;
  return start === NOWHERE
    ? token
    : { kind, text, start: start + shift, end: end + shift, gap, indent, precedesCursor };
}

/** The outline has a variable's accessors, without their bodies. */
function keepsAccessors(
  tokens: readonly Token[],
  edited: readonly Token[],
  open: number,
  first: number,
  old: readonly Token[],
  added: readonly Token[],
): boolean {
  const introducer = introducerAt(tokens, 0);
  if (introducer !== 'var' && introducer !== 'subscript') return true;
  if (!mayBeginAccessors(tokens, open + 1) && !mayBeginAccessors(edited, open + 1)) return true;
  const depth = depthAfter(tokens.slice(open, first), 0, 0);
  return depthAfter(old, depth, 2) >= 2 && depthAfter(added, depth, 2) >= 2;
}

function mayBeginAccessors(tokens: readonly Token[], index: number): boolean {
  const { kind, text } = tokens[index] as Token;
  return kind === 'attribute' || MODIFIERS.has(text) || text === 'class' || beginsAccessors(tokens, index);
}

/** The depth of braces after the tokens, or the first one under `least`. */
function depthAfter(tokens: readonly Token[], depth: number, least: number): number {
  for (let index = 0; index < tokens.length && depth >= least; index++) {
    const { kind, text } = tokens[index] as Token;
    if (kind === 'open' && text === '{') depth++;
    else if (kind === 'close' && text === '}') depth--;
  }
  return depth;
}

/**
 * The index of the brace after a sound signature, if what it opens ends the member, has every line indented, and is
 * within the limits. Other brackets may be unbalanced, but not among accessors.
 */
function openerOfBody(tokens: readonly Token[]): number {
  const introducer = introducerAt(tokens, 0) ?? '';
  if (!WITH_BODY.has(introducer)) return NO_BODY;
  const { indent } = tokens[0] as Token;
  const open: Token[] = [];
  let [body, braces, soundDepth, strings, wrappers] = [NO_BODY, 0, 0, 0, 0];
  for (let index = 0; index < tokens.length; index++) {
    const token = tokens[index] as Token;
    const { kind, text } = token;
    wrappers = wrappersAfter(wrappers, token);
    if (kind === 'directive' || token.start === NOWHERE || wrappers > MAX_NESTING) break;
    if (kind === 'close' && text === '}' && braces === 1)
      return index === tokens.length - 1 && token.indent === indent && (open.length === 1 || !soundDepth)
        ? body
        : NO_BODY;
    if (token.gap === '\n' && (strings > 0 || (braces > 0 && token.indent <= indent))) break;
    if (kind === 'open') {
      if (text === '{' && braces <= soundDepth && open.length > braces) break;
      if (text === '{' && braces++ === 0) {
        body = index;
        soundDepth = Number(introducer !== 'func' && index + 1 < tokens.length && mayBeginAccessors(tokens, index + 1));
      }
      if (text.endsWith('"')) strings++;
      if (open.push(token) > MAX_NESTING) break;
    } else if (kind === 'close') {
      if (text[0] === '"') strings--;
      if (text === '}' && braces-- > 0) while (open.pop()?.text !== '{');
      else if (matches(open[open.length - 1], token)) open.pop();
      else if (braces <= 1) break;
    } else if (open.length === 0 && text === '=') break;
  }
  return NO_BODY;
}
