import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { Sources, workspaceOf } from '../../src/ide/index.js';
import { WarmUp } from '../../src/lsp/warm-up.js';
import { parser } from '../support/parser.js';

const TEXT = `struct Lamp { var shade: Lamp { self }; func dim() {} }
func light(lamp: Lamp) -> Lamp {
  let other = lamp.shade
  other.dim()
  return other
}
`;

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

function opened({ isIndexing = () => false, text = TEXT, hasMessages = (): boolean => false } = {}) {
  const sources = new Sources({ parser });
  sources.open('a.swift', text);
  const onError = vi.fn();
  const warmUp = new WarmUp({ sources, isIndexing, onError, hasMessages, whileIdle: (work) => work() });
  warmUp.begin('a.swift');
  return { sources, warmUp, onError, asked: vi.spyOn(sources, 'viewAt') };
}

test('it completes before names and members while the client is silent, and then ends', () => {
  const { asked, onError } = opened();
  vi.runAllTimers();
  const before = asked.mock.calls.map(([, offset]) => TEXT.charAt(Number(offset) - 1));
  expect(new Set(before)).toEqual(new Set([' ', '.', '(']));
  expect(onError).not.toHaveBeenCalled();
  expect(vi.getTimerCount()).toBe(0);
});

test('it visits each base once, all over a long document, and no comment', () => {
  const functions = Array.from(
    { length: 400 },
    (_, index) => `func f${index}(lamp: Lamp, own${index}: Lamp) {
    lamp.dim(); own${index}.dim() // remark.here
  }\n`,
  );
  const text = TEXT + functions.join('');
  const { asked } = opened({ text });
  vi.runAllTimers();
  const offsets = asked.mock.calls.map(([, offset]) => Number(offset));
  const after = (lead: string) => offsets.filter((offset) => text.endsWith(lead, offset));
  expect([after(' lamp.').length, after('remark.').length]).toEqual([1, 0]);
  expect(offsets.length).toBeLessThanOrEqual(256);
  expect(new Set(offsets.slice(0, 8).map((offset) => Math.floor((4 * offset) / text.length))).size).toBe(4);
});

test('it waits while messages come', () => {
  const { asked, warmUp } = opened();
  for (let message = 0; message < 10; message++) {
    vi.advanceTimersByTime(30);
    warmUp.postpone();
  }
  expect(asked).not.toHaveBeenCalled();
  vi.runAllTimers();
  expect(asked).toHaveBeenCalled();
});

test('it waits for the workspace to be indexed', () => {
  let isIndexing = true;
  const { asked } = opened({ isIndexing: () => isIndexing });
  vi.advanceTimersByTime(5000);
  expect(asked).not.toHaveBeenCalled();
  isIndexing = false;
  vi.runAllTimers();
  expect(asked).toHaveBeenCalled();
});

test('a document that was closed meanwhile is left alone', () => {
  const { asked, sources, onError } = opened();
  sources.close('a.swift');
  vi.runAllTimers();
  expect(asked).not.toHaveBeenCalled();
  expect(onError).not.toHaveBeenCalled();
});

test('it changes no answer', () => {
  const answer = (sources: Sources) => workspaceOf(sources).complete('a.swift', TEXT.lastIndexOf('dim'));
  const expected = answer(opened().sources);
  const { sources } = opened();
  vi.runAllTimers();
  expect(expected.items.map(({ name }) => name)).toContain('dim()');
  expect(answer(sources)).toEqual(expected);
});

/** The text at each of its completions. */
function textsSeen(sources: Sources, onView = () => {}) {
  const texts = [];
  vi.mocked(sources.viewAt).mockImplementation((path, place) => {
    texts.push(sources.textOf(path));
    const view = Sources.prototype.viewAt.call(sources, path, place);
    onView();
    return view;
  });
  return texts;
}

test('it takes words out of bodies while it completes, and leaves declarations as they are', () => {
  const { sources, onError } = opened();
  const { tracker } = sources.view('a.swift').lookup;
  const { revision } = tracker;
  const texts = textsSeen(sources);
  vi.runAllTimers();
  expect(texts.some((text) => /other\.(\(\))?\n/.test(text))).toBe(true);
  expect(texts.filter((text) => !text.startsWith(TEXT.slice(0, 24)) || !text.includes('(lamp: Lamp) ->'))).toEqual([]);
  expect(sources.view('a.swift').lookup.tracker.revision).toBe(revision);
  expect(onError).not.toHaveBeenCalled();
});

test('once it is told to stop editing, a body keeps its lowered form', () => {
  const { sources, warmUp, asked } = opened();
  const statementOf = () => sources.document('a.swift').focusAt(TEXT.lastIndexOf('dim')).statements[0];
  const before = statementOf();
  warmUp.stopEditing();
  vi.runAllTimers();
  expect(asked).toHaveBeenCalled();
  expect(statementOf()).toBe(before);
});

test.each([
  ['it goes well', false, false],
  ['a message interrupts it', true, false],
  ['a completion fails', false, true],
])('the text is whole after each step, when %s', (_, hasMessages, fails) => {
  const text = `${TEXT}func f() {\n  let s = "é😀 \\(light(lamp: x).shade)" /* a.b */\n  g(a.b, [c.d]) }`.replaceAll(
    '\n',
    '\r\n',
  );
  const { sources, onError } = opened({ text, hasMessages: () => hasMessages });
  const texts = textsSeen(sources, () => {
    if (fails) throw new Error('fault');
  });
  while (vi.getTimerCount() > 0) {
    vi.advanceTimersToNextTimer();
    expect(sources.textOf('a.swift')).toBe(text);
  }
  expect(new Set(texts).size).toBeGreaterThan(5);
  expect(onError.mock.calls.length > 0).toBe(fails);
});
