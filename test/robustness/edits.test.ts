import fc from 'fast-check';
import { expect, test } from 'vitest';
import { applied, type Change, changeFor, damages, picks } from '../../scripts/fuzz/damage.js';
import type { Workspace } from '../../src/node/index.js';
import { answersAt, fixtures, forbidLoggedErrors, offsetsAfter, runs, withWorkspace } from './support.js';

forbidLoggedErrors();

const SHOP = fixtures('shop');
const SPARE = new Map([
  ['App/Extra.swift', 'import Core\nextension Product { var weight: Double { price.magnitude } }\nlet opening = 1.5'],
  [
    'App/Shadow.swift',
    'struct Category { static let allCases = "" }\nextension String { var shout: Int { self.count } }',
  ],
  ['Core/More.swift', '@_exported import Foundation\nextension Int: Priced { public var price: Int { self.doubled } }'],
  ['Core/Twin.swift', 'public struct Product { public var twin = 1.description }\npublic typealias Money = Float'],
]);
const ALL = new Map([...SHOP, ...SPARE]);

/** Each turns the first text into the second, or back, in whichever file holds it. */
const REWRITES = [
  ['let cheaper = product.discounted(by: 0.5)', 'let cheaper = [product].first'],
  ['Category.food\n', '"food"\n'],
  ['motto = "fresh"', 'motto = [1.5]'],
  ['favourite = shelf.items.first', 'favourite = shelf.stocked'],
  ['sharedMarket = Market()', 'sharedMarket = Store()'],
  ['0.1) -> Product', '0.1) -> Shelf<Product>'],
  ['func totals() -> [Category: Money]', 'func totals() -> Set<String>'],
  ['restock(count: Int) {\n        shelf', 'refill(amount: Int) {\n        shelf'],
  ['Money = Int', 'Money = Double'],
  ['Product: Priced, Hashable', 'Product: Codable'],
  ['Shelf: Sequence', 'Shelf: Sendable'],
  ['Market: Store', 'Market: Market'],
  ['String, CaseIterable', 'Int, Error'],
  ['Amount: Numeric', 'Amount: BinaryInteger'],
  ['where Item: Priced', 'where Item == String'],
  ['extension Product {\n', 'extension Category {\n'],
  ['extension Priced {', 'extension Hashable {'],
  ['public var name', 'private var name'],
  ['    var serial', '    public static var serial'],
  ['food, tools, toys', 'toys, books, food'],
  ['import Core\n\nfinal', '@testable import Core\nfinal'],
  ['import Core\n\n@prop', 'import Foundation\n@prop'],
  ['import Foundation\n\npublic', 'import Dispatch\n\npublic'],
  ['@propertyWrapper', '@dynamicMemberLookup'],
  ['@resultBuilder', '@frozen'],
  ['AdditionPrecedence', 'BitwiseShiftPrecedence'],
  ['os(Linux)', 'os(macOS)'],
  ['= bestSeller else', '= prices.last else'],
  ['Something on a shelf', 'For sale'],
] as const;

const paths = fc.constantFrom(...ALL.keys());
const steps = fc.oneof(
  { weight: 5, arbitrary: fc.record({ kind: fc.constant('rewrite'), pair: fc.constantFrom(...REWRITES) }) },
  { weight: 3, arbitrary: fc.record({ kind: fc.constant('damage'), path: paths, damage: damages }) },
  { weight: 3, arbitrary: fc.record({ kind: fc.constantFrom('add', 'remove', 'close', 'save'), path: paths }) },
  { weight: 2, arbitrary: fc.record({ kind: fc.constant('undo') }) },
);
type Step = typeof steps extends fc.Arbitrary<infer Value> ? Value : never;

/** Does each step to a workspace, and to plain texts. */
class Editor {
  private readonly saved = new Map(SHOP);
  private readonly opened = new Map<string, string>();
  private undo: (() => void) | undefined;

  constructor(private readonly workspace: Workspace) {}

  get files(): [string, string][] {
    return [...new Map([...this.saved, ...this.opened])].sort(([left], [right]) => (left < right ? -1 : 1));
  }

  perform(step: Step) {
    const { workspace, saved, opened, undo } = this;
    this.undo = undefined;
    if (step.kind === 'undo') return undo?.();
    if (step.kind === 'rewrite') return this.rewrite(step.pair);
    const { path } = step;
    const text = opened.get(path) ?? saved.get(path);
    if (step.kind === 'damage') return text === undefined || this.edit(path, text, changeFor(text, step.damage));
    if (step.kind === 'add' || step.kind === 'save') {
      saved.set(path, (step.kind === 'save' && text) || ALL.get(path)!);
      return workspace.setFile(path, saved.get(path)!);
    }
    (step.kind === 'remove' ? saved : opened).delete(path);
    workspace[step.kind === 'remove' ? 'removeFile' : 'close'](path);
  }

  private rewrite(pair: readonly string[]) {
    for (const [from, to] of [pair, pair.toReversed()]) {
      for (const [path, text] of this.files) {
        const start = text.indexOf(from);
        if (start >= 0) return this.edit(path, text, { range: { start, end: start + from.length }, text: to });
      }
    }
  }

  private edit(path: string, text: string, change: Change) {
    if (!this.opened.has(path)) this.workspace.open(path, text);
    this.workspace.edit(path, [change]);
    const edited = applied(text, change);
    this.opened.set(path, edited);
    const { start, end } = change.range;
    const back = { range: { start, end: start + change.text.length }, text: text.slice(start, end) };
    this.undo = () => this.edit(path, edited, back);
  }
}

/** The places after a dot, an opening parenthesis or an indentation that the picks choose. */
function placesIn(files: [string, string][], chosen: number[]) {
  const all = files.flatMap(([path, text]) =>
    offsetsAfter(text, /\.|\(|\n +|$/g).map((offset) => [path, offset] as const),
  );
  return chosen.flatMap((pick) => (all.length ? [all[pick % all.length]] : []));
}

test('after any edits, the answers are those of a fresh workspace', async () => {
  const several = (count: number) => fc.array(picks, { maxLength: count, size: 'max' });
  const session = fc.array(fc.tuple(steps, several(3)), { maxLength: 16, size: 'max' });
  await fc.assert(
    fc.asyncProperty(fc.noBias(session), fc.noBias(several(16)), (history, asked) =>
      withWorkspace(SHOP, async (workspace) => {
        const editor = new Editor(workspace);
        // The places that are compared at the end are warm from the start.
        for (const place of placesIn(editor.files, asked)) workspace.complete(...place);
        for (const [step, between] of history) {
          editor.perform(step);
          for (const place of placesIn(editor.files, between)) answersAt(workspace, ...place);
        }
        await withWorkspace(editor.files, (fresh) => {
          for (const place of placesIn(editor.files, asked)) {
            expect(answersAt(workspace, ...place), place.join(' at ')).toEqual(answersAt(fresh, ...place));
          }
        });
      }),
    ),
    runs(5),
  );
});

test('each rewrite in turn leaves the answers of a fresh workspace', async () => {
  await withWorkspace(SHOP, async (workspace) => {
    const editor = new Editor(workspace);
    const hovers = (asked: Workspace) =>
      editor.files
        .filter(([path]) => path.startsWith('App'))
        .flatMap(([path, text]) =>
          offsetsAfter(text, /\.(?=\w)/g).map((offset) => [
            text.slice(offset - 12, offset + 12),
            asked.hover(path, offset)?.declaration,
          ]),
        );
    for (const pair of fc.sample(fc.noBias(fc.constantFrom(...REWRITES)), runs(5))) {
      hovers(workspace);
      editor.perform({ kind: 'rewrite', pair });
      expect(hovers(workspace), pair[0]).toEqual(await withWorkspace(editor.files, hovers));
      if (pair[0].length % 3) editor.perform({ kind: 'undo' });
    }
  });
});
