/**
 * Finds what the cursor is by parsing its member with a mark in the place of the word, and reading that tree. The tree
 * is the member's kept one, so the parse is incremental.
 */
import { CURSOR, touches, walk } from '../../ast/index.js';
import type { ContainerDeclaration, CursorSite, Node, Statement } from '../../ast/index.js';
import { lowerNodes, readTreeLazily } from '../../lower/index.js';
import { ParserInput } from '../../syntax/parser-input.js';
import type { Checkpoint } from '../../syntax/parser.js';
import type { Scan } from '../../syntax/scanner.js';
import { NOWHERE } from '../../syntax/token.js';
import type { MemberParser } from '../member-parser.js';
import { keywordsThatFollow } from './follows.js';
import { conditionSite, lexicalSite } from './lexical-sites.js';
import { Place } from './place.js';
import { prune, MAX_WHOLE_LENGTH } from './prune.js';
import { separateCursor } from './separate.js';
import { treeForSite } from './shape.js';
import { isPayloadLabel, isShorthandBinding, siteAt } from './site.js';

/** What a piece with a cursor in it says, whatever word is typed there. */
export interface CursorReading {
  readonly site: CursorSite;
  readonly follows?: readonly string[];
  /** The site is `nothing` until a letter is typed. */
  readonly needsPrefix?: boolean;
  readonly statements?: readonly Statement[];
}

const NOTHING: CursorReading = { site: { kind: 'nothing' } };

/** `scan` has the cursor's mark, and starts at `start`. `offset` is that of the mark in the file. */
export function readCursor(
  parser: MemberParser,
  scan: Scan,
  start: number,
  offset: number,
  containers: () => readonly ContainerDeclaration[],
  checkpoint: Checkpoint | undefined,
): CursorReading {
  const mark = offset - start;
  const token = scan.tokens.findLast((each) => each.start !== NOWHERE && each.start <= mark);
  if (!token || token.end <= mark) return NOTHING;
  if (token.kind === 'directive') return { site: conditionSite(token.text.slice(0, mark - token.start)) };
  const balanced = token.text === CURSOR ? parser.tokensOf(scan, mark) : undefined;
  const index = balanced?.findIndex((each) => each.start === mark) ?? -1;
  if (!balanced || index < 0) return NOTHING;
  const lexical = lexicalSite(balanced, index, scan.state.levels.length > 0);
  if (lexical) return { site: lexical };

  const { tokens, precedesValue } = separateCursor(balanced, index);
  const input = new ParserInput(scan.text, tokens, start);
  const root = readTreeLazily(parser.treeOf(input, checkpoint), MAX_WHOLE_LENGTH, { offsets: input, checkpoint });
  const place = new Place(root, offset, input, balanced, index, scan.state.levels.length > 0 ? containers : undefined);
  const found = siteAt(place);
  const site: CursorSite = found.kind === 'code' && precedesValue ? { kind: 'code', precedesValue } : found;
  const follows = keywordsThatFollow(place);
  if (site.kind === 'nothing' && follows.length > 0) return { site: { kind: 'keywords', words: follows }, follows };
  const shaped = treeForSite(site, place);
  if (!shaped) return { site, follows };

  const statements = lowerNodes(prune(shaped, place), input, 'full', { checkpoint });
  if (isShorthandBinding(place)) return { site, needsPrefix: true, statements };
  const isNewName = site.kind === 'code' && bindsCursor(statements, offset) && !isPayloadLabel(place);
  return isNewName ? NOTHING : { site, follows, statements };
}

/** Patterns are parsed as expressions, so only their lowering tells a new name from a value to compare with. */
function bindsCursor(statements: readonly Statement[], offset: number): boolean {
  let isBound = false;
  const visit = (node: Node): boolean => {
    isBound ||= node.kind === 'bindingPattern' && node.name === CURSOR;
    return touches(node, offset);
  };
  for (const statement of statements) walk(statement, visit);
  return isBound;
}
