import { CURSOR } from '../ast/index.js';
import { directiveName } from './branches.js';
import { introducerAt } from './introducers.js';
import { contradicts, findAlignedCloser, judge } from './recovery.js';
import { StatementReader } from './statement-reader.js';
import { closesBlock, endsValue, opensBlock, skipBrackets, type Token, type Tokens } from './token.js';
import { STARTING_KEYWORDS, TYPE_INTRODUCERS } from './words.js';

export interface MemberExtent {
  /** How many tokens it has. */
  readonly count: number;
  readonly kind: 'header' | 'declaration' | 'guard' | 'statement';
  /** The index of the token before which the brace of its block is missing. */
  readonly missingBrace?: number | undefined;
}

/** Finds the end of the member, type header or statement with which the tokens begin. */
export function measureMember(tokens: Tokens, outerIndent: number | undefined): MemberExtent {
  return new MemberScanner(tokens, outerIndent).measure();
}

/** Whether an `#if` holds nothing but attributes, which belong to the declaration after it. */
export function guardsAttributes(tokens: Tokens, index: number): boolean {
  if (directiveName(tokens.at(index)) !== '#if' || tokens.at(index + 1)?.kind !== 'attribute') return false;
  for (let token = tokens.at(++index); directiveName(token) !== '#endif'; token = tokens.at(index)) {
    if (token?.kind !== 'attribute' && token?.kind !== 'directive' && token?.text !== '(') return false;
    index = skipBrackets(tokens, index, MAX_ATTRIBUTE_LENGTH);
  }
  return true;
}

/** In tokens. */
const MAX_ATTRIBUTE_LENGTH = 256;
const MAX_LIST_LOOKAHEAD = 64;

class MemberScanner {
  private readonly reader: StatementReader;
  private readonly indent: number;
  private index = 0;
  private openBraces = 0;
  /** The other brackets that are open outside all braces. */
  private openLists = 0;
  private openDirectives = 0;
  /** Those of them that are outside all braces. No `#if` outlasts the block that it is in. */
  private outerDirectives = 0;
  private isIndented = false;
  /** Up to this index, the braces have been found to be in order. */
  private trustedUntil = 0;
  private missingBrace: number | undefined;

  constructor(
    private readonly tokens: Tokens,
    private readonly outerIndent: number | undefined,
  ) {
    this.reader = new StatementReader(outerIndent !== undefined);
    this.indent = tokens.at(0)?.indent ?? 0;
  }

  measure(): MemberExtent {
    const { tokens, reader } = this;
    for (let token = tokens.at(0); token; token = tokens.at(++this.index)) {
      if (this.index > 0 && this.endsBefore(token)) {
        if (!this.beginsBlock(token)) break;
        this.missingBrace = this.index;
        if (TYPE_INTRODUCERS.has(reader.head ?? ''))
          return { count: this.index, kind: 'header', missingBrace: this.index };
        reader.addBlock(tokens, this.index - 1);
        this.openBraces++;
      }
      if (this.openBraces + this.openLists === 0 && opensBlock(token) && TYPE_INTRODUCERS.has(reader.head ?? '')) {
        return { count: this.index + 1, kind: 'header' };
      }
      this.take(token);
      if (this.openBraces > 0) this.passOverPlainTokens();
    }
    // An `#if` just before the line that ended an unclosed member is that line's.
    while (this.index > 1 && directiveName(tokens.at(this.index - 1)) === '#if') this.index--;
    return {
      count: this.index,
      kind: reader.declares ? 'declaration' : reader.head === 'guard' ? 'guard' : 'statement',
      missingBrace: this.missingBrace,
    };
  }

  /** Whether a line that cannot go on with the member is the first of its block, though no brace opened that. */
  private beginsBlock(token: Token): boolean {
    const { tokens, index, indent, outerIndent, reader } = this;
    const isUnder = token.gap === '\n' && token.indent > indent && token.kind !== 'close';
    if (!isUnder || this.openBraces + this.openLists > 0 || this.missingBrace !== undefined) return false;
    if (reader.needsBlock !== 'maybe') return reader.needsBlock === 'yes';
    // No protocol holds a statement or a constant.
    const isCode =
      token.kind !== 'directive' && token.text !== CURSOR && (introducerAt(tokens, index) ?? 'let') === 'let';
    if (isCode && reader.head !== 'var') return true;
    const closer = findAlignedCloser(tokens, index, indent);
    if (!closer.isFound || outerIndent === undefined) return closer.isFound;
    return outerIndent < indent && findAlignedCloser(tokens, closer.index + 1, outerIndent, true).isFound;
  }

  /** Inside braces, only further braces, directives and lines that are not indented can end the member. */
  private passOverPlainTokens(): void {
    const { tokens, indent } = this;
    let { index } = this;
    for (let token = tokens.at(index + 1); token !== undefined; token = tokens.at(++index + 1)) {
      const { kind } = token;
      if (kind === 'directive' || ((kind === 'open' || kind === 'close') && (token.text === '{' || token.text === '}')))
        break;
      if (token.gap !== '\n') continue;
      if (token.indent <= indent) break;
      this.isIndented = true;
    }
    this.index = index;
  }

  private take(token: Token): void {
    const { tokens, index, openBraces } = this;
    const { kind } = token;
    if (kind === 'directive') {
      const name = directiveName(token);
      this.openDirectives += name === '#if' ? 1 : name === '#endif' ? -1 : 0;
      if (openBraces === 0) this.outerDirectives = this.openDirectives;
      return;
    }
    if (openBraces > 0 && token.gap === '\n' && token.indent > this.indent) this.isIndented = true;
    const isOutermost = openBraces + this.openLists === 0;
    if (kind === 'open' && token.text === '{') {
      if (isOutermost) this.reader.addBlock(tokens, index);
      this.openBraces++;
      return;
    }
    if (isOutermost) this.reader.add(token, tokens.at(index + 1));
    if (kind === 'close' && token.text === '}') this.closeBrace(token);
    else if (kind === 'open' && openBraces === 0) this.openLists++;
    else if (kind === 'close' && openBraces === 0 && this.openLists > 0) this.openLists--;
  }

  private closeBrace(token: Token): void {
    const { indent } = this;
    if (this.openBraces > 0) this.openBraces--;
    if (this.openBraces === 0) this.openDirectives = this.outerDirectives;
    if (this.openBraces > 0 || token.indent <= indent || this.index < this.trustedUntil) return;
    if (this.outerIndent !== undefined && this.outerIndent >= indent) return;
    // The member seems to close on a line inside it. If its own brace follows, this one was too many.
    const { index, isFound } = findAlignedCloser(this.tokens, this.index + 1, indent);
    this.trustedUntil = index;
    if (!isFound) return;
    this.openBraces++;
    this.index = index - 1;
  }

  private endsBefore(token: Token): boolean {
    if (token.kind === 'directive') return this.endsBeforeDirective(token);
    if (this.openBraces > 0) return this.isUnclosedBefore(token);
    if (closesBlock(token)) return true;
    if (this.openLists === 0) {
      const isGuarded = this.openDirectives > 0 && introducerAt(this.tokens, this.index) === undefined;
      return !isGuarded && this.reader.startsNew(token, this.tokens.at(this.index + 1));
    }
    if (token.gap !== '\n' || token.kind === 'close') return false;
    const introducer = introducerAt(this.tokens, this.index);
    if (introducer !== undefined) return token.indent <= this.indent || introducer === 'func';
    const continues = token.kind === 'operator' || token.kind === 'punctuation' || opensBlock(token);
    if (token.indent > this.indent || continues || !endsValue(this.tokens.at(this.index - 1), token)) return false;
    return !this.closesListSoon();
  }

  /** Whether the open list has its closer before the next statement, and so is merely not indented. */
  private closesListSoon(): boolean {
    const limit = this.index + MAX_LIST_LOOKAHEAD;
    for (let index = this.index; index < limit; index = skipBrackets(this.tokens, index, MAX_LIST_LOOKAHEAD)) {
      const token = this.tokens.at(index);
      if (!token || (token.kind === 'keyword' && STARTING_KEYWORDS.has(token.text))) break;
      if (token.kind === 'close') return !closesBlock(token);
    }
    return false;
  }

  private endsBeforeDirective(token: Token): boolean {
    const name = directiveName(token);
    if (name !== '#if' && name !== undefined) {
      if (this.openDirectives > 0) return false;
      if (this.openBraces === 0) return true;
      // It is the member's own, and lacks its `#if`, where the member's brace still follows.
      return token.indent <= this.indent && !findAlignedCloser(this.tokens, this.index + 1, this.indent, true).isFound;
    }
    if (this.openBraces + this.openLists > 0 || this.openDirectives > 0) return false;
    const isPostfix = this.tokens.at(this.index + 1)?.text === '.';
    return !(isPostfix || (this.reader.head === undefined && guardsAttributes(this.tokens, this.index)));
  }

  private isUnclosedBefore(token: Token): boolean {
    if (token.gap !== '\n' || token.indent > this.indent || this.index < this.trustedUntil) return false;
    const block = { indent: this.indent, isIndented: this.isIndented };
    const { openBraces } = this;
    if (!contradicts(this.tokens, this.index, block, openBraces)) return false;
    const verdict = judge(this.tokens, this.index, { block, isType: false, openBraces, outerIndent: this.outerIndent });
    if (verdict === 'closed') this.trustedUntil = Infinity;
    if (verdict !== 'unclosed') return false;
    if (closesBlock(token) && token.indent === this.indent) this.index++;
    return true;
  }
}
