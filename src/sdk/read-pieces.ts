import { type ContainerDeclaration, type Declaration, walk } from '../ast/index.js';
import { lowerTree } from '../lower/index.js';
import { hasErrors, type SwiftParser } from '../syntax/parser.js';
import type { Piece } from './pieces.js';

/** Told of each piece that is left out because it cannot be read. */
export type UnreadableListener = (piece: Piece) => void;

/** The outline declarations of the pieces. */
export function readPieces(
  pieces: readonly Piece[],
  parser: SwiftParser,
  onUnreadable: UnreadableListener,
  container?: ContainerDeclaration,
): Declaration[] {
  return pieces.flatMap((piece): readonly Declaration[] => {
    const declarations = lower(piece.members ? `${piece.text} {}` : piece.text, parser, container);
    const [first] = declarations;
    if (!first || declarations.some(isDamaged)) {
      onUnreadable(piece);
      return [];
    }
    if (!piece.members || !('members' in first)) return declarations;
    return [{ ...first, members: readPieces(piece.members, parser, onUnreadable, first) }];
  });
}

function lower(text: string, parser: SwiftParser, container: ContainerDeclaration | undefined): readonly Declaration[] {
  const source = container ? `${container.kind} Container {\n${text}\n}\n` : `${text}\n`;
  const tree = parser.parse(source);
  try {
    if (hasErrors(tree)) return [];
    const declarations = lowerTree(tree, source, 'outline');
    const [first] = declarations;
    return container && first && 'members' in first ? first.members : declarations;
  } finally {
    tree.delete();
  }
}

function isDamaged(declaration: Declaration): boolean {
  let found = false;
  walk(declaration, ({ kind }) => !(found ||= kind === 'errorType'));
  return found;
}
