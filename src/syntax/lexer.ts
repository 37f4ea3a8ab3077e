import { CURSOR } from '../ast/index.js';
import * as characters from './characters.js';
import * as extents from './extents.js';
import { readString } from './strings.js';
import type { Gap, Token, Tokens } from './token.js';
import { ACCESS_MODIFIERS, KEYWORDS } from './words.js';

const { endOfLine, endOfMatch, endOfWord, isDigit, isLineBreak, isWordCharacter } = characters;

/** Stands in the text where `LexerStart.cursor` says. It joins no word and no operator. */
export const CURSOR_MARK = '\0';

export interface LexerStart {
  readonly gap: Gap;
  readonly indent: number;
  /** The offset of a `CURSOR_MARK`, which is read as the word `CURSOR` unless it is in a comment or a literal. */
  readonly cursor?: number | undefined;
  /** Where the line of the cursor starts. */
  readonly cursorLine?: number | undefined;
}

/** How far past its end the text may decide what an ordinary token is. */
const PEEK = 20;

const CONFLICT_MARKER = /(?:<{7}|>{7}|\|{7})(?=\s|$)|={7}(?=[\r\n]|$)/y;
const HASHES = /#*/y;
const BACKTICKED = /`[^`\s][^`\r\n]{0,900}`/y;
const PLACEHOLDER = /<#[^\r\n]{0,900}?#>/y;
const MESSAGE = /[ \t]*\((?:[ \t]*#*"[^\r\n]{0,900}?"#*[ \t]*\)|[^\r\n]*)/y;

/** Reads tokens on demand. It never looks behind its start, so a member is read alike alone and in its file. */
export class Lexer implements Tokens {
  readonly tokens: Token[] = [];
  position = 0;
  gap: Gap;
  indent: number;
  /** How many strings are open around the position, and how often one was read again after a wrong guess. */
  stringDepth = 0;
  rewinds = 0;
  private furthest = 0;
  private readonly cursor: number;
  private readonly cursorLine: number;

  constructor(
    readonly text: string,
    start: LexerStart = { gap: '\n', indent: 0 },
  ) {
    this.gap = start.gap;
    this.indent = start.indent || characters.indentAt(text, 0);
    this.cursor = start.cursor ?? -1;
    this.cursorLine = start.cursorLine ?? 0;
  }

  /** No text from here on has had a say in the tokens so far. */
  get reach(): number {
    return Math.max(this.furthest, this.position) + PEEK;
  }

  at(index: number): Token | undefined {
    while (index >= this.tokens.length && this.skipTrivia()) this.readToken();
    return this.tokens[index];
  }

  all(): Token[] {
    while (this.skipTrivia()) this.readToken();
    return this.tokens;
  }

  lookedAt(offset: number): void {
    this.furthest = Math.max(this.furthest, offset);
  }

  push(kind: Token['kind'], end: number, text = this.text.slice(this.position, end)): void {
    const { position: start, gap, indent } = this;
    const precedesCursor = start >= this.cursorLine && start <= this.cursor;
    this.tokens.push({ kind, text, start, end, gap, indent, precedesCursor });
    this.position = end;
    this.gap = '';
  }

  /** Returns whether a token follows, on this line if `staysInLine`. */
  skipTrivia(staysInLine = false): boolean {
    const { text } = this;
    while (this.position < text.length) {
      const at = this.position;
      const code = text.charCodeAt(at);
      if (code === 32) this.position++;
      else if (isLineBreak(code)) {
        if (staysInLine) return false;
        this.gap = '\n';
        this.indent = characters.indentAt(text, ++this.position);
      } else if (characters.isSpace(code) && at !== this.cursor) this.position++;
      else if (code === 47 && text[at + 1] === '*') this.skipBlockComment();
      else if ((code === 47 && text[at + 1] === '/') || this.isIgnoredLine(code)) this.position = endOfLine(text, at);
      else return true;
      this.gap ||= ' ';
    }
    return false;
  }

  /** A `#!` line or a merge-conflict marker. */
  private isIgnoredLine(code: number): boolean {
    if (this.indent > 0 || this.gap !== '\n' || isWordCharacter(code)) return false;
    const { text, position } = this;
    return text.startsWith('#!', position) || endOfMatch(CONFLICT_MARKER, text, position) > position;
  }

  private skipBlockComment(): void {
    const { text, position } = this;
    const end = extents.endOfBlockComment(text, position);
    if (end === undefined) this.lookedAt(text.length);
    this.position = end ?? extents.endOfUnclosed(text, position, this.indent);
    if (/[\r\n]/.test(text.slice(position, this.position))) this.gap = '\n';
  }

  readToken(): void {
    const { text, position: at } = this;
    const code = text.charCodeAt(at);
    if (at === this.cursor) return this.push('word', at + 1, CURSOR);
    if (isDigit(code))
      return this.push('literal', this.followsDot() ? endOfWord(text, at) : extents.endOfNumber(text, at));
    if (isWordCharacter(code)) return this.readWord();
    switch (text[at]) {
      case '(':
      case '[':
      case '{':
        return this.push('open', at + 1);
      case ')':
      case ']':
      case '}':
        return this.push('close', at + 1);
      case '"':
        return readString(this, 0);
      case '#':
        return this.readPound();
      case '@':
        return this.push('attribute', endOfWord(text, at + 1));
      case '`':
        return this.readInline('word', endOfMatch(BACKTICKED, text, at), 'punctuation', at + 1);
      case '.':
        return text[at + 1] === '.' ? this.readOperator() : this.push('punctuation', at + 1);
      default:
        return characters.isOperatorCharacter(code) ? this.readOperator() : this.push('punctuation', at + 1);
    }
  }

  private followsDot(): boolean {
    return this.gap === '' && this.tokens.at(-1)?.text === '.';
  }

  private readWord(): void {
    const end = endOfWord(this.text, this.position);
    const word = this.text.slice(this.position, end);
    const isKeyword = KEYWORDS.has(word) && !this.followsDot() && (this.text[end] !== ':' || word === 'default');
    const isSetterAccess = this.text.startsWith('(set)', end) && ACCESS_MODIFIERS.has(word);
    this.push(isKeyword || isSetterAccess ? 'keyword' : 'word', end, word);
  }

  private readOperator(): void {
    const { text, position: at } = this;
    const end = extents.endOfOperator(text, at);
    if (text.startsWith('<#', at)) this.readInline('literal', endOfMatch(PLACEHOLDER, text, at), 'operator', end);
    else if (text[at] === '/' && this.expectsValue()) {
      this.readInline('literal', extents.endOfBareRegex(text, at) ?? at, 'operator', end);
    } else this.push('operator', end);
  }

  /** A form that ends on its line, or else the token that its first characters are. */
  private readInline(kind: Token['kind'], end: number, otherKind: Token['kind'], otherEnd: number): void {
    if (end > this.position) return this.push(kind, end);
    const window = this.text.slice(this.position, this.position + extents.MAX_INLINE_LENGTH);
    this.lookedAt(this.position + endOfLine(window, 0));
    this.push(otherKind, otherEnd);
  }

  private expectsValue(): boolean {
    const last = this.tokens.at(-1);
    if (!last || this.gap === '\n') return true;
    if (last.kind === 'keyword') return last.text !== 'func' && last.text !== 'operator';
    return last.kind === 'open' || last.kind === 'punctuation' || (last.kind === 'operator' && last.gap !== '');
  }

  private readPound(): void {
    const { text, position: at } = this;
    const afterHashes = endOfMatch(HASHES, text, at);
    if (text[afterHashes] === '"') return readString(this, afterHashes - at);
    if (text[afterHashes] === '/') return this.readExtendedRegex(afterHashes);
    const end = endOfWord(text, afterHashes);
    switch (text.slice(at, end)) {
      case '#if':
      case '#elseif': {
        const conditionEnd = extents.endOfCondition(text, end);
        this.lookedAt(extents.endOfBlank(text, conditionEnd));
        return this.push('directive', conditionEnd);
      }
      case '#else':
      case '#endif':
        return this.push('directive', end);
      case '#warning':
      case '#error':
      case '#sourceLocation':
        return this.readMessage(end);
      default:
        return this.push(end > afterHashes ? 'word' : 'punctuation', end);
    }
  }

  /** The arguments are on one line, unless they are a multi-line string. */
  private readMessage(afterName: number): void {
    const { text } = this;
    this.lookedAt(endOfLine(text, afterName));
    let end = endOfMatch(MESSAGE, text, afterName);
    if (/\(\s*(?:""")?\s*$/.test(text.slice(afterName, end))) {
      const rest = text.slice(end, end + extents.MAX_INLINE_LENGTH);
      this.lookedAt(end + extents.MAX_INLINE_LENGTH);
      end += /^[^{}]*?"\s*\)/.exec(rest)?.[0].length ?? 0;
    }
    this.push('directive', end);
  }

  private readExtendedRegex(slash: number): void {
    const { text } = this;
    const closer = `/${text.slice(this.position, slash)}`;
    const found = text.indexOf(closer, slash + 1);
    const lineEnd = endOfLine(found < 0 ? text : text.slice(0, found), slash);
    if (found >= 0 && (lineEnd === found || text.slice(slash + 1, lineEnd).trim() === '')) {
      return this.push('literal', found + closer.length);
    }
    if (text.slice(slash + 1, lineEnd).trim() === '') this.lookedAt(text.length);
    this.push('literal', lineEnd, '#/./#');
  }
}
