/**
 * The trees of the members that are being edited. The next parse of such a member is incremental: its tree is told what
 * changed in the text, and tree-sitter reuses the rest. Trees live in wasm memory, which no collector frees, so all the
 * documents of one parser share a small number of them.
 */
import { Edit, type Point } from 'web-tree-sitter';
import type { Checkpoint, SwiftParser, Tree } from './parser.js';
import { differenceOf } from './text-buffer.js';

export const MAX_KEPT_TREES = 8;

interface Entry {
  readonly owner: KeptTrees;
  /** The offset of its member in the file. */
  start: number;
  readonly text: string;
  readonly tree: Tree;
}

/** The most recently used entry is last. */
const entriesByParser = new WeakMap<SwiftParser, Entry[]>();

/** One document's share of the kept trees. */
export class KeptTrees {
  private readonly entries: Entry[];

  constructor(private readonly parser: SwiftParser) {
    this.entries = entriesByParser.get(parser) ?? [];
    entriesByParser.set(parser, this.entries);
  }

  /** The tree of the member that starts at this offset. It is valid until the next call, and must not be deleted. */
  parse(start: number, text: string, checkpoint?: Checkpoint): Tree {
    const { entries } = this;
    const index = entries.findIndex((entry) => entry.owner === this && entry.start === start);
    const [old] = index < 0 ? [] : entries.splice(index, 1);
    const entry = old?.text === text ? old : { owner: this, start, text, tree: this.reparse(text, old, checkpoint) };
    if (entries.push(entry) > MAX_KEPT_TREES) entries.shift()?.tree.delete();
    return entry.tree;
  }

  /** Follows an edit of the file, which replaced the text from `start` to `end` and moved what follows by `shift`. */
  move(start: number, end: number, shift: number): void {
    this.free((entry) => entry.start > start && entry.start < end);
    for (const entry of this.entries) if (entry.owner === this && entry.start > start) entry.start += shift;
  }

  free(isUnwanted: (entry: { readonly start: number }) => boolean = () => true): void {
    for (let index = this.entries.length - 1; index >= 0; index--) {
      const entry = this.entries[index] as Entry;
      if (entry.owner === this && isUnwanted(entry)) this.entries.splice(index, 1)[0]?.tree.delete();
    }
  }

  private reparse(text: string, old: Entry | undefined, checkpoint: Checkpoint | undefined): Tree {
    if (!old) return this.parser.parse(text, undefined, checkpoint);
    try {
      old.tree.edit(editBetween(old.text, text));
      const tree = this.parser.parse(text, old.tree, checkpoint);
      if (!tree.rootNode.hasError) return tree;
      // Where tree-sitter's own recovery steps in, its result depends on the old tree. Answers must not.
      tree.delete();
      return this.parser.parse(text, undefined, checkpoint);
    } finally {
      old.tree.delete();
    }
  }
}

function editBetween(old: string, text: string): Edit {
  const { start, end, text: inserted } = differenceOf(old, text);
  const startPosition = pointAfter({ row: 0, column: 0 }, old.slice(0, start));
  return new Edit({
    startIndex: start,
    oldEndIndex: end,
    newEndIndex: start + inserted.length,
    startPosition,
    oldEndPosition: pointAfter(startPosition, old.slice(start, end)),
    newEndPosition: pointAfter(startPosition, inserted),
  });
}

function pointAfter({ row, column }: Point, text: string): Point {
  let lineStart = -column;
  for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', lineStart)) {
    row++;
    lineStart = at + 1;
  }
  return { row, column: text.length - lineStart };
}
