import { complete } from '../../src/completion/index.js';
import type { RankedItem } from '../../src/completion/index.js';
import { WordCounts } from '../../src/ide/word-counts.js';
import { BUNDLED_MODULES } from '../../src/sdk/index.js';
import { openSource, splitAtMarker } from './program.js';
import type { Neighbours } from './program.js';

/*
 * Each helper takes Swift source with `#^^#` at the cursor. A word right before the cursor is the typed prefix, as in
 * an editor; with `atBoundary` it is complete, and the question is what may follow it.
 */

export interface CompletionOptions extends Neighbours {
  readonly atBoundary?: boolean;
  readonly limit?: number;
  readonly indentation?: string;
}

export function completeAt(source: string, options: CompletionOptions = {}) {
  const { text, offset } = splitAtMarker(source);
  return completeIn(openSource(text, options), offset, options);
}

/** For tests that ask one program several times, with edits in between. */
export function completeIn(opened: ReturnType<typeof openSource>, offset: number, options: CompletionOptions = {}) {
  const { program, module, document, file } = opened;
  const { atBoundary = false, limit = Infinity, indentation, modules = {} } = options;
  module.update(file);
  const cursor = document.cursorAt(offset, { atBoundary });
  const words = new WordCounts();
  words.add(document);
  const usage = {
    words,
    textBefore: document.slice(0, offset - cursor.prefix.length),
    textAfter: document.slice(offset, document.length),
  };
  const importableModules = () => [...Object.keys(modules), ...BUNDLED_MODULES];
  return complete({
    lookup: program.lookupFor(module),
    file,
    cursor,
    usage,
    limit,
    indentation: () => indentation,
    importableModules,
  });
}

/** All items, the best first. */
export function itemsAt(source: string, options?: CompletionOptions) {
  return completeAt(source, options).items;
}

/** The names of all items, the best first. */
export function rankedAt(source: string, options?: CompletionOptions) {
  return itemsAt(source, options).map((item) => item.name);
}

const isOwn = ({ system, kind }: RankedItem) => !system && !['keyword', 'literal', 'operator', 'module'].includes(kind);

/** The sorted names of the items that the source itself declares: none from an SDK, and no keywords. */
export function namesAt(source: string, options?: CompletionOptions) {
  return ownAt(source, options).map((item) => item.name);
}

/** The same items as `label: type`. */
export function signaturesAt(source: string, options?: CompletionOptions) {
  return ownAt(source, options).map(({ label, type }) => (type ? `${label}: ${type}` : label));
}

/** Those of them that are marked as fitting the expected type. */
export function convertibleAt(source: string, options?: CompletionOptions) {
  return ownAt(source, options).flatMap((item) => (item.convertible ? item.name : []));
}

export function keywordsAt(source: string, options?: CompletionOptions) {
  return itemsAt(source, options).flatMap((item) => (item.kind === 'keyword' ? item.name : []));
}

/** The best item of this name. */
export function itemAt(source: string, name: string, options?: CompletionOptions) {
  const items = itemsAt(source, options);
  const found = items.find((item) => item.name === name);
  if (!found)
    throw new Error(
      `no item '${name}' among: ${items
        .filter(isOwn)
        .map((item) => item.name)
        .join(', ')}`,
    );
  return found;
}

/** The type of an expression that follows `declarations`, as the list shows it. */
export function typeOfExpression(expression: string, declarations = '') {
  return itemAt(`${declarations}\nfunc probe() async throws {\nlet probed = ${expression}\nprobed#^^#\n}`, 'probed')
    .type;
}

function ownAt(source: string, options?: CompletionOptions) {
  const key = ({ name, label, type }: RankedItem) => `${name}\0${label}\0${type}`;
  return itemsAt(source, options)
    .filter(isOwn)
    .sort((left, right) => (key(left) < key(right) ? -1 : 1));
}
