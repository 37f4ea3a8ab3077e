import type { Declaration, Span, Statement } from '../ast/index.js';
import { lowerTree, type ErrorListener, type Listeners } from '../lower/index.js';
import type { Evaluator } from '../syntax/conditions.js';
import { KeptTrees } from '../syntax/kept-trees.js';
import { tokensToParse } from '../syntax/member-tokens.js';
import { ParserInput } from '../syntax/parser-input.js';
import type { Checkpoint, SwiftParser, Tree } from '../syntax/parser.js';
import type { Scan } from '../syntax/scanner.js';
import type { Token } from '../syntax/token.js';

/** A piece in full form. */
export interface Lowered {
  /** Where the piece started. The spans are offsets of the file for as long as it does. */
  readonly start: number;
  readonly statements: readonly Statement[];
  /** Of each declaration, with its attributes and its body. */
  readonly ranges: ReadonlyMap<Declaration, Span>;
}

/** Parses and lowers one piece of a document alone. */
export class MemberParser {
  readonly trees: KeptTrees;

  constructor(
    private readonly parser: SwiftParser,
    private readonly evaluate: Evaluator,
  ) {
    this.trees = new KeptTrees(parser);
  }

  /** See `tokensToParse`. */
  tokensOf(scan: Pick<Scan, 'kind' | 'tokens'>, within?: number): readonly Token[] | undefined {
    return tokensToParse(scan, this.evaluate, within);
  }

  /** Nothing for a piece that is past a limit. The `#if` branches around the file's offset `at` count as active. */
  inputOf(scan: Scan, start: number, at?: number): ParserInput | undefined {
    const tokens = this.tokensOf(scan, at === undefined ? undefined : at - start);
    return tokens && new ParserInput(scan.text, tokens, start);
  }

  /** For a member that is being edited or looked at: its tree is kept, and its next parse is incremental. */
  treeOf(input: ParserInput, checkpoint?: Checkpoint): Tree {
    return this.trees.parse(input.base, input.text, checkpoint);
  }

  lowerKept(input: ParserInput, listeners: Listeners): Lowered {
    return lower(this.treeOf(input, listeners.checkpoint), input, listeners);
  }

  lowerOnce(input: ParserInput, onError?: ErrorListener): Lowered {
    const tree = this.parser.parse(input.text);
    try {
      return lower(tree, input, { onError });
    } finally {
      tree.delete();
    }
  }
}

function lower(tree: Tree, input: ParserInput, { onError, checkpoint }: Listeners): Lowered {
  const ranges = new Map<Declaration, Span>();
  const statements = lowerTree(tree, input, 'full', {
    onDeclaration: (declaration, start, end) => ranges.set(declaration, { start, end }),
    onError,
    checkpoint,
  });
  return { start: input.base, statements, ranges };
}
