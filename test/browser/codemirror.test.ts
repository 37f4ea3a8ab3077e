import { CompletionContext, snippet } from '@codemirror/autocomplete';
import { EditorState } from '@codemirror/state';
import { expect, test } from 'vitest';
import { matchedRanges, optionOf, templateOf } from '../../src/browser/codemirror-options.js';
import { swiftCompletion, swiftCompletionSource } from '../../src/browser/codemirror.js';

/** The text that CodeMirror makes of a snippet, with its selection in «». */
function expanded(insert: string, doc = '') {
  const editor = { state: EditorState.create({ doc }), dispatch: ({ state }) => (editor.state = state) };
  snippet(templateOf(insert)!)(editor, null, doc.length, doc.length);
  const { from, to } = editor.state.selection.main;
  return `${editor.state.sliceDoc(0, from)}«${editor.state.sliceDoc(from, to)}»${editor.state.sliceDoc(to)}`;
}

test.each([
  ['move(to: ${1:Int}, by: ${2:Int})', 'move(to: «Int», by: Int)'],
  ['\\$value(${1:\\$0})', '$value(«$0»)'],
  ['f(\\\\.a, ${1:\\\\Root.b})', 'f(\\.a, «\\Root.b»)'],
  ['`\\${a} #{b} \\\\{c\\\\}`(label: ${1:Int})', '`${a} #{b} \\{c\\}`(label: «Int»)'],
  ['run(${1:{ x \\}})', 'run(« x »)'],
])('the snippet %s', (insert, text) => {
  expect(expanded(insert)).toBe(text);
});

test("a snippet's later lines are indented from the cursor's", () => {
  expect(expanded('each {\n    ${1:code}\n}', '  ')).toBe('  each {\n      «code»\n  }');
});

test.each(['isEmpty', 'contains(${1:Character})'])('an additional edit is applied with %s', (insert) => {
  const view = {
    state: EditorState.create({ doc: 'names.first\n  .i' }),
    dispatch: (spec) => (view.state = spec.state ?? view.state.update(spec).state),
  };
  const end = { line: 0, character: 11 };
  const item = { insert, plainInsert: insert, additionalEdit: { range: { start: end, end }, text: '?' } };
  view.dispatch({ selection: { anchor: 16 } });
  const option = optionOf(item as never, 0);
  (option.apply as (...args: unknown[]) => void)(view, option, 15, 16);
  expect(view.state.sliceDoc()).toBe(`names.first?\n  .${insert.replace(/\$\{1:|\}/g, '')}`);
});

test('text without tab stops needs no template', () => {
  expect(templateOf('\\${1:a}')).toBeUndefined();
});

test('the typed letters are marked as one run, or else one by one', () => {
  expect(matchedRanges('time', 'travelTime()')).toEqual([6, 10]);
  expect(matchedRanges('tt', 'travelTime()')).toEqual([0, 1, 6, 7]);
  expect(matchedRanges('', 'size')).toEqual([]);
});

async function asks(doc: string, explicit = false) {
  let isAsked = false;
  const complete = () => ((isAsked = true), { items: [], prefix: '', isIncomplete: false });
  const state = EditorState.create({ doc, extensions: swiftCompletion({ complete } as never, 'a.swift') });
  await swiftCompletionSource(new CompletionContext(state, doc.length, explicit));
  return isAsked;
}

test.each(['a', 'utf8', 'größe', '$0', 'a.', 'a?.', 'f(', 'Set<Int>(', '@', '#'])('typing %s asks', async (text) => {
  expect(await asks(text)).toBe(true);
});

test.each(['a ', '12', '0xff', '0..', 'a = (', 'a,', 'f()'])('typing %s asks only on demand', async (text) => {
  expect([await asks(text), await asks(text, true)]).toEqual([false, true]);
});

test('the source alone says what it lacks', async () => {
  const context = new CompletionContext(EditorState.create(), 0, true);
  await expect(swiftCompletionSource(context)).rejects.toThrow('needs swiftCompletion(workspace, path)');
});
