import { Language, type Node, Parser } from 'web-tree-sitter';
import type { ParserOptions } from '../../syntax/parser.js';
import { startRuntimeOnce } from '../../syntax/runtime.js';
import { MAX_DECLARATION_TOKENS, MAX_NESTING } from '../limits.js';
import type { Lexeme } from './lexemes.js';

/** A named node of a tree, as plain data. It covers the lexemes from `first` to `last`. */
export interface SyntaxNode {
  readonly type: string;
  readonly first: number;
  readonly last: number;
  readonly children: readonly SyntaxNode[];
}

/** Text around a declaration that tells the grammar what kind it is. */
export type Frame = readonly [before: string, after: string];

const KEYWORDS = new Set(['struct', 'union', 'enum', '@interface', '@protocol', '@class']);

/** Trees are forgotten when there are this many. A whole SDK has fewer shapes. */
const MAX_SHAPES = 50_000;

/**
 * Parses one declaration at a time, by its shape: every name is spelled `x`. That keeps names from colliding with the
 * grammar's many keywords (`id`, `in`, `ios`), and lets declarations share trees. The 50,000 that UIKit includes have 1,400 shapes.
 */
export class HeaderParser {
  private readonly trees = new Map<string, SyntaxNode | undefined>();

  constructor(private readonly parser: Parser) {}

  /** The first node inside the translation unit, or undefined when the declaration has an error. */
  parse(lexemes: readonly Lexeme[], [before, after]: Frame): SyntaxNode | undefined {
    if (lexemes.length > MAX_DECLARATION_TOKENS) return undefined;
    const symbols = lexemes.map(symbolOf);
    const shape = `${before}${symbols.join(' ')}${after}`;
    if (this.trees.has(shape)) return this.trees.get(shape);
    if (this.trees.size >= MAX_SHAPES) this.trees.clear();
    const tree = isShallow(symbols) ? this.parser.parse(shape) : null;
    const root = tree?.rootNode;
    const node = root && !root.hasError && root.namedChildCount === 1 ? root.firstNamedChild : null;
    const result = node ? toPlain(node, lexemeIndexes(symbols, before.length)) : undefined;
    tree?.delete();
    this.trees.set(shape, result);
    return result;
  }
}

/** `grammar` is `tree-sitter-objc.wasm`. */
export async function loadHeaderParser({ grammar, runtime }: ParserOptions): Promise<HeaderParser> {
  await startRuntimeOnce(runtime);
  return new HeaderParser(new Parser().setLanguage(await Language.load(grammar)));
}

function symbolOf({ kind, text }: Lexeme): string {
  if (kind === 'punctuator') return text === '{' ? '{}' : text === '[' ? '[]' : text;
  return kind !== 'word' ? '0' : KEYWORDS.has(text) ? text : 'x';
}

/** Whether the tree will be flat enough for recursion. Each of these symbols can add a level. */
function isShallow(symbols: readonly string[]): boolean {
  const outer: number[] = [];
  let depth = 0;
  return symbols.every((symbol) => {
    if (symbol === '(' || symbol === '<') outer.push(++depth);
    else if (symbol === ')' || symbol === '>') depth = outer.pop() ?? depth;
    else if (symbol === ',' || symbol === ':') depth = outer.at(-1) ?? 0;
    else if (symbol !== 'x') depth++;
    return depth <= MAX_NESTING;
  });
}

/** For each offset in the shape, the position of the lexeme there. */
function lexemeIndexes(symbols: readonly string[], start: number): number[] {
  const indexes = new Array<number>(start).fill(0);
  symbols.forEach(({ length }, index) => {
    for (let count = 0; count <= length; count++) indexes.push(index);
  });
  return indexes;
}

function toPlain(node: Node, indexes: readonly number[]): SyntaxNode {
  const last = indexes.at(-1) ?? 0;
  return {
    type: node.type,
    first: indexes[node.startIndex] ?? last,
    last: indexes[node.endIndex - 1] ?? last,
    children: node.namedChildren.map((child) => toPlain(child, indexes)),
  };
}
