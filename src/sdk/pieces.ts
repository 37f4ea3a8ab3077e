import { Lexer } from '../syntax/lexer.js';
import { braceChange, closesBlock, depthChange, opensBlock, type Token } from '../syntax/token.js';

/** The text of one declaration. Each is parsed alone, so that one which cannot be read costs no other. */
export interface Piece {
  /** Without bodies. For a type or extension, only the header. */
  readonly text: string;
  /** Present for a type or extension. */
  readonly members?: readonly Piece[];
  /** Its offset in the interface. */
  readonly start?: number;
}

const CONTAINERS = /^(struct|class|enum|actor|protocol|extension)$/;
const WITH_MEANINGFUL_BRACES = /^(var|let|subscript|precedencegroup)$/;
const OTHER_INTRODUCERS = /^(func|init|deinit|case|typealias|associatedtype|macro|operator|import)$/;
const CONTINUES_AFTER = /^([,:=&]|->|==|where)$/;
const CONTINUES_BEFORE = /^([{:=&]|->|where|async|throws|rethrows)$/;

/** Storage that the compiler makes up, under names that are not Swift. */
const LAZY_STORAGE = '$__lazy_storage_$';

/** Deeper types are left as one piece. */
const MAX_TYPE_DEPTH = 64;

/** Cuts a module interface, with its `#if` already resolved, into declarations. */
export function splitInterface(source: string): Piece[] {
  return new Splitter(source).pieces(0);
}

class Splitter {
  private readonly tokens: readonly Token[];
  private position = 0;

  constructor(source: string) {
    this.tokens = new Lexer(source).all();
  }

  /** The declarations up to the brace that closes their container. */
  pieces(depth: number): Piece[] {
    const pieces: Piece[] = [];
    for (let token = this.peek(); token; token = this.peek()) {
      if (!isSeparator(token)) {
        pieces.push(this.piece(token.start, depth));
        continue;
      }
      this.position++;
      if (closesBlock(token) && depth > 0) break;
    }
    return pieces.filter(({ text }) => !text.includes(LAZY_STORAGE));
  }

  private piece(start: number, depth: number): Piece {
    let text = '';
    let introducer = '';
    for (let token = this.peek(); token && !this.endsBefore(token, introducer); token = this.peek()) {
      if (opensBlock(token) && CONTAINERS.test(introducer) && depth < MAX_TYPE_DEPTH) {
        this.position++;
        return { text: text.trim(), members: this.pieces(depth + 1), start };
      }
      // `class` may turn out to be a modifier.
      if ((introducer === '' || introducer === 'class') && isIntroducer(token.text)) introducer = token.text;
      if (opensBlock(token)) text += this.group(WITH_MEANINGFUL_BRACES.test(introducer) ? 1 : 0, braceChange);
      else text += this.group(Infinity, depthChange);
    }
    return { text: text.trim(), start };
  }

  private endsBefore(token: Token, introducer: string): boolean {
    if (isSeparator(token)) return true;
    if (token.gap !== '\n' || introducer === '') return false;
    const previous = this.tokens[this.position - 1]?.text ?? '';
    return introducer === 'operator' || !(CONTINUES_AFTER.test(previous) || CONTINUES_BEFORE.test(token.text));
  }

  /** The next token, with all that it opens. What lies deeper than `keptDepth` is left out. */
  private group(keptDepth: number, changeOf: (token: Token) => number): string {
    let text = '';
    let depth = 0;
    for (let token = this.peek(); token; token = this.peek()) {
      this.position++;
      const depthAfter = depth + changeOf(token);
      if (Math.min(depth, depthAfter) <= keptDepth) text += token.gap + token.text;
      depth = depthAfter;
      if (depth <= 0) break;
    }
    return text;
  }

  private peek(): Token | undefined {
    return this.tokens[this.position];
  }
}

function isSeparator(token: Token): boolean {
  return closesBlock(token) || token.text === ';';
}

function isIntroducer(word: string): boolean {
  return CONTAINERS.test(word) || WITH_MEANINGFUL_BRACES.test(word) || OTHER_INTRODUCERS.test(word);
}
