/**
 * Reads well-formed, everyday Swift straight from its tokens, several times faster than a tree is parsed and lowered.
 * It knows no recovery: at anything else it gives up, and the parser takes over. Where both answer without an error, they
 * must say the same, spans included.
 */
import type { Declaration, Statement } from '../../ast/index.js';
import type { Token } from '../../syntax/token.js';
import type { DeclarationListener } from '../lower.js';
import { readDeclarations } from './declarations.js';
import { readStatements } from './statements.js';
import { NOT_PLAIN, TokenReader } from './token-reader.js';

/** Nothing when the skeleton is not plain. */
export function plainOutline(skeleton: readonly Token[]): Declaration[] | undefined {
  return readWhole(new TokenReader(skeleton, false), readDeclarations);
}

/** The full form. Nothing when the tokens are not plain. */
export function plainCode(tokens: readonly Token[], onDeclaration?: DeclarationListener): Statement[] | undefined {
  return readWhole(new TokenReader(tokens, true, onDeclaration), readStatements);
}

function readWhole<Result>(reader: TokenReader, read: (reader: TokenReader) => Result): Result | undefined {
  try {
    const result = read(reader);
    return reader.isAtEnd ? result : undefined;
  } catch (error) {
    if (error === NOT_PLAIN) return undefined;
    throw error;
  }
}
