import { CURSOR, type Span } from '../ast/index.js';
import {
  CARRIAGE_RETURN,
  classOf,
  DIGIT,
  endOfLine,
  endOfMatch,
  endOfWord,
  indentAt,
  LETTER,
  LINE_FEED,
  OPERATOR,
  SPACE,
  TAB_WIDTH,
} from './characters.js';
import * as extents from './extents.js';
import { readString } from './strings.js';
import type { Gap, Token, Tokens } from './token.js';
import type { UnchangedLines } from './unchanged-lines.js';
import { ACCESS_MODIFIERS, isKeyword } from './words.js';

/** Stands in the text where `LexerStart.cursor` says. It joins no word and no operator. The grammar knows it too. */
export const CURSOR_MARK = '\x01';

export interface LexerStart {
  readonly gap: Gap;
  readonly indent: number;
  /** The offset of a `CURSOR_MARK`, which is read as the word `CURSOR` unless it is in a comment or a literal. */
  readonly cursor?: number | undefined;
  /** Where the line of the cursor starts. */
  readonly cursorLine?: number | undefined;
  readonly unchanged?: UnchangedLines | undefined;
}

/** A syntax error that leaves no trace in the tokens. */
export interface LexicalError extends Span {
  readonly message: string;
}

/** How far past its end the text may decide what an ordinary token is. */
const PEEK = 20;

const [TAB, BLANK, SLASH, DELETE] = [9, 32, 47, 127];

/** A `#!` line or a merge-conflict marker. */
const IGNORED_LINE = /#!|(?:<{7}|>{7}|\|{7})(?=\s|$)|={7}(?=[\r\n]|$)/y;
const DETAILED_MODIFIER = new RegExp(
  `(?:${[...ACCESS_MODIFIERS].join('|')}) ?\\(set\\)|unowned ?\\((?:un)?safe\\)`,
  'y',
);
const END_OF_CASE = /^ ?(?:[,;=}\r\n]|\/\/|$)/;
const HASHES = /#*/y;
const BACKTICKED = /`[^`\s][^`\r\n]{0,900}`/y;
const PLACEHOLDER = /<#[^\r\n]{0,900}?#>/y;
const MESSAGE = /[ \t]*\((?:[ \t]*#*"[^\r\n]{0,900}?"#*[ \t]*\)|[^\r\n]*)/y;

/** Reads tokens on demand. It never looks behind its start, so a member is read alike alone and in its file. */
export class Lexer implements Tokens {
  readonly tokens: Token[] = [];
  readonly errors: LexicalError[] = [];
  position = 0;
  gap: Gap;
  indent: number;
  /** How many strings are open around the position, and how often one was read again after a wrong guess. */
  stringDepth = 0;
  rewinds = 0;
  private furthest = 0;
  private readonly cursor: number;
  private readonly cursorLine: number;
  /** The tokens of later lines that an edit has left alone, and where they begin. */
  private readonly known: readonly Token[];
  private readonly knownFrom: number;

  constructor(
    readonly text: string,
    start: LexerStart = { gap: '\n', indent: 0 },
  ) {
    this.gap = start.gap;
    this.indent = start.indent || indentAt(text, 0);
    this.cursor = start.cursor ?? -1;
    this.cursorLine = start.cursorLine ?? 0;
    this.known = start.unchanged?.after ?? [];
    this.knownFrom = this.known[0]?.start ?? -1;
    if (start.unchanged) this.adopt(start.unchanged.before);
  }

  /** No text from here on has had a say in the tokens so far. */
  get reach(): number {
    return Math.max(this.furthest, this.position) + PEEK;
  }

  at(index: number): Token | undefined {
    const { tokens } = this;
    while (index >= tokens.length) {
      if (!this.skipTrivia()) return undefined;
      if (this.position !== this.knownFrom || !this.resumes()) this.readToken();
    }
    return tokens[index];
  }

  all(): Token[] {
    while (this.skipTrivia()) this.readToken();
    return this.tokens;
  }

  /** Takes the known lines, if their first token has the same line start before it as it had. */
  private resumes(): boolean {
    return this.gap === '\n' && this.indent === this.known[0]?.indent && this.adopt(this.known);
  }

  /** Goes on after these tokens, unless there are none or the text ends before they do. */
  private adopt(lines: readonly Token[]): boolean {
    const last = lines.at(-1);
    if (!last || last.end > this.text.length) return false;
    for (let index = 0; index < lines.length; index++) this.tokens.push(lines[index] as Token);
    this.position = last.end;
    this.gap = '';
    this.indent = last.indent;
    return true;
  }

  lookedAt(offset: number): void {
    this.furthest = Math.max(this.furthest, offset);
  }

  /** The opener from the position to `end` has no closer up to `searchedTo`. */
  private reportUnclosed(end: number, searchedTo: number): void {
    const { text, position: start } = this;
    this.lookedAt(searchedTo);
    this.errors.push({ start, end, message: `\`${text.slice(start, end)}\` is not closed` });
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
    for (let at = this.position; at < text.length; at = this.position) {
      const code = text.charCodeAt(at);
      if (code > BLANK && code < DELETE && code !== SLASH && this.indent > 0) return true;
      if (code === BLANK) this.position = at + 1;
      else if (code === LINE_FEED || code === CARRIAGE_RETURN) {
        if (staysInLine) return false;
        this.startLine(at + 1);
      } else if (code === SLASH && text[at + 1] === '*') this.skipBlockComment();
      else if (code === SLASH && text[at + 1] === '/') this.position = endOfLine(text, at);
      else if ((code < BLANK || code >= DELETE) && classOf(code) === SPACE && at !== this.cursor)
        this.position = at + 1;
      else if (this.gap !== '\n' || this.indent > 0 || endOfMatch(IGNORED_LINE, text, at) === at) return true;
      else this.skipIgnoredLine();
      if (this.gap === '') this.gap = ' ';
    }
    return false;
  }

  /** Passes over a line's indentation while measuring it. */
  private startLine(at: number): void {
    const { text } = this;
    let width = 0;
    for (const { length } = text; at < length; at++) {
      const code = text.charCodeAt(at);
      if (code === BLANK) width++;
      else if (code === TAB) width += TAB_WIDTH;
      else break;
    }
    this.gap = '\n';
    this.indent = width;
    this.position = at;
  }

  private skipIgnoredLine(): void {
    const { text, position: start } = this;
    this.position = endOfLine(text, start);
    if (text[start] !== '#')
      this.errors.push({ start, end: this.position, message: 'A merge conflict is not resolved' });
  }

  private skipBlockComment(): void {
    const { text, position } = this;
    const end = extents.endOfBlockComment(text, position);
    if (end === undefined) this.reportUnclosed(position + 2, text.length);
    this.position = end ?? extents.endOfUnclosed(text, position, this.indent);
    if (/[\r\n]/.test(text.slice(position, this.position))) this.gap = '\n';
  }

  readToken(): void {
    const { text, position: at } = this;
    if (at === this.cursor) return this.push('word', at + 1, CURSOR);
    const found = classOf(text.charCodeAt(at));
    if (found === LETTER) return this.readWord();
    if (found === OPERATOR) return this.readOperator();
    if (found === DIGIT)
      return this.push('literal', this.followsDot() ? endOfWord(text, at) : extents.endOfNumber(text, at));
    const character = text.charAt(at);
    switch (character) {
      case '(':
      case '[':
      case '{':
        return this.push('open', at + 1, character);
      case ')':
      case ']':
      case '}':
        return this.push('close', at + 1, character);
      case '"':
        return readString(this, 0);
      case '#':
        return this.readPound();
      case '@':
        return this.push('attribute', endOfWord(text, at + 1));
      case '`':
        return this.readInline('word', endOfMatch(BACKTICKED, text, at), 'punctuation', at + 1);
      case '.':
        return this.beginsDotOperator() ? this.readOperator() : this.push('punctuation', at + 1, character);
      case ':':
        return this.gap === '' && this.selectsModule(at)
          ? this.push('punctuation', at + 2, '.')
          : this.push('punctuation', at + 1, character);
      default:
        return this.push('punctuation', at + 1, character);
    }
  }

  /** `Module::name` is read as `Module.name`, and `value.Module::name` as `value.name`. */
  private selectsModule(at: number): boolean {
    const { text } = this;
    if (text[at + 1] !== ':') return false;
    return at + 2 === this.cursor || text[at + 2] === '`' || classOf(text.charCodeAt(at + 2)) === LETTER;
  }

  /** As `...` and `.<` do. A dot that touches a value is rather a member's, unless an operand touches it too. */
  private beginsDotOperator(): boolean {
    const { text, position: at } = this;
    if (text[at + 1] === '.') return true;
    const end = extents.endOfOperator(text, at);
    if (end === at + 1) return false;
    const last = this.tokens.at(-1);
    if (this.gap !== '' || last?.kind === 'open') return true;
    // `\.?` and `\Box.!` are steps of a key path.
    return !/^[?!]+(?:\.|$)/.test(text.slice(at + 1, end)) && endOfWord(text, end) > end;
  }

  private followsDot(): boolean {
    return this.gap === '' && this.tokens.at(-1)?.text === '.';
  }

  /** `await` is a keyword only in expressions, so an enum may have a case of that name. */
  private isCaseName(word: string, end: number): boolean {
    if (word !== 'await') return false;
    const before = this.tokens.at(-1)?.text;
    return (before === 'case' || before === ',') && END_OF_CASE.test(this.text.slice(end, end + 3));
  }

  private readWord(): void {
    const { text, position } = this;
    const end = endOfWord(text, position);
    const word = text.slice(position, end);
    const next = end < text.length ? text[end] : '';
    if (next === ':' && text[position - 1] === '.' && this.selectsModule(end) && this.followsDot()) {
      this.position = end + 2;
      return this.readToken();
    }
    const isReserved =
      isKeyword(word) && !this.followsDot() && (next !== ':' || word === 'default') && !this.isCaseName(word, end);
    const paren = next === ' ' ? end + 1 : end;
    const hasDetail =
      paren < text.length && text[paren] === '(' && endOfMatch(DETAILED_MODIFIER, text, position) > position;
    this.push(isReserved || (hasDetail && ACCESS_MODIFIERS.has(word)) ? 'keyword' : 'word', end, word);
    // `private (set)` reads as `private(set)`.
    if (hasDetail) this.position = paren;
  }

  private readOperator(): void {
    const { text, position: at } = this;
    const end = extents.endOfOperator(text, at);
    if (text[at] === '<' && text[at + 1] === '#')
      this.readInline('literal', endOfMatch(PLACEHOLDER, text, at), 'operator', end);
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
    this.reportUnclosed(slash + 1, text.slice(slash + 1, lineEnd).trim() === '' ? text.length : lineEnd);
    this.push('literal', lineEnd, '#/./#');
  }
}
