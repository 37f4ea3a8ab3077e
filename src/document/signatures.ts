/**
 * Turns pieces into the declarations of an outline. A piece is parsed from its skeleton, the text without bodies, and
 * only once something asks for its declarations. The members of a type are parsed in one go.
 */
import type { ContainerDeclaration, Declaration } from '../ast/index.js';
import { lowerTree } from '../lower/index.js';
import type { Evaluator } from '../syntax/conditions.js';
import { tokensToParse } from '../syntax/member-tokens.js';
import type { SwiftParser } from '../syntax/parser.js';
import type { Scan } from '../syntax/scanner.js';
import { lastAtMost } from '../syntax/sequence.js';
import { skeletonOf, textOf } from '../syntax/skeleton.js';
import { declares, pieceOf, type Piece } from './pieces.js';

/** No declaration goes on past this, and skeletons are balanced, so each reads as it would alone. */
const SEPARATOR = '\n;';

/** In UTF-16 units: how much is parsed at once. It bounds the wasm memory, which never shrinks. */
const MAX_BATCH_LENGTH = 32768;

export function isContainer(declaration: Declaration | undefined): declaration is ContainerDeclaration {
  return declaration !== undefined && 'members' in declaration;
}

/** It is empty for a piece that declares nothing, and there is none for a piece that is past a limit. */
export function skeletonTextOf(scan: Scan, evaluate: Evaluator): string | undefined {
  if (scan.kind === 'blank') return '';
  const tokens = tokensToParse(scan, evaluate);
  return tokens && (declares(scan) ? textOf(skeletonOf(tokens)) : '');
}

export function unparsedPiece(scan: Scan, evaluate: Evaluator): Piece {
  return pieceOf(scan, skeletonTextOf(scan, evaluate));
}

/** Gives each piece its declarations, unless it has them. `onError` is told of those with a syntax error. */
export function parseSignatures(parser: SwiftParser, pieces: readonly Piece[], onError?: (piece: Piece) => void): void {
  let batch: Piece[] = [];
  let length = 0;
  for (const piece of pieces) {
    if (piece.declarations) continue;
    batch.push(piece);
    length += piece.skeleton?.length ?? 0;
    if (length < MAX_BATCH_LENGTH) continue;
    parseBatch(parser, batch, onError);
    [batch, length] = [[], 0];
  }
  if (batch.length > 0) parseBatch(parser, batch, onError);
}

function parseBatch(parser: SwiftParser, pieces: readonly Piece[], onError?: (piece: Piece) => void): void {
  let text = '';
  const parts = pieces.map((piece) => {
    const start = text.length;
    text += (piece.skeleton ?? '') + SEPARATOR;
    return { piece, start, declarations: [] as Declaration[] };
  });
  const partAt = (offset: number): (typeof parts)[number] =>
    parts[lastAtMost(parts, offset, ({ start }) => start)] as (typeof parts)[number];
  const tree = parser.parse(text);
  try {
    // Tree-sitter's own recovery may reach across the separators.
    if (tree.rootNode.hasError && pieces.length > 1)
      return pieces.forEach((each) => parseBatch(parser, [each], onError));
    const starts = new Map<Declaration, number>();
    const declarations = lowerTree(tree, text, 'outline', {
      onDeclaration: (declaration, start) => starts.set(declaration, start),
      onError: onError && ((_, { start }) => onError(partAt(start).piece)),
    });
    for (const declaration of declarations) partAt(starts.get(declaration) ?? 0).declarations.push(declaration);
  } finally {
    tree.delete();
  }
  for (const { piece, declarations } of parts) {
    piece.declarations =
      piece.kind === 'header' ? declarations.filter(isContainer).slice(-1) : declarations.map(withoutMembers);
  }
}

/** Only a type that has a header piece of its own has members in the outline. */
export function withoutMembers(declaration: Declaration): Declaration {
  return isContainer(declaration) && declaration.members.length > 0 ? { ...declaration, members: [] } : declaration;
}
