import type { Position, Range } from '../../src/ide/api.js';
import type { Site } from './generate.js';

/** A line that is typed at a site, and a word that a right answer holds. */
export interface Probe {
  readonly name: string;
  readonly typed: string;
  /** What follows the cursor when brackets are closed. */
  readonly closers: string;
  readonly word: string;
  readonly place?: 'member';
  /** Added to the site's signature in the same edit. */
  readonly parameter?: string;
}

export const MEMBER_PROBE: Probe = { name: 'member', typed: 'print(first.', closers: ')', word: 'quantity' };

/** One for each kind of completion in a body. */
export const BODY_PROBES: readonly Probe[] = [
  MEMBER_PROBE,
  {
    name: 'member of a generic chain',
    typed: 'print(entries.filter { $0.total > 10 }.map(\\.name).sorted().',
    closers: ')',
    word: 'count',
  },
  { name: 'closure parameter', typed: '_ = entries.map { $0.', closers: ' }', word: 'price' },
  { name: 'super', typed: 'print(super.', closers: ')', word: 'history' },
  { name: 'implicit member', typed: 'store.update(id: first.id, to: .', closers: ')', word: 'archived' },
  { name: 'call pattern', typed: 'store.update(', closers: ')', word: 'id' },
  { name: 'argument label', typed: 'store.update(id: first.id, ', closers: ')', word: 'to' },
  { name: 'case pattern', typed: 'switch first.status { case .', closers: ': break }', word: 'archived' },
  { name: 'name in scope', typed: 'print(en', closers: ')', word: 'entries' },
  { name: 'type', typed: 'let more: [Doub', closers: ']', word: 'Double' },
  { name: 'keyword', typed: 'if titles.isEmpty { retu', closers: ' }', word: 'return' },
];

export const OVERRIDE_PROBE: Probe = {
  name: 'override',
  typed: 'override func ',
  closers: '',
  word: 'reset',
  place: 'member',
};

/** The word is offered only if the edit to the signature was taken in. */
export const SIGNATURE_PROBE: Probe = {
  name: 'after a signature edit',
  typed: 'store.update(id: first.id, to: .active, ',
  closers: ')',
  word: 'notify',
  parameter: ', notify: Bool = false',
};

export interface Change {
  readonly range: Range;
  readonly text: string;
}

/** Changes to a document, where they leave the cursor, and the changes that take them back. */
export interface Typing {
  readonly changes: readonly Change[];
  readonly undo: readonly Change[];
  readonly cursor: Position;
  readonly word: string;
}

export function typingAt(site: Site, probe: Probe, isUnclosed: boolean): Typing {
  const [line, indentation] = probe.place === 'member' ? [site.memberLine, 4] : [site.bodyLine, 8];
  const typed = ' '.repeat(indentation) + probe.typed;
  const insertions = [{ start: { line, character: 0 }, text: typed + (isUnclosed ? '' : probe.closers) }];
  if (probe.parameter) insertions.unshift({ start: site.signature, text: probe.parameter });
  return {
    changes: insertions.map(({ start, text }) => ({ range: { start, end: start }, text })),
    undo: insertions.map(({ start, text }) => ({
      range: { start, end: { line: start.line, character: start.character + text.length } },
      text: '',
    })),
    cursor: { line, character: typed.length },
    word: probe.word,
  };
}

/** A prime, so that going in such steps visits every item, and seldom two neighbours in a row. */
const STRIDE = 7919;

/** Gives the items in turn and for ever, scattered over the list. */
export function tour<Item>(items: readonly Item[]): () => Item {
  let index = items.length >> 1;
  return () => {
    const item = items[index];
    if (item === undefined) throw new Error('There is nothing to visit');
    index = (index + (items.length % STRIDE ? STRIDE : 1)) % items.length;
    return item;
  };
}

/** Each probe in turn, each time at another site, so that no answer can be the last one again. */
export function typings(sites: readonly Site[], probes: readonly Probe[], isUnclosed: boolean): () => Typing {
  const [nextSite, nextProbe] = [tour(sites), tour(probes)];
  return () => typingAt(nextSite(), nextProbe(), isUnclosed);
}

/** The word that an item's name starts with: `place` for `place(:at:)`, and `id` for the call pattern `id:to:`. */
export const firstWord = (name: string): string => /\w+/.exec(name)?.[0] ?? '';
