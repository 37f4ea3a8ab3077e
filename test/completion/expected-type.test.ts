import { expect, test } from 'vitest';
import { convertibleAt, itemAt, namesAt, rankedAt } from '../support/completion.js';

const MODEL = `
  protocol Named {}
  class Base {}
  class Derived: Base, Named {}
  struct Bag {
    var base: Base
    var count: Int
    var derived: Derived
    var limit: Int?
    func clear() {}
    func describe(_ number: Int) -> String { "" }
    func find(key: String) -> Int { 0 }
    func find(index: Int) -> Base { base }
  }`;
const inBody = (code: string) => `${MODEL}\nfunc use(bag: Bag) {\n  ${code}\n}`;

test.each([
  ['Int', ['count', 'find(key:)']],
  ['Int?', ['count', 'find(key:)', 'limit']],
  ['Base', ['base', 'derived', 'find(index:)']],
  ['Derived', ['derived']],
  ['any Named', ['derived']],
  ['Any', []],
  ['Void', []],
])('items that convert to %s are marked', (type, names) => {
  expect(convertibleAt(inBody(`let value: ${type} = bag.#^^#`))).toEqual(names);
});

test('they rank first, and a Void result last', () => {
  const names = rankedAt(inBody('let value: any Named = bag.#^^#')).filter((name) => name !== 'self');
  expect([names[0], names.at(-1)]).toEqual(['derived', 'clear()']);
});

test("a collection's subscript wants no function, though `...` is one", () => {
  const source = 'func log(_ value: Any) {}\nfunc use(list: [Int], position: Int) { _ = list[#^^#] }';
  expect(convertibleAt(source)).toEqual(['position']);
  expect(rankedAt(source)).not.toContain('{ }');
});

test('Double and CGFloat convert to one another', () => {
  const source = 'import Foundation\nfunc use(ratio: Double, name: String) { let width: CGFloat = #^^# }';
  expect(convertibleAt(source)).toEqual(['ratio']);
});

test('a call pattern is marked by its result', () => {
  expect(convertibleAt(inBody('let value: Int = bag.find(#^^#)'))).toEqual(['key:']);
  expect(convertibleAt(inBody('bag.describe(bag.find(#^^#))'))).toEqual(['key:']);
});

test('the result of a single-expression body is only a hint', () => {
  const source = `${MODEL}\nfunc use(bag: Bag) -> Int { bag.find(#^^#) }`;
  expect(namesAt(source)).toEqual(['index:', 'key:']);
  expect(rankedAt(source)[0]).toBe('key:');
});

test('a solution that needs a conversion still counts', () => {
  const source = `${MODEL}
    func put(_ number: Int, _ item: Derived) {}
    func put(_ number: Int?, _ item: String) {}
    func use(bag: Bag) { put(bag.count, bag.#^^#) }`;
  expect(convertibleAt(source)).toEqual(['derived', 'describe(:)']);
});

test('where a function is expected, a method is offered by its name', () => {
  const item = itemAt(inBody('let show: (Int) -> String = bag.#^^#'), 'describe(_:)');
  expect(item).toMatchObject({ insert: 'describe(_:)', type: '(Int) -> String', convertible: true });
});

test('literals are marked by what the type can be written as', () => {
  expect(itemAt(inBody('let flag: Bool = #^^#'), 'true').convertible).toBe(true);
  expect(itemAt(inBody('let flag: Bool = #^^#'), 'nil').convertible).toBe(false);
  expect(itemAt(inBody('let names: Set<Int>? = #^^#'), '[]').convertible).toBe(true);
  expect(itemAt(inBody('let step: (_ size: Int) -> Int = #^^#'), '{ }').plainInsert).toBe('{ size in  }');
});

test('a chain from a leading dot knows its type when it is a generic argument', () => {
  const source = `protocol Paint {}
    struct Tint: Paint { var darker: Tint { self }; var alpha = 1 }
    extension Paint where Self == Tint { static var red: Tint { Tint() } }
    func fill<P: Paint>(_ paint: P) {}
    func draw() { fill(.red.#^^#) }`;
  expect(convertibleAt(source)).toEqual(['darker']);
});

test("a generic type's bare name ranks as fitting, without the mark", () => {
  const source = 'struct Bag<T> {}\nstruct Apple {}\nfunc pack() { let bag: Bag<Int> = #^^# }';
  expect(rankedAt(source)[0]).toBe('Bag');
  expect(convertibleAt(source)).toEqual([]);
});

test('a variable whose type is half known is not marked', () => {
  expect(
    convertibleAt('var half: [_: Int]\nvar whole: [Int: Int]\nfunc use() { let copy: [Int: Int] = #^^# }'),
  ).toEqual(['whole']);
});

test('the value of an assignment marks its targets', () => {
  expect(convertibleAt(inBody('var copy = bag; copy.#^^# = Derived()'))).toEqual(['derived']);
});

test("a generic parameter's associated types must fit too", () => {
  const source = `func use(names: [String], title: String, sizes: Set<Int>) { var all = [0]; all.append(contentsOf: #^^#) }`;
  expect(convertibleAt(source)).toEqual(['all', 'sizes']);
});

test('the members of a generic type fit where its open arguments can make them', () => {
  const source = `struct Box<Value> { static func of(_ value: Value) -> Box { Box() }; static var all: [Box] { [] } }
    func use() -> Box<Int> { return Box.#^^# }`;
  expect(convertibleAt(source)).toEqual(['init()', 'of(:)']);
});

test('conditions beside the cursor keep their own types', () => {
  const model = `
    struct Column { static func == (left: Column, right: Int) -> Filter {} }
    struct Filter { static func && (left: Filter, right: Filter) -> Filter {} }`;
  const use = (code: string) => `${model}\nfunc use(id: Column, all: Filter, name: String?, tag: Int) { _ = ${code} }`;
  expect(convertibleAt(use('#^^# && id == 1'))).toEqual(['Filter', 'all']);
  expect(convertibleAt(use(`tag == #^^#${' && name == nil'.repeat(10)}`))).toEqual(['tag']);
});
