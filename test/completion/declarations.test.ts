import { expect, test } from 'vitest';
import { itemAt, keywordsAt, namesAt, rankedAt } from '../support/completion.js';

test('attributes fit what they are on', () => {
  expect(keywordsAt('@#^^# func run() {}')).toContain('discardableResult');
  expect(keywordsAt('@#^^# struct Box {}')).not.toContain('discardableResult');
  expect(keywordsAt('func run(then: @#^^# () -> Void) {}')).toContain('escaping');
});

test('wrappers, builders and attached macros are attributes', () => {
  const source = `
    struct Clause {}
    @propertyWrapper struct Clamped { var wrappedValue: Int }
    @attached(peer) macro Cloned() = #externalMacro(module: "M", type: "T")
    struct Form { @Cl#^^# var age = 0 }`;
  expect(rankedAt(source).slice(0, 2).sort()).toEqual(['Clamped', 'Cloned']);
  expect(rankedAt('struct Form { @TaskL#^^# static var id = 0 }')).toContain('TaskLocal');
});

test('availability has platforms, then its own words', () => {
  expect(keywordsAt('@available(#^^#) func run() {}')).toEqual(expect.arrayContaining(['*', 'macOS']));
  expect(keywordsAt('@available(*, #^^#) func run() {}')).toEqual(expect.arrayContaining(['deprecated', 'message']));
  expect(keywordsAt('func run() { if #available(#^^#) {} }')).toContain('iOS');
});

test('accessors leave out those that are written or ruled out', () => {
  const accessors = (body: string) =>
    keywordsAt(`struct Box { ${body} }`)
      .filter((word) => /^(get|set|willSet|didSet)$/.test(word))
      .sort();
  expect(accessors('var size: Int { #^^# }')).toEqual(['didSet', 'get', 'set', 'willSet']);
  expect(accessors('var size: Int { get { 0 } #^^# }')).toEqual(['set']);
  expect(accessors('subscript(index: Int) -> Int { #^^# }')).toEqual(['get', 'set']);
});

test('effects follow a parameter list', () => {
  expect(keywordsAt('func run() #^^# {}')).toEqual(expect.arrayContaining(['async', 'throws']));
  expect(keywordsAt('func run() async #^^# {}')).not.toContain('async');
});

test('directives and their conditions', () => {
  expect(keywordsAt('struct Box {\n  ##^^#\n}')).toEqual(expect.arrayContaining(['if', 'warning()']));
  expect(keywordsAt('#if #^^#\n#endif')).toEqual(expect.arrayContaining(['os()', 'canImport()', 'DEBUG']));
  expect(keywordsAt('#if os(#^^#)\n#endif')).toContain('Linux');
  expect(rankedAt('#if canImport(Foun#^^#)\n#endif')).toContain('Foundation');
});

test('freestanding macros are offered by their signatures', () => {
  const macro =
    '@freestanding(expression) macro link(_ text: String, strict: Bool) -> Int = #externalMacro(module: "M", type: "T")';
  expect(itemAt(`${macro}\nlet value = ##^^#`, 'link(:strict:)')).toMatchObject({ kind: 'macro', type: 'Int' });
  expect(keywordsAt(`${macro}\nlet value = ##^^#`)).toContain('line');
  expect(namesAt(`${macro}\nlet value = #link("a", #^^#)`)).toEqual(['strict:']);
});

test('an import offers modules, those not yet imported first', () => {
  const names = rankedAt('import Dispatch\nimport #^^#', { modules: { Kit: '' } });
  expect(names.indexOf('Kit')).toBeGreaterThanOrEqual(0);
  expect(names.indexOf('Kit')).toBeLessThan(names.indexOf('Dispatch'));
});

test('a scoped import takes the names of its kind', () => {
  const Kit = 'public struct Pen {}\nstruct Draft {}\npublic class Desk {}\npublic func write(_ text: String) {}';
  expect(rankedAt('import struct Kit.#^^#', { modules: { Kit } })).toEqual(['Pen']);
  expect(rankedAt('import func Kit.#^^#', { modules: { Kit } })).toEqual(['write']);
  expect(rankedAt('import class Foundation.JSOND#^^#')[0]).toBe('JSONDecoder');
  expect(rankedAt('import struct Absent.#^^#')).toEqual([]);
});

test('an operator declaration takes a precedence group', () => {
  expect(rankedAt('infix operator <+>: Add#^^#')[0]).toBe('AdditionPrecedence');
});

test('the subject of a requirement may be equated with Self', () => {
  expect(namesAt('protocol Tree { associatedtype Branch }\nextension Tree where Br#^^# == Self {}')).toEqual([
    'Branch',
  ]);
});

test("a parameter's result builder takes generic arguments", () => {
  const source =
    '@resultBuilder enum Builder<T> {}\nstruct Parser<Input> { init(@Builder<Inp#^^#> _ make: () -> Input) {} }';
  expect(namesAt(source)).toEqual(['Input']);
});

test.each([
  'func run() throws(#^^#) {}',
  'var size: Int { get throws(#^^#) { 0 } }',
  'let run = { (count: Int) throws(#^^#) in }',
])('a type is thrown in %s', (code) => {
  expect(namesAt(`enum Failure: Error {}\n${code}`)).toEqual(['Failure']);
});

test.each(['var size: Int {\n  ge#^^# {\n    1\n  }\n  set {}\n}', 'protocol Sized { var size: Int { ge#^^# set } }'])(
  'the first accessor is offered before what is written of the others: %j',
  (source) => {
    expect(rankedAt(source)).toContain('get');
  },
);

test('a name of the SDK may be both a type and a macro', () => {
  expect(rankedAt('var id: TaskLo#^^#')).toEqual(['TaskLocal']);
  expect(rankedAt('@TaskLo#^^# var id = 1')).toContain('TaskLocal');
});

test("a superclass's generic argument may be an associated type of the class's own parameter", () => {
  const source = 'protocol Feed { associatedtype Entry }\nclass Sink<Value> {}';
  expect(namesAt(`${source}\nclass Reader<Source: Feed>: Sink<Source.#^^#> {}`)).toEqual(['Entry']);
});

test('the thrown type of a parameter is completed before its result is written', () => {
  expect(rankedAt('func retry<Failure: Error>(_ body: () throws(Fa#^^#)) {}')).toEqual(['Failure']);
});
