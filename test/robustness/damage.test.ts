import fc from 'fast-check';
import { expect, test } from 'vitest';
import { applied, changeFor, damages, offsetFor, picks } from '../../scripts/fuzz/damage.js';
import { answersAt, fixtures, forbidLoggedErrors, offsetsAfter, runs, withWorkspace } from './support.js';

forbidLoggedErrors();

const SHOP = fixtures('shop');
const ALL = new Map([...SHOP, ...fixtures('single')]);

test('a file that is cut, or has a token or line deleted, doubled or swapped, answers everywhere', async () => {
  await withWorkspace(SHOP, (workspace) => {
    fc.assert(
      fc.property(fc.constantFrom(...ALL), damages, picks, ([path, original], damage, pick) => {
        const change = changeFor(original, damage);
        const text = applied(original, change);
        workspace.open(path, original);
        workspace.edit(path, [change]);
        try {
          expect(answersAt(workspace, path, offsetFor(text, change, pick))).toMatchObject({
            complete: { items: expect.any(Array) },
            signatureHelp: expect.any(Array),
            symbols: expect.any(Array),
          });
        } finally {
          workspace.close(path);
        }
      }),
      runs(100),
    );
  });
});

const INJURIES = [
  'if flag {',
  '}',
  'list.map { item in',
  'switch kind {',
  'print(one, [two',
  'let text = "open',
  'let text = "open \\(one',
  'let text = #"open',
  'let text = """',
  '/* open',
  '#if DEBUG',
  '#endif',
  'let half =',
  'one.',
  '<<<<<<< HEAD\nlet one = 1\n=======\nlet one = 2\n>>>>>>> topic/branch',
  '<<<<<<< HEAD\nif one {\n||||||| base\nif none {\n=======\nif two {\n>>>>>>> 1a2b3c4 (Use "two")\n}',
  '<<<<<<< HEAD',
];

/** The functions that span lines, each with the places where its lines start. */
function functionsIn(text: string) {
  return [...text.matchAll(/^( *)(?:\w+ )*func .*\{\n(?:\1 .*\n)+\1\}/gm)].map(({ 0: code, index: start }) => ({
    start,
    end: start + code.length,
    lineStarts: offsetsAfter(code, /\n/g).map((offset) => start + offset),
  }));
}

test.each(['edited', 'opened'])('damage to one function leaves the others alone, when it is %s in', async (way) => {
  const files = [...ALL].filter(([, text]) => functionsIn(text).length > 1);
  const injuries = fc.constantFrom(...INJURIES);
  await withWorkspace(SHOP, (workspace) => {
    const itemsAt = (path: string, offset: number) =>
      workspace
        .complete(path, offset, { limit: Infinity })
        .items.filter(({ context }) => context !== 'otherModule')
        .map(({ label, type }) => `${label}: ${type}`)
        .sort();
    fc.assert(
      fc.property(fc.constantFrom(...files), injuries, picks, picks, ([path, text], injury, where, pick) => {
        const functions = functionsIn(text);
        const index = where % functions.length;
        const { lineStarts } = functions[index];
        const start = lineStarts[pick % lineStarts.length];
        const indentation = /^ */.exec(text.slice(lineStarts[0]))![0];
        const change = { range: { start, end: start }, text: `${injury.replace(/^(?![<|=>])/gm, indentation)}\n` };
        // Its neighbours are the ones at risk.
        const places = [functions[index - 1], functions[index + 1], functions.at(-1)].flatMap((other) => {
          if (!other || other === functions[index]) return [];
          const offsets = offsetsAfter(text.slice(other.start, other.end), /\w\.|\n +/g);
          return other.start + offsets[pick % offsets.length];
        });
        try {
          workspace.open(path, text);
          const before = places.map((offset) => itemsAt(path, offset));
          if (way === 'edited') workspace.edit(path, [change]);
          else {
            workspace.close(path);
            workspace.removeFile(path);
            workspace.open(path, applied(text, change));
          }
          const after = places.map((offset) => itemsAt(path, offset + (offset > start ? change.text.length : 0)));
          expect(after, `${path} at ${places} after ${JSON.stringify(change)}`).toEqual(before);
        } finally {
          if (SHOP.has(path)) workspace.setFile(path, text);
          workspace.close(path);
        }
      }),
      runs(20),
    );
  });
});
