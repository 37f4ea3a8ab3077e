import { complete, type RankedItem, type RankedList } from '../completion/index.js';
import { endOfWord } from '../syntax/characters.js';
import type { CompletionOptions, Range, TextEdit } from './api.js';
import type { FileView, PlaceView } from './sources.js';

export type { RankedItem };

/** How much text on each side of the cursor counts as its surroundings, for ranking. */
const TEXT_BEFORE = 1500;
const TEXT_AFTER = 500;

export interface RequestOptions extends CompletionOptions {
  /** The place is between tokens: a word that ends there is not a typed prefix. */
  readonly atBoundary?: boolean;
}

/** An answer whose items are still shared with other answers. */
export interface Completions extends Omit<RankedList, 'base'> {
  readonly prefix: string;
  /** What is replaced by an item that erases so many characters. */
  readonly rangeOf: (erase: number) => Range;
  /** The text that an item replaces before the prefix. */
  readonly erasedBy: (item: RankedItem) => string;
  /** The edit that inserts an item's `afterBase`. */
  readonly editAfterBase: (text: string) => TextEdit | undefined;
}

export function completionsAt(view: PlaceView, options: RequestOptions = {}): Completions {
  const { sources, document, unit, lookup, offset } = view;
  const cursor = document.cursorAt(offset, { atBoundary: options.atBoundary });
  const { prefix } = cursor;
  const wordStart = offset - prefix.length;
  const textBefore = document.slice(Math.max(0, wordStart - TEXT_BEFORE), wordStart);
  const following = document.slice(offset, offset + TEXT_AFTER);
  const wordRest = options.atBoundary ? 0 : endOfWord(following, 0);
  const { items, isIncomplete, base } = complete({
    lookup,
    file: unit,
    cursor,
    usage: { words: sources.words, textBefore, textAfter: following.slice(wordRest) },
    limit: options.limit,
    indentation: () => indentationOf(textBefore),
    importableModules: () => importableModules(view),
    isCancelled: options.isCancelled,
  });
  if (!cursor.focus.statements.length && !items.length) sources.reportRefusals(view);
  const end = document.positionAt(offset);
  const rangeOf = (erase: number): Range => ({
    start: { line: end.line, character: Math.max(0, end.character - prefix.length - erase) },
    end,
  });
  const erasedBy = ({ erase }: RankedItem): string => (erase ? textBefore.slice(-erase) : '');
  const editAfterBase = (text: string): TextEdit | undefined => {
    const span = base && document.rangeOf(cursor.focus, base);
    const position = span && document.positionAt(span.end);
    return position && { range: { start: position, end: position }, text };
  };
  return { items, isIncomplete, prefix, rangeOf, erasedBy, editAfterBase };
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
