import { complete, type RankedItem, type RankedList } from '../completion/index.js';
import { endOfWord } from '../syntax/characters.js';
import type { CompletionOptions, Range, TextEdit } from './api.js';
import { importEdit } from './import-edit.js';
import type { FileView, PlaceView } from './sources.js';

export type { RankedItem };

/** How much text on each side of the cursor counts as its surroundings, for ranking. */
const TEXT_BEFORE = 32_000;
const TEXT_AFTER = 16_000;
/** The file's style of indentation is read from this much text before the cursor. */
const INDENTATION_SAMPLE = 1500;

export interface RequestOptions extends CompletionOptions {
  /** The place is between tokens: a word that ends there is not a typed prefix. */
  readonly atBoundary?: boolean;
}

/** An answer whose items are still shared with other answers. */
export interface Completions extends Pick<RankedList, 'isIncomplete'> {
  readonly items: readonly RankedItem[];
  readonly prefix: string;
  readonly suffix: string;
  /** The indentation of the cursor's line. */
  readonly margin: string;
  /** The typed prefix and so many characters before it. */
  readonly rangeOf: (erase: number) => Range;
  /** The text that an item replaces before the prefix. */
  readonly erasedBy: (item: RankedItem) => string;
  /** The edit that an item needs apart from the cursor: a `?` on an earlier line, or an import. */
  readonly additionalEditOf: (item: RankedItem) => TextEdit | undefined;
}

export function completionsAt(view: PlaceView, options: RequestOptions = {}): Completions {
  return view.lookup.tracker.cancellable(options.isCancelled, () => answer(view, options)) ?? cancelled(view);
}

function cancelled({ document, offset }: PlaceView): Completions {
  const end = document.positionAt(offset);
  return {
    items: [],
    isIncomplete: true,
    prefix: '',
    suffix: '',
    margin: '',
    rangeOf: () => ({ start: end, end }),
    erasedBy: () => '',
    additionalEditOf: () => undefined,
  };
}

function answer(view: PlaceView, options: RequestOptions): Completions {
  const { sources, document, unit, lookup, offset } = view;
  const checkpoint = lookup.tracker.checkCancellation;
  const cursor = document.cursorAt(offset, { atBoundary: options.atBoundary, checkpoint });
  const { prefix } = cursor;
  const wordStart = offset - prefix.length;
  const textBefore = document.slice(Math.max(0, wordStart - TEXT_BEFORE), wordStart);
  const following = document.slice(offset, offset + TEXT_AFTER);
  const wordRest = options.atBoundary ? 0 : endOfWord(following, 0);
  const request = {
    lookup,
    file: unit,
    cursor,
    usage: { words: sources.words, textBefore, textAfter: following.slice(wordRest) },
    limit: options.limit,
    indentation: () => indentationOf(textBefore.slice(-INDENTATION_SAMPLE)),
    importableModules: () => importableModules(view),
    indexedModules: () => view.graph.indexes.readyNames(),
  };
  const { items, isIncomplete, base } = complete(request);
  if (!cursor.focus.statements.length && !items.length) sources.reportRefusals(view);
  const end = document.positionAt(offset);
  const rangeOf = (erase: number): Range => ({
    start: { line: end.line, character: Math.max(0, end.character - prefix.length - erase) },
    end,
  });
  const erasedBy = ({ erase }: RankedItem): string => (erase ? textBefore.slice(-erase) : '');
  const additionalEditOf = ({ afterBase, importedModule }: RankedItem): TextEdit | undefined => {
    if (importedModule) return importEdit(view, importedModule);
    if (!afterBase || !base) return undefined;
    const position = document.positionAt(document.rangeOf(cursor.focus, base).end);
    return { range: { start: position, end: position }, text: afterBase };
  };
  // Before a word that is not a member's name, the user is adding something, not changing that word.
  const suffix = prefix || textBefore.endsWith('.') ? following.slice(0, wordRest) : '';
  const margin = /^[ \t]*/.exec(cursor.before)?.[0] ?? '';
  return { items, isIncomplete, prefix, suffix, margin, rangeOf, erasedBy, additionalEditOf };
}

function importableModules({ graph, unit }: FileView): string[] {
  const fromSource = graph.importable(unit.module).map(({ name }) => name);
  return [...new Set([...fromSource, ...graph.indexes.names()])];
}

/** One level of indentation, as the latest block before the cursor has it. */
function indentationOf(text: string): string | undefined {
  const steps = [...text.matchAll(/^([ \t]*)\S.*\{(?:\r\n?|\n)+\1(\t| {2,8})\S/gm)];
  return steps.at(-1)?.[2];
}
