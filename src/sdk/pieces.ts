import { type Token, tokenize } from './tokens.js';

/** The text of one declaration. Each is parsed alone, so that one which cannot be read costs no other. */
export interface Piece {
  /** Without bodies. For a type or extension, only the header. */
  readonly text: string;
  /** Present for a type or extension. */
  readonly members?: readonly Piece[];
  readonly line?: number;
}

const CONTAINERS = /^(struct|class|enum|actor|protocol|extension)$/;
const WITH_ACCESSORS = /^(var|let|subscript)$/;
const OTHER_INTRODUCERS = /^(func|init|deinit|case|typealias|associatedtype|macro|operator|precedencegroup|import)$/;
const CONTINUES_AFTER = /^([,:=&]|->|==|where)$/;
const CONTINUES_BEFORE = /^([{:=&]|->|where|async|throws|rethrows)$/;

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
    this.tokens = tokenize(source);
  }

  /** The declarations up to the brace that closes their container. */
  pieces(depth: number): Piece[] {
    const pieces: Piece[] = [];
    for (let token = this.peek(); token; token = this.peek()) {
      if (token.text !== '}' && token.text !== ';') {
        pieces.push(this.piece(token.line, depth));
        continue;
      }
      this.position++;
      if (token.text === '}' && depth > 0) break;
    }
    return pieces;
  }

  private piece(line: number, depth: number): Piece {
    let text = '';
    let introducer = '';
    for (let token = this.peek(); token && !this.endsBefore(token, introducer); token = this.peek()) {
      if (token.text === '{' && CONTAINERS.test(introducer) && depth < MAX_TYPE_DEPTH) {
        this.position++;
        return { text: text.trim(), members: this.pieces(depth + 1), line };
      }
      // `class` may turn out to be a modifier.
      if ((introducer === '' || introducer === 'class') && isIntroducer(token.text)) introducer = token.text;
      if (token.text === '{')
        text += this.group(WITH_ACCESSORS.test(introducer) || introducer === 'precedencegroup' ? 1 : 0);
      else if (token.text === '(') text += this.group(Infinity);
      else text += this.take();
    }
    return { text: text.trim(), line };
  }

  private endsBefore(token: Token, introducer: string): boolean {
    if (token.text === '}' || token.text === ';') return true;
    if (token.gap !== '\n' || introducer === '') return false;
    const previous = this.tokens[this.position - 1]?.text ?? '';
    return introducer === 'operator' || !(CONTINUES_AFTER.test(previous) || CONTINUES_BEFORE.test(token.text));
  }

  /** A bracketed run of text, in which what lies inside more than `keptDepth` braces is left out. */
  private group(keptDepth: number): string {
    const [opener, closer] = this.peek()?.text === '{' ? ['{', '}'] : ['(', ')'];
    let text = '';
    let depth = 0;
    for (let token = this.peek(); token; token = this.peek()) {
      if (token.text === closer) depth--;
      const written = this.take();
      if (depth <= keptDepth) text += written;
      if (token.text === opener) depth++;
      if (depth === 0) break;
    }
    return text;
  }

  private peek(): Token | undefined {
    return this.tokens[this.position];
  }

  private take(): string {
    const token = this.tokens[this.position++];
    return token ? token.gap + token.text : '';
  }
}

function isIntroducer(word: string): boolean {
  return CONTAINERS.test(word) || WITH_ACCESSORS.test(word) || OTHER_INTRODUCERS.test(word);
}
