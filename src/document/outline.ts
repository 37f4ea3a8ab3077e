import type { ContainerDeclaration, Declaration, Outline } from '../ast/index.js';
import type { Branch } from '../syntax/branches.js';
import type { Evaluator } from '../syntax/conditions.js';
import { isBranchActive } from '../syntax/mask.js';
import type { SwiftParser } from '../syntax/parser.js';
import { isSamePlace, type Scan } from '../syntax/scanner.js';
import { OutlineNode, type OutlineEntry } from './outline-tree.js';
import { declares, pieceOf, type Piece, type Pieces, type Scanned } from './pieces.js';
import { isContainer, parseSignatures, skeletonTextOf, withoutMembers } from './signatures.js';

/** How many removed pieces wait to be used again, as they are when an edit is undone before the outline is read. */
const MAX_RETIRED = 64;

const isSameList = <Item>(a: readonly Item[], b: readonly Item[]): boolean =>
  a.length === b.length && a.every((item, index) => item === b[index]);

/** The header of the type that a piece at this depth is in, given the piece before it. */
function parentAfter(before: Piece | undefined, depth: number): Piece | undefined {
  let parent = before?.kind === 'header' ? before : before?.parent;
  while (parent && parent.state.levels.length >= depth) parent = parent.parent;
  return parent;
}

/** Keeps the outline of a file's pieces, and the identity of all in it that edits do not change. */
export class OutlineKeeper {
  private root: OutlineNode;
  /** A piece that declares something came, went or moved since `root` was built. */
  isStale = false;
  private readonly nodes = new WeakMap<Piece, OutlineNode>();
  /** For each type that no edit has touched since its node was built: how many pieces lie inside it. */
  private untouched = new WeakMap<Piece, number>();
  private readonly owners = new WeakMap<Declaration, Piece>();
  /** By skeleton. */
  private readonly retired = new Map<string, Piece>();
  private assumed: readonly Branch[] = [];
  /** The outline of the snapshot that the pieces come from, and the root that stands for it. */
  private readonly stored: { readonly outline: Outline; readonly root: OutlineNode } | undefined;

  constructor(
    private readonly pieces: Pieces,
    private readonly parser: SwiftParser,
    private readonly evaluate: Evaluator,
    stored?: Outline,
  ) {
    this.root = this.build(undefined, stored !== undefined);
    this.stored = stored && { outline: stored, root: this.root };
    if (stored) for (const piece of pieces.all()) this.claim(piece);
  }

  get tree(): OutlineNode {
    if (this.isStale) {
      this.root = this.build(this.root, false);
      this.isStale = false;
      this.retired.clear();
    }
    return this.root;
  }

  outlineOf(root: OutlineNode): Outline {
    return root === this.stored?.root ? this.stored.outline : root.members;
  }

  /** Makes these branches the active ones of their conditions. */
  assume(branches: readonly Branch[]): void {
    const assumed = branches.filter(({ isChosen }) => !isChosen);
    if (assumed.length + this.assumed.length === 0) return;
    if (JSON.stringify(assumed) === JSON.stringify(this.assumed)) return;
    [this.assumed, this.isStale, this.untouched] = [assumed, true, new WeakMap()];
  }

  isActive({ state }: Piece): boolean {
    return state.branches.length === 0 || state.branches.every((branch) => isBranchActive(branch, this.assumed));
  }

  /** The piece that a declaration of the outline is written in, and the declaration's index among the piece's. */
  find(declaration: Declaration): { piece: Piece; index: number } | undefined {
    const piece = this.owners.get(declaration);
    const index = piece && this.pieces.has(piece) ? this.declarationsOf(piece).indexOf(declaration) : -1;
    return piece && index >= 0 ? { piece, index } : undefined;
  }

  /** As the outline has them. A type in an inactive branch has no members. */
  declarationsOf(piece: Piece): readonly Declaration[] {
    if (!declares(piece)) return [];
    const node = piece.kind === 'header' && this.isActive(piece) && this.tree && this.nodes.get(piece);
    if (node) return node.declarations;
    if (!piece.declarations) {
      parseSignatures(this.parser, [this.withSkeleton(piece)]);
      this.claim(piece);
    }
    return piece.kind === 'header' ? (piece.declarations?.map(withoutMembers) ?? []) : (piece.declarations ?? []);
  }

  /** The types around a piece at this depth that follows `before`, outermost first. */
  containersAfter(before: Piece | undefined, depth: number): ContainerDeclaration[] {
    const containers: ContainerDeclaration[] = [];
    // Building the tree brings the pieces' parents up to date.
    void this.tree;
    for (let header = parentAfter(before, depth); header; header = header.parent) {
      containers.unshift(...this.declarationsOf(header).filter(isContainer));
    }
    return containers;
  }

  /** Gives the pieces for new scans. An old piece with the same skeleton is used again, and is not parsed again. */
  replace(old: readonly Scanned[], scans: readonly Scan[], before: Piece | undefined): Piece[] {
    const unused = new Map<string, Piece[]>();
    for (const { piece, scan } of old.toReversed()) {
      const skeleton = declares(piece) && (piece.skeleton ?? skeletonTextOf(scan, this.evaluate));
      if (skeleton && !unused.get(skeleton)?.push(piece)) unused.set(skeleton, [piece]);
    }
    for (const { piece } of old) this.touch(piece);
    const pieces = scans.map((scan) => {
      const skeleton = skeletonTextOf(scan, this.evaluate);
      const known = skeleton ? (unused.get(skeleton)?.pop() ?? this.revive(skeleton)) : undefined;
      const piece = known?.kind === scan.kind ? known : pieceOf(scan, skeleton);
      const parent = parentAfter(before, scan.state.levels.length);
      this.isStale ||= piece === known && (!isSamePlace(piece.state, scan.state) || piece.parent !== parent);
      piece.state = scan.state;
      piece.parent = parent;
      piece.skeleton ??= skeleton;
      this.touch(piece);
      return (before = piece);
    });
    this.isStale ||= !isSameList(old.map(({ piece }) => piece).filter(declares), pieces.filter(declares));
    for (const [skeleton, [piece]] of unused)
      if (piece && this.retired.size < MAX_RETIRED) this.retired.set(skeleton, piece);
    return pieces;
  }

  private touch(piece: Piece): void {
    for (let each: Piece | undefined = piece; each; each = each.parent) this.untouched.delete(each);
  }

  private revive(skeleton: string): Piece | undefined {
    const piece = this.retired.get(skeleton);
    this.retired.delete(skeleton);
    return piece;
  }

  /** Nests the active pieces. A type whose entries are the same as before keeps its node. */
  private build(oldRoot: OutlineNode | undefined, isStored: boolean): OutlineNode {
    const top: OutlineEntry[] = [];
    const open: { readonly header: Piece; readonly index: number; readonly entries: OutlineEntry[] }[] = [];
    const all = this.pieces.all();
    let index = 0;
    const closeTo = (depth: number): void => {
      while (open.length > depth) {
        const { header, entries, index: headerIndex } = open.pop() as (typeof open)[number];
        if (!this.isActive(header)) continue;
        const node = this.nodeFor(this.withSkeleton(header), entries, this.nodes.get(header), isStored);
        this.nodes.set(header, node);
        this.untouched.set(header, index - headerIndex - 1);
        (open.at(-1)?.entries ?? top).push(node);
      }
    };
    for (; index < all.length; index++) {
      const piece = all[index] as Piece;
      closeTo(piece.state.levels.length);
      const innermost = open[open.length - 1];
      piece.parent = innermost?.header;
      const inside = piece.kind === 'header' ? this.untouched.get(piece) : undefined;
      if (inside !== undefined) {
        (innermost?.entries ?? top).push(this.nodes.get(piece) as OutlineNode);
        index += inside;
      } else if (piece.kind === 'header') open.push({ header: piece, index, entries: [] });
      else if (piece.kind === 'declaration' && this.isActive(piece))
        (innermost?.entries ?? top).push(this.withSkeleton(piece));
    }
    closeTo(0);
    return this.nodeFor(undefined, top, oldRoot, false);
  }

  private nodeFor(
    header: Piece | undefined,
    entries: OutlineEntry[],
    old: OutlineNode | undefined,
    isStored: boolean,
  ): OutlineNode {
    if (old && isSameList(old.entries, entries)) return old;
    const stored = isStored ? header?.declarations?.find(isContainer) : undefined;
    return new OutlineNode(this.parser, this.owners, header, entries, stored);
  }

  /** A snapshot has neither declarations nor a skeleton for a piece that was not in its outline. */
  private withSkeleton(piece: Piece): Piece {
    if (!piece.declarations) piece.skeleton ??= skeletonTextOf(this.pieces.scanOf(piece), this.evaluate) ?? '';
    return piece;
  }

  private claim(piece: Piece): void {
    for (const declaration of piece.declarations ?? []) this.owners.set(declaration, piece);
  }
}
