import { complete, type CompletionItem as RankedItem, type CompletionList } from '../completion/index.js';
import type { SourceDocument } from '../lower/index.js';
import type { CompletionOptions, Place, Position, Range } from './api.js';
import { offsetOf } from './places.js';
import type { FileView } from './sources.js';

export type { RankedItem };

/** How much text on each side of the cursor counts as its surroundings, for ranking. */
const TEXT_BEFORE = 1500;
const TEXT_AFTER = 500;

const WORD_REST = /^[\p{L}\p{M}\p{N}_$]*/u;

export interface RequestOptions extends CompletionOptions {
  /** The place is between tokens: a word that ends there is not a typed prefix. */
  readonly atBoundary?: boolean;
}

/** An answer whose items are still shared with other answers. */
export interface Completions extends CompletionList {
  readonly prefix: string;
  /** What an item replaces. Items that erase nothing get the same object. */
  readonly rangeOf: (item: Pick<RankedItem, 'erase' | 'eraseAfter'>) => Range;
  /** The text that an item replaces before the prefix. */
  readonly erasedBy: (item: RankedItem) => string;
}

export function completionsAt(view: FileView, place: Place, options: RequestOptions = {}): Completions {
  const { sources, document, unit, lookup } = view;
  const offset = offsetOf(document, place);
  const cursor = document.cursorAt(offset, { atBoundary: options.atBoundary });
  const { prefix } = cursor;
  const wordStart = offset - prefix.length;
  const textBefore = document.slice(Math.max(0, wordStart - TEXT_BEFORE), wordStart);
  const following = document.slice(offset, offset + TEXT_AFTER);
  const wordRest = options.atBoundary ? 0 : (WORD_REST.exec(following)?.[0].length ?? 0);
  const { items, isIncomplete } = complete({
    lookup,
    file: unit,
    cursor,
    usage: { count: sources.words.count, textBefore, textAfter: following.slice(wordRest) },
    limit: options.limit,
    indentation: indentationOf(textBefore),
    importableModules: () => importableModules(view),
    isCancelled: options.isCancelled,
  });
  const rangeOf = replacedRanges(document, offset, prefix.length, wordRest);
  const erasedBy = ({ erase }: RankedItem): string => (erase ? textBefore.slice(-erase) : '');
  return { items, isIncomplete, prefix, rangeOf, erasedBy };
}

function replacedRanges(document: SourceDocument, offset: number, typed: number, rest: number): Completions['rangeOf'] {
  const { line, character } = document.positionAt(offset);
  const moved = (distance: number): Position => ({ line, character: Math.max(0, character + distance) });
  const usual = { start: moved(-typed), end: moved(0) };
  return ({ erase, eraseAfter }) =>
    erase || eraseAfter ? { start: moved(-typed - erase), end: moved(eraseAfter && rest + eraseAfter) } : usual;
}

function importableModules({ sources, unit }: FileView): string[] {
  const fromSource = sources.graph.importable(unit.module).map(({ name }) => name);
  return [...new Set([...fromSource, ...sources.indexes.names()])];
}

/** The step by which the last opened brace's contents are indented. */
function indentationOf(text: string): string | undefined {
  const steps = [...text.matchAll(/^([ \t]*)\S.*\{(?:\r\n?|\n)+\1(\t| {2,8})\S/gm)];
  return steps.at(-1)?.[2];
}
