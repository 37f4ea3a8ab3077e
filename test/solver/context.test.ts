import { expect, test } from 'vitest';
import { convertibleAt, namesAt, typeOfExpression } from '../support/completion.js';
import { checkBody, typeOfValid } from './support.js';

const DECLARATIONS = `
  class Item { var name = "" }
  class Folder: Item { var depth = 0 }
  class File: Item {}
  struct Link {
    func target<Found: Item>() -> Found? { nil }
    func required<Found: Item>() throws -> Found { fatalError() }
  }
  struct Few<Element>: ExpressibleByArrayLiteral { init(arrayLiteral: Element...) {} }
  protocol Step {}
  struct Copy: Step {}
  struct Sign: Step {}
  let link = Link(), maybeLink: Link? = nil
  let folders = [Folder()], files = [File()], words = ["a"]
  let count: Int? = nil, sign: Sign? = nil`;

test.each([
  ['["first"] + words[1...]', '[String]'],
  ['["first"] + words.dropFirst()', '[String]'],
  ['words[1...] + ["last"]', 'ArraySlice<String>'],
  ['"-" + words[0].dropFirst()', 'String'],
  ['words[0].dropFirst() + "-"', 'Substring'],
  ['folders + files', '[Item]'],
  ['folders + files + folders', '[Item]'],
])('collections are joined: %s', (expression, type) => {
  expect(typeOfValid(expression, DECLARATIONS)).toBe(type);
});

test.each([
  'let folder: Folder = link.target()!',
  'let folder: Folder? = try maybeLink?.required()',
  'guard let folder: Folder = try maybeLink?.required() else { return }',
  'let few: Few<Int> = count.map { [$0] } ?? []',
  'let steps: [any Step] = [Copy(), Sign()] + (sign.map { [$0] } ?? []) + [Sign]()',
])('the context reaches what it must decide: %s', (body) => {
  expect(checkBody(body, DECLARATIONS).fixes).toEqual([]);
});

test("a nil among a closure's later results makes its result optional", () => {
  const returns = [1, 2, 3, 4, 5, 6].map((value) => `if count == ${value} { return ${value} }`).join('\n');
  expect(typeOfValid(`{ ${returns}\nreturn nil }()`, DECLARATIONS)).toBe('Int?');
});

test('the new value of an implicitly unwrapped property is unwrapped too', () => {
  const body = 'struct Tree { var root: Folder! { willSet { let depth = newValue.depth } } }';
  const { typeOfName, fixes } = checkBody(body, DECLARATIONS);
  expect([typeOfName('depth'), fixes]).toEqual(['Int', []]);
});

test('a dictionary whose keys are of an unknown type is still subscripted by key', () => {
  expect(typeOfExpression('sizes[path]', 'let path: Missing\nlet sizes: [Missing: Int]')).toBe('Int?');
});

test('a same-type rule of an associated type holds through a cycle of protocols', () => {
  const declarations = `
    protocol Ring { associatedtype Scheme: Cipher; associatedtype Digit where Digit == Scheme.Digit; var top: Digit { get } }
    protocol Cipher { associatedtype Digit: BinaryInteger; associatedtype Base: Ring where Base.Scheme == Self }`;
  const body = 'func width<C: Cipher>(_: C, base: C.Base) { let bits = base.top.bitWidth }';
  expect(checkBody(body, declarations).typeOfName('bits')).toBe('Int');
});

test("a closure's only statement is not taken for a dropped value before its type is known", () => {
  expect(typeOfValid('UInt16(folders.reduce(into: 0) { $0 += $1.depth })', DECLARATIONS)).toBe('UInt16');
});

test('a chain in a closure rules out the overload whose parameter lacks its members', () => {
  expect(typeOfValid('names.map { $0.uppercased().count }', 'let names: [String]! = nil')).toBe('[Int]');
});

test('a generic parameter that is thrown is an error', () => {
  const body = 'func rethrow<Failure>(_ failure: Failure) throws(Failure) { let error: any Error = failure }';
  expect(checkBody(body).fixes).toEqual([]);
});

test.each([
  ['Pair<Int?, Side>', 'Pair(count, .#^^#)'],
  ['Pair<Any, Side>?', 'Pair(count, .#^^#)'],
  ['[Pair<Int?, Side>]', '[Pair(count, .#^^#)]'],
  ['[Pair<Any, Side>]', '[count].map { Pair($0, .#^^#) }'],
  ['(Int, Pair<Any, Side>)', '(1, Pair(count, .#^^#))'],
  ['Pair<Any, Side>', '.some(Pair("", .left)) ?? Pair(count, .#^^#)'],
  ['Pair<Int?, Side>', 'count > 0 ? Pair(count, .#^^#) : Pair(nil, .left)'],
])('the result %s widens a generic argument in %s', (result, body) => {
  const source = `
    enum Side { case left }
    struct Pair<First, Second> { init(_ first: First, _ second: Second) {} }
    func make(count: Int) -> ${result} { ${body} }`;
  expect(namesAt(source)).toEqual(['left']);
});

test('a requirement on a tuple tells the type of a leading dot in it', () => {
  const source = `
    enum Side { case left }
    let sides: [String: Side] = Dictionary(uniqueKeysWithValues: [("port", .#^^#)])`;
  expect(namesAt(source)).toEqual(['left']);
});

test.each([
  ['same(names, [maybeName, maybeName])', '[String?]'],
  ['either(name) { maybeName }', 'String?'],
  ['errors(CollectionOfOne(Timeout()))', 'CollectionOfOne<any Error>'],
  ['failure(.failure(Timeout())) { outcome }', 'any Error'],
])('what stands beside a value widens its generic argument: %s', (expression, type) => {
  const declarations = `
    struct Timeout: Error {}
    let name = "", names = [name], maybeName = names.first, outcome = Result<String, any Error>.success(name)
    func same<T: Equatable>(_ left: T, _ right: T) -> T { left }
    func errors<S: Sequence>(_ all: S) -> S where S.Element == any Error { all }
    func either<T>(_ value: T, _ other: () -> T) -> T { value }
    func failure<F>(_ expected: Result<String, F>, _ run: () -> Result<String, F>) -> F { fatalError() }`;
  expect(typeOfValid(expression, declarations)).toBe(type);
});

test('the result of a function widens a generic argument through a closure', () => {
  const source = `
    enum Side { case left, right }
    struct Pair<A, B> { init(_ first: A, _ second: B) {} }
    func with<T, U>(_ value: T, _ change: (T) -> U) -> U { change(value) }
    func make(count: Int) -> Pair<Any, Side> { with(Pair(count, .#^^#)) { $0 } }`;
  expect(convertibleAt(source)).toEqual(['left', 'right']);
});

test('a chain after a leading dot may end in another type that conforms', () => {
  const declarations = `
    protocol Paint {}
    struct Flat: Paint { var faded: Fade<Flat> { .init() }; var darker: Flat { self } }
    struct Fade<Base>: Paint {}
    extension Paint where Self == Flat { static var blue: Flat { Flat() } }
    func fill<P: Paint>(_ paint: P) -> P { paint }`;
  expect(typeOfValid('fill(.blue.faded)', declarations)).toBe('Fade<Flat>');
  expect(typeOfValid('fill(.blue.darker)', declarations)).toBe('Flat');
  expect(typeOfValid('1.formatted(.number.attributed)', 'import Foundation')).toBe('AttributedString');
});

test('a partial key path that is also sendable gives Any', () => {
  expect(typeOfValid('"a"[keyPath: path]', 'let path: any PartialKeyPath<String> & Sendable = \\String.count')).toBe(
    'Any',
  );
});
