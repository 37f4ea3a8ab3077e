/** Gives a member the `func` or `var` that was forgotten, so that it is declared and its body can be read. */
import { CURSOR } from '../ast/index.js';
import { isCapitalized } from './characters.js';
import { endOfPrefix } from './introducers.js';
import { changed, madeUp, skipBrackets, type Token } from './token.js';
import { PREFIX_WORDS, setOf } from './words.js';

const AFTER_PARAMETERS = setOf('{ -> async throws');

/** An argument label, a name and their colon. */
const MAX_NAMING = 3;

/** Nothing unless the statement reads as a declaration. Outside a type, only modifiers can tell that. */
export function withIntroducer(tokens: readonly Token[], isInType: boolean): Token[] | undefined {
  const index = endOfPrefix(tokens, 0);
  const name = tokens[index];
  if (name?.kind !== 'word' || (index === 0 && !isInType)) return undefined;
  // A macro may stand for a declaration, and have its attributes.
  if (name.text === CURSOR || name.text.startsWith('#')) return undefined;
  const introducer = introducerFor(tokens, index + 1, index > 0);
  if (!introducer) return undefined;
  const inserted = changed(madeUp('keyword', introducer, name.gap), { indent: name.indent });
  return tokens.toSpliced(index, 1, inserted, changed(name, { gap: ' ' }));
}

/** A brace too many leaves statements in a type, and those must declare nothing. */
function introducerFor(tokens: readonly Token[], index: number, hasModifiers: boolean): string | undefined {
  switch (tokens[index]?.text) {
    case ':':
      return beginsType(tokens[index + 1]) ? 'var' : undefined;
    case '=':
      return hasModifiers ? 'var' : undefined;
    case '<':
      return hasModifiers ? 'func' : undefined;
    case '(':
      return hasModifiers || isSignature(tokens, index) ? 'func' : undefined;
    default:
      return undefined;
  }
}

function isSignature(tokens: readonly Token[], opener: number): boolean {
  const end = skipBrackets(tokens, opener);
  if (!AFTER_PARAMETERS.has(tokens[end]?.text ?? '')) return false;
  const colon = tokens.slice(opener + 1, opener + 1 + MAX_NAMING).findIndex(({ text }) => text === ':');
  return end === opener + 2 || (colon > 0 && beginsType(tokens[opener + colon + 2]));
}

function beginsType(token: Token | undefined): boolean {
  if (!token) return false;
  const { kind, text } = token;
  return (
    kind === 'attribute' ||
    isCapitalized(text) ||
    PREFIX_WORDS.has(text) ||
    /^(?:[[(]|inout)$/.test(text) ||
    text === CURSOR
  );
}
