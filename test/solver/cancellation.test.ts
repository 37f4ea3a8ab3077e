import { describe, expect, test, vi } from 'vitest';
import { completionsAt, hoverAt, type PlaceView, signaturesAt, Sources } from '../../src/ide/index.js';
import { completeIn } from '../support/completion.js';
import { parser } from '../support/parser.js';
import { findIndex, openSource, splitAtMarker } from '../support/program.js';

const SOURCE = `
  struct Order { var total = 0.5; var lines = [1, 2].map { "\\($0)" } }
  struct Shop<Stock: Collection> where Stock.Element == Order {
    let stock: Stock
    let best = [Order(), Order()].sorted { $0.total < $1.total }.first!
    func sell() { _ = stock.map { ($0, best) }.first?.1.lines.first?.#^^# }
  }`;

test('wherever a request is cancelled, it stops there and the next one has the whole answer', () => {
  const { text, offset } = splitAtMarker(SOURCE);
  const labelsIn = (opened: ReturnType<typeof openSource>) =>
    completeIn(opened, offset).items.map(({ label }) => label);
  const whole = labelsIn(openSource(text));
  expect(whole).toContain('uppercased()');
  let limit = 0;
  for (let isFinished = false; !isFinished; limit++) {
    const opened = openSource(text);
    let polls = 0;
    isFinished = !!opened.lookup.tracker.cancellable(
      () => polls++ >= limit,
      () => labelsIn(opened),
    );
    if (!isFinished) expect(polls).toBe(limit + 1);
    expect(labelsIn(opened)).toEqual(whole);
  }
  expect(limit).toBeGreaterThan(10);
});

describe('a request in a long member', () => {
  const text = `func sum(weights: [Double]) {\n${'  let total = weights.reduce(0) { $0 + $1 * 2 }\n'.repeat(300)}  total.rounded()\n}`;
  const offset = text.lastIndexOf('rounded');
  const features = {
    completion: (view: PlaceView) => completionsAt(view).items.map(({ label }) => label),
    hover: (view: PlaceView) => hoverAt(view)?.declaration,
    'signature help': (view: PlaceView) => signaturesAt({ ...view, offset: text.lastIndexOf(')') })[0]?.label,
  };

  function opened() {
    const parse = vi.fn(parser.parse);
    const sources = new Sources({ parser: { parse }, indexes: { find: findIndex, list: () => [] } });
    sources.open('a.swift', text);
    const view = sources.viewAt('a.swift', offset);
    const isParsed = () =>
      parse.mock.results.some(({ type }, at) => type === 'return' && parse.mock.calls[at][0].length > 9000);
    return { view, tracker: view.lookup.tracker, isParsed };
  }

  describe.each(Object.entries(features))('%s', (_, feature) => {
    test.each(['parser', 'lowering'])('stops in the %s, and the next one has the whole answer', (phase) => {
      const whole = feature(opened().view);
      expect(String(whole)).toContain('rounded');
      const { view, tracker, isParsed } = opened();
      const { computations } = tracker;
      let polls = 0;
      const isCancelled = () => (phase === 'parser' ? ++polls > 1 : isParsed());
      expect(tracker.cancellable(isCancelled, () => feature(view))).toBeUndefined();
      expect([isParsed(), tracker.computations]).toEqual([phase !== 'parser', computations]);
      expect(feature(view)).toEqual(whole);
    });
  });
});
