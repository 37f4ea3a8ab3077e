import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { Sources, workspaceOf } from '../../src/ide/index.js';
import { MAX_FILE_LENGTH } from '../../src/syntax/limits.js';
import { parser } from '../support/parser.js';
import { newWorkspace } from './support.js';

const USE = 'func use(point: Point) { point.| }';

test('an open document hides its saved file until it is closed', async () => {
  const { workspace, names } = await newWorkspace();
  workspace.setFile('point.swift', 'struct Point { var saved: Int }');
  workspace.open('point.swift', 'struct Point { var unsaved: Int }');
  workspace.setFile('point.swift', 'struct Point { var savedAgain: Int }');
  expect(names(USE)).toEqual(['unsaved', 'self']);
  workspace.close('point.swift');
  expect(names(USE)).toEqual(['savedAgain', 'self']);
  workspace.removeFile('point.swift');
  expect(names(USE)).not.toContain('savedAgain');
});

test('a document that was never saved is forgotten when it is closed', async () => {
  const { workspace } = await newWorkspace();
  workspace.open('a.swift', '');
  workspace.close('a.swift');
  expect(() => workspace.complete('a.swift', 0)).toThrow('a.swift is not in the workspace');
  expect(() => workspace.edit('a.swift', [])).toThrow('a.swift is not open');
});

test('changes apply in order, by offset or position, and other files see them', async () => {
  const { workspace, names } = await newWorkspace();
  workspace.open('point.swift', 'struct Point {\n  var x: Int\n}');
  expect(names(USE)).toEqual(['x', 'self']);
  workspace.edit('point.swift', [
    { range: { start: 0, end: 0 }, text: '\n' },
    { range: { start: { line: 2, character: 6 }, end: { line: 2, character: 7 } }, text: 'across' },
  ]);
  expect(names(USE)).toEqual(['across', 'self']);
});

test('a bad position is refused before any change is made', async () => {
  const { workspace } = await newWorkspace();
  workspace.open('a.swift', 'let a = 1');
  const changes = [{ text: 'let b = 2' }, { range: { start: -1, end: 0 }, text: '' }];
  expect(() => workspace.edit('a.swift', changes)).toThrow('-1 is neither an offset nor a line and character');
  expect(workspace.symbols('a.swift').map(({ name }) => name)).toEqual(['a']);
});

test('an item is plain data, and its range takes in the prefix and what it erases', async () => {
  const { workspace, open } = await newWorkspace();
  const list = workspace.complete(...open('struct Point { var across: Int }\nfunc f(p: Point?) {\np.acr|\n}'));
  expect(structuredClone(list)).toEqual(list);
  expect(list.prefix).toBe('acr');
  expect(list.items[0]).toMatchObject({
    insert: '?.across',
    range: { start: { line: 2, character: 1 }, end: { line: 2, character: 5 } },
  });
});

test('modules see the public declarations of what they import and depend on', async () => {
  const { workspace, names } = await newWorkspace();
  workspace.setFile('Core/point.swift', 'public struct Point { public var shown: Int; var hidden: Int }');
  workspace.setModules([
    { name: 'Core', paths: ['Core'] },
    { name: 'App', paths: ['App'], dependencies: ['Core'] },
    { name: 'Other', paths: ['CoreOther'], dependencies: [] },
  ]);
  expect(names(`import Core\n${USE}`, 'App/a.swift')).toEqual(['shown', 'self']);
  expect(names(`@testable import Core\n${USE}`, 'App/a.swift')).toContain('hidden');
  expect(names(`import Core\n${USE}`, 'CoreOther/a.swift')).not.toContain('shown');
  expect(workspace.missingImports('CoreOther/a.swift')).toEqual(['Core']);
  expect(names('import |', 'App/a.swift')).toEqual(expect.arrayContaining(['Core', 'Foundation']));
});

test('an index can be added after the first request', () => {
  const workspace = workspaceOf(new Sources({ parser }));
  workspace.open('a.swift', 'func f(text: String){text.');
  const atEnd = () => workspace.complete('a.swift', 26).items.map(({ name }) => name);
  expect(atEnd()).not.toContain('isEmpty');
  workspace.addIndex(readFileSync('sdk/Swift.swiftindex'));
  expect(atEnd()).toContain('isEmpty');
  expect(() => workspace.addIndex(new Uint8Array(64))).toThrow(/index/);
  workspace.dispose();
});

test('words are counted in the current text alone', () => {
  const sources = new Sources({ parser });
  sources.setFile('a.swift', 'let a = b.saved + b.saved');
  expect(sources.words.count('saved', true)).toBe(2);
  sources.open('a.swift', 'let a = b.typed');
  sources.view('a.swift');
  expect([sources.words.count('saved', true), sources.words.count('typed', true)]).toEqual([0, 1]);
  sources.edit('a.swift', [{ range: { start: 10, end: 15 }, text: '' }]);
  sources.view('a.swift');
  expect(sources.words.count('typed', true)).toBe(0);
  sources.dispose();
});

test('a document past the size limit is refused by name, and comes back when it shrinks', async () => {
  const { workspace, problems } = await newWorkspace();
  workspace.open('a.swift', 'let kept = 1\n');
  workspace.edit('a.swift', [{ range: { start: 13, end: 13 }, text: ' '.repeat(MAX_FILE_LENGTH) }]);
  expect(() => workspace.complete('a.swift', 0)).toThrow(/a\.swift is passed over: .*limit/);
  expect(problems).toHaveLength(1);
  const range = { start: { line: 1, character: 0 }, end: { line: 9, character: 0 } };
  workspace.edit('a.swift', [{ range, text: 'let added = 2' }]);
  expect(workspace.symbols('a.swift').map(({ name }) => name)).toEqual(['kept', 'added']);
});

test('an inactive branch sees its own declarations, and other files do not', async () => {
  const { names } = await newWorkspace();
  const branch = `#if os(Windows)\nstruct Point { var inactive: Int }\n${USE}\n#endif`;
  expect(names(branch, 'a.swift')).toEqual(['inactive', 'self']);
  expect(names(USE, 'b.swift')).not.toContain('inactive');
});

test('a member that is nested too deep is refused by name, and the others go on', async () => {
  const { workspace, names, problems } = await newWorkspace();
  const deep = `func deep() { ${'('.repeat(5000)}a.${')'.repeat(5000)} }\n`;
  expect(names(`struct Point { var x: Int }\n${USE}`)).toEqual(['x', 'self']);
  workspace.edit('main.swift', [{ range: { start: 0, end: 0 }, text: deep }]);
  expect(workspace.complete('main.swift', deep.indexOf('.') + 1).items).toEqual([]);
  expect(problems).toEqual([expect.stringMatching(/^main.swift:1: .*nested more than 200 deep/)]);
  expect(names(`${deep}struct Point { var x: Int }\n${USE}`)).toEqual(['x', 'self']);
});

test('conditions choose the branch, and add to what the platform can import', async () => {
  const { names } = await newWorkspace({ conditions: { flags: ['FAST'], canImport: ['Extra'] } });
  const point =
    'struct Point {\n#if FAST && canImport(Extra) && canImport(Foundation)\nvar yes = 1\n#else\nvar no = 1\n#endif\n}\n';
  expect(names(point + USE)).toEqual(['yes', 'self']);
});

test('a disposed workspace has forgotten every file', async () => {
  const { workspace, names } = await newWorkspace();
  workspace.open('gone.swift', 'struct Gone {}');
  expect(names('let a: Gon|')).toContain('Gone');
  workspace.dispose();
  expect(names('let a: Gon|')).not.toContain('Gone');
});

test('a text that is no string, or a limit that is no count, is named and changes nothing', async () => {
  const { workspace, open } = await newWorkspace();
  expect(() => workspace.open('a.swift', undefined)).toThrow("A document's text must be a string, not undefined");
  expect(() => workspace.edit('a.swift', [])).toThrow('a.swift is not open');
  const request = open('struct Kept {}\n|');
  expect(() => workspace.edit('main.swift', [{ text: '' }, { text: 1 }])).toThrow(TypeError);
  expect(workspace.symbols('main.swift')).toMatchObject([{ name: 'Kept' }]);
  for (const limit of [NaN, -1, 1.5]) expect(() => workspace.complete(...request, { limit })).toThrow(RangeError);
});

test('a saved file that is too large is still refused after it was open', async () => {
  const { workspace } = await newWorkspace();
  workspace.setFile('large.swift', ' '.repeat(MAX_FILE_LENGTH + 1));
  workspace.open('large.swift', '');
  workspace.close('large.swift');
  expect(() => workspace.symbols('large.swift')).toThrow(expect.objectContaining({ code: 'limit' }));
});

test.each([
  ['names.first.isEm|', 'names.first?.isEmpty'],
  ['names.first\n    .isEm|', 'names.first?\n    .isEmpty'],
  ['names\n  .first // the oldest\n\n  .|', 'names\n  .first? // the oldest\n\n  .isEmpty'],
  ['names.first .isEm|', 'names.first? .isEmpty'],
  ['names.first/* one */.isEm|', 'names.first?/* one */.isEmpty'],
  ['print([names.first].first\n  .isEm|', 'print([names.first].first??\n  .isEmpty'],
  ['names.first?\n  .isEm|', 'names.first?\n  .isEmpty'],
  ['names\n  .isEm|', 'names\n  .isEmpty'],
])('the mark that unwraps an optional touches it: %j', async (code, expected) => {
  const { workspace, open } = await newWorkspace();
  const inBody = (body: string) => `let other = 1\nfunc use(names: [String]) {\n${body}\n}`;
  const item = workspace.complete(...open(inBody(code))).items.find(({ name }) => name === 'isEmpty')!;
  const lines = inBody(code).replace('|', '').split('\n');
  for (const { range, text } of [{ range: item.range, text: item.plainInsert }, item.additionalEdit ?? []].flat()) {
    const line = lines[range.start.line]!;
    lines[range.start.line] = line.slice(0, range.start.character) + text + line.slice(range.end.character);
  }
  expect(lines.join('\n')).toBe(inBody(expected));
});

const GATED = `struct Point {
  @available(macOS, unavailable) var notOnMac: Int { 0 }
  @available(Linux, unavailable) var notOnLinux: Int { 0 }
  @available(macOS, deprecated: 10.0) var oldOnMac: Int { 0 }
  @available(*, renamed: "a", unavailable, message: "b") var gone: Int { 0 }
  @available(swift, deprecated: 7) var oldInSeven: Int { 0 }
  @available(swift 7) var newInSeven: Int { 0 }
}`;

test.each([
  [{}, 'notOnMac oldInSeven oldOnMac self'],
  [{ platform: 'macOS' }, '(oldOnMac) notOnLinux oldInSeven self'],
  [{ platform: 'macos' }, '(oldOnMac) notOnLinux oldInSeven self'],
  [{ swiftVersion: '7' }, '(oldInSeven) newInSeven notOnMac oldOnMac self'],
])('availability follows the conditions %j', async (conditions, expected) => {
  const { workspace, open } = await newWorkspace({ conditions });
  const { items } = workspace.complete(...open(`${GATED}\n${USE}`));
  const names = items.map(({ name, deprecated }) => (deprecated ? `(${name})` : name));
  expect(names.sort().join(' ')).toBe(expected);
});

test('availability follows a change of the conditions', () => {
  const sources = new Sources({ parser });
  const workspace = workspaceOf(sources);
  const text = `${GATED}\nfunc use(point: Point) { point.notOn`;
  workspace.open('main.swift', text);
  expect(workspace.complete('main.swift', text.length).items).toMatchObject([{ name: 'notOnMac' }]);
  sources.setConditions({ platform: 'macOS' });
  expect(workspace.complete('main.swift', text.length).items).toMatchObject([{ name: 'notOnLinux' }]);
});

test.each([
  [{}, {}, true],
  [{ group: 'a' }, { group: 'b' }, false],
  [{ group: 'a', package: 'core' }, { group: 'a', package: 'app' }, false],
  [{ group: 'a', package: 'one' }, { group: 'b', package: 'one' }, true],
])('a package member of %j is offered in %j: %s', async (core, app, isOffered) => {
  const { workspace, names } = await newWorkspace();
  workspace.setModules([
    { name: 'Core', paths: ['Core'], ...core },
    { name: 'App', paths: ['App'], ...app },
  ]);
  workspace.setFile('Core/point.swift', 'public struct Point { public var x: Int; package var shared: Int }');
  const offered = names(`import Core\n${USE}`, 'App/main.swift');
  expect([offered.includes('x'), offered.includes('shared')]).toEqual([true, isOffered]);
});

test('with nothing typed, the most used of many names come first, also after the uses have changed', async () => {
  const { workspace } = await newWorkspace();
  const numbers = Array.from({ length: 1000 }, (_, index) => index);
  workspace.setFile('names.swift', numbers.map((index) => `func step${index}() {}`).join('\n'));
  workspace.open('main.swift', 'func run() {  }');
  const offered = () => workspace.complete('main.swift', 13).items.map(({ name }) => name);
  const uses = (body: string) => workspace.setFile('uses.swift', `func all() {\n${body}\n}`);

  uses(numbers.map((index) => `  step${index}()\n`.repeat(index === 900 ? 9 : 5)).join(''));
  expect(offered()).toContain('step900()');
  workspace.open('main.swift', 'func ran() {  }');
  expect(offered()).toContain('step900()');
  expect(offered()).not.toContain('step950()');

  uses('  step950()\n  step950()');
  workspace.open('main.swift', 'func run() {  }');
  expect(offered()).toContain('step950()');
  expect(offered()).not.toContain('step900()');
});
