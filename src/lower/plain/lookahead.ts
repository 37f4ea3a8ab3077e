/* Where Swift decides by what comes later. The grammar's scanner makes the same decisions on characters. */
import { isWordCharacter } from '../../syntax/characters.js';
import { beginsAccessorsAfterValue } from '../../syntax/introducers.js';
import { BREAK } from '../../syntax/print.js';
import { isBoundOnLeft, skipBrackets, type Token } from '../../syntax/token.js';
import { setOf } from '../../syntax/words.js';
import type { Setting } from './expressions.js';
import { NOT_PLAIN, type TokenReader } from './token-reader.js';

/** In tokens. What is not decided by then is left to the parser. */
const MAX_LOOKAHEAD = 200;

const NOT_IN_SIGNATURE = setOf('for let var if guard return switch while');
const AFTER_CLOSURE = setOf('{ , ( [ . where as is');

/** Whether an operand touches the operator that is next. */
export function isBoundOnRight(reader: TokenReader): boolean {
  const following = reader.ahead(1);
  return isBoundOnLeft(following) || (following.gap === '' && following.text === '.');
}

/** At a `{` after an operand. */
export function beginsTrailingClosure(reader: TokenReader, setting: Setting): boolean {
  const { tokens, index } = reader;
  if (setting !== 'head') return setting === 'free' && !beginsAccessorsAfterValue(tokens, index + 1);
  if (reader.ahead(1).gap === '\n') return false;
  const after = tokens[skipBrackets(tokens, index)];
  if (!after) return false;
  if (after.gap === '\n') return after.text === '{' || after.text === ',';
  return after.kind === 'operator' ? after.text[0] !== '/' : AFTER_CLOSURE.has(after.text);
}

/** After the `{` of a closure: whether an `in` comes before anything that no signature holds. */
export function hasSignature(reader: TokenReader): boolean {
  const { tokens } = reader;
  for (let index = reader.index, depth = 0; index < tokens.length; index++) {
    if (index - reader.index > MAX_LOOKAHEAD) throw NOT_PLAIN;
    const { kind, text } = tokens[index] as Token;
    if (kind === 'word' || kind === 'keyword') {
      if (text[0] === '#') return false;
      if (depth > 0 || tokens[index - 1]?.text === '.') continue;
      if (text === 'in') return true;
      if (NOT_IN_SIGNATURE.has(text)) return false;
    } else if (text === '[' && depth === 0) index = skipBrackets(tokens, index) - 1;
    else if (text === '(') depth++;
    else if (text === ')') depth--;
    else if (kind !== 'attribute' && !/^(?:[-,:.<>?!&~[\]]*|\d.*)$/.test(text)) return false;
  }
  return false;
}

/** At an operator that begins with `<`, after an operand: whether types and a `>` follow. */
export function beginsGenericArguments(reader: TokenReader): boolean {
  const first = reader.ahead(1);
  if (reader.text !== '<') return false;
  if (!reader.isTouching && (reader.token.gap === '\n' || first.gap !== '' || first.kind !== 'word')) return false;
  let [angles, brackets] = [1, 0];
  for (let distance = 1; distance < MAX_LOOKAHEAD; distance++) {
    const token = reader.ahead(distance);
    const { kind, text } = token;
    if (text === '(' || text === '[') brackets++;
    else if (text === ')' || text === ']') brackets--;
    else if (kind !== 'operator' && !isPartOfType(token, brackets)) return false;
    if (brackets < 0) return false;
    if (kind !== 'operator' || text === '->') continue;
    for (let at = 0; at < text.length; at++) {
      const character = text.charAt(at);
      if (character === '<') angles++;
      else if (character !== '>' && (!'.?!~-&'.includes(character) || text === '&&')) return false;
      if (character !== '>' || --angles > 0) continue;
      return brackets === 0 && !isComparison(token, at, reader.ahead(distance + 1), first.gap !== '');
    }
  }
  throw NOT_PLAIN;
}

function isPartOfType(token: Token, brackets: number): boolean {
  const { kind, text } = token;
  if (kind === 'punctuation') return text === ',' || text === '.' || (text === ':' && brackets > 0) || token === BREAK;
  return kind === 'attribute' || text[0] === '`' || isWordCharacter(text.charCodeAt(0));
}

/** Whether the `>` at this offset of its token has a value to its right. */
function isComparison({ text, gap }: Token, at: number, following: Token, isPadded: boolean): boolean {
  if (at + 1 < text.length) return text[at + 1] === '=';
  if (following.gap === '') return isWordCharacter(following.text.charCodeAt(0));
  return !isPadded && at === 0 && gap === ' ' && following.gap === ' ';
}
