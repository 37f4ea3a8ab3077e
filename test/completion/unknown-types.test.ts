import { expect, test } from 'vitest';
import { completeIn, namesAt, rankedAt, typeOfExpression } from '../support/completion.js';
import { openSource } from '../support/program.js';

const MODEL = `
  import Screens
  struct Cup { var size: Int }
  protocol Themed { var theme: Int { get } }
  extension Panel { var cup: Cup { Cup(size: 1) }; private func hide() {} }
  extension Panel: Themed { func pin(to other: Panel) -> Cup {} }
  extension Paint { static let brand = Paint(red: 1); init(hex: Int) {}; enum Tone { case warm }; func dim() -> Paint {} }
  func fill(_ paint: Paint) {}`;

const inBody = (code: string) => `${MODEL}\nfunc use(panel: Panel, other: Other) { ${code} }`;

test.each([
  ['panel.#^^#', ['cup', 'pin(to:)', 'theme']],
  ['panel.pin(to: panel).#^^#', ['size']],
  ['Paint.#^^#', ['Tone', 'brand', 'dim(:)', 'init(hex:)']],
  ['Paint.brand.dim().#^^#', ['dim()']],
  ['Paint(hex: 1).#^^#', ['dim()']],
  ['fill(.#^^#)', ['Tone', 'brand', 'dim(:)', 'init(hex:)']],
  ['let tone: Paint.Tone = .#^^#', ['warm']],
  ['other.#^^#', []],
])('an unknown type has the members of its extensions: %s', (code, names) => {
  expect(namesAt(inBody(code))).toEqual(names);
});

test('they are in scope in its other extensions and in its subclasses', () => {
  expect(namesAt(`${MODEL}\nextension Panel { func use() { cup.#^^# } }`)).toEqual(['size']);
  expect(rankedAt(`${MODEL}\nextension Panel { func use() { hid#^^# } }`)[0]).toBe('hide()');
  expect(namesAt(`${MODEL}\nextension Paint { static func tone() -> Tone { .#^^# } }`)).toEqual(['warm']);
  expect(namesAt(`${MODEL}\nclass Card: Panel { func use() { self.#^^# } }`)).toEqual([
    'cup',
    'pin(to:)',
    'theme',
    'use()',
  ]);
});

test('a call that they do not fit may be of a member that is not known', () => {
  expect(namesAt(inBody('panel.pin(edges: 1).#^^#'))).toEqual([]);
  expect(namesAt(inBody('Paint(white: 1).#^^#'))).toEqual(['dim()']);
});

test('they follow edits, and go to the type once that is declared', () => {
  const first = 'extension Panel { var one: Int { 1 } }\n';
  const text = `${first}extension Panel { var two: Int { 2 } }\nfunc use(panel: Panel) { panel. }`;
  const opened = openSource(text, {});
  const names = () =>
    completeIn(opened, opened.document.length - ' }'.length)
      .items.filter(({ kind }) => kind === 'property')
      .map(({ name }) => name)
      .sort();
  expect(names()).toEqual(['one', 'two']);
  opened.document.edit(0, first.length, '');
  expect(names()).toEqual(['two']);
  opened.document.edit(0, 0, 'struct Panel { var own: Int }\n');
  expect(names()).toEqual(['own', 'two']);
});

test.each([
  ['[Other]()', '[Other]'],
  ['[String: [Other.Kind]]()', '[String : [Kind]]'],
  ['0..<other.count', 'Range<Int>'],
  ['"Mr " + other.name', 'String'],
])('%s has a type despite what is unknown in it', (expression, type) => {
  expect(typeOfExpression(expression, 'let other: Other')).toBe(type);
});

test('a number beside an unknown operand decides nothing', () => {
  expect(rankedAt(inBody('let width = 2 * other.width; width.#^^#'))).toEqual([]);
});

test('an extension may name an unknown type by an alias', () => {
  const model =
    'typealias Canvas = Panel\nextension Canvas { var one: Int { 1 } }\nextension Panel { var two: Int { 2 } }';
  expect(namesAt(`${model}\nfunc use(panel: Panel) { panel.#^^# }`)).toEqual(['one', 'two']);
  expect(namesAt(`${model}\nfunc use(canvas: Canvas) { canvas.#^^# }`)).toEqual(['one', 'two']);
});

test('a framework without an index still brings Foundation, if it is known to', () => {
  const use = 'func use(date: Date) { date.#^^# }';
  expect(rankedAt(`import UIKit\n${use}`)).toContain('timeIntervalSince1970');
  expect(rankedAt(`import Screens\n${use}`)).toEqual([]);
});

test('an unknown wrapper gives the type that it is told', () => {
  const card = (attribute: string) => `${MODEL}\nstruct Card { ${attribute} var cup; func use() { cup.#^^# } }`;
  expect(namesAt(card('@Environment(Cup.self)'))).toEqual(['size']);
  expect(namesAt(card('@Environment(\\.cup)'))).toEqual([]);
});
