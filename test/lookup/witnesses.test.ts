import { expect, test } from 'vitest';
import { printType } from '../../src/types/index.js';
import { typeOfExpression } from '../support/completion.js';
import { openSource } from '../support/program.js';

test('each requirement gets its witness: a member, a default, or none', () => {
  const { lookup, file } = openSource(`
    protocol Feed { associatedtype Entry; func next() -> Entry; func reset(); func close() }
    extension Feed { func reset() {} }
    struct Ticker: Feed { func next(after: Int) -> Int { 0 }; func next() -> String { "" } }`);
  const [feed, ticker] = ['Feed', 'Ticker'].map((name) => lookup.globals.typeNamed(name, file));
  const base = ticker && lookup.containers.declaredType(ticker);
  if (!feed || !base) throw new Error('the types are not found');
  const witnesses = feed.members.slice(1).map((requirement) => {
    const witness = lookup.witnesses.valueWitness(base, requirement);
    return witness && `${witness.parent?.kind} ${printType(lookup.members.typeOf(base, witness))}`;
  });
  expect(witnesses).toEqual(['struct () -> String', 'extension () -> Void', undefined]);
});

test("a collection's element comes from the subscript that takes its index", () => {
  const table = `struct Table: RandomAccessCollection {
    subscript(name: String) -> Bool? { nil }
    subscript(column: some StringProtocol) -> String { "" }
    subscript(position: Int) -> Double { 0 }
    var startIndex: Int { 0 }
    var endIndex: Int { 0 }
  }`;
  expect(typeOfExpression('Table().last', table)).toBe('Double?');
});

test('an enclosing generic parameter witnesses the associated type of its name', () => {
  expect(
    typeOfExpression(
      'await { var values = stream.makeAsyncIterator(); return await values.next() }()',
      'let stream: AsyncStream<Int>',
    ),
  ).toBe('Int?');
});

test("a subscript that takes a generic parameter's index does not decide the slice", () => {
  const numbered = `struct Numbered<Base: Collection>: Collection {
    var base: Base
    var startIndex: Base.Index { base.startIndex }
    var endIndex: Base.Index { base.endIndex }
    func index(after index: Base.Index) -> Base.Index { index }
    subscript(position: Base.Index) -> Double { 0 }
  }`;
  expect(typeOfExpression('Numbered(base: "").dropFirst().first', numbered)).toBe('Double?');
});

test("a nested type's witness may be the outer type's alias of the same name", () => {
  const ticks = `struct Ticks {
    typealias Element = Double
    struct Cursor: IteratorProtocol { func next() -> Element? { nil } }
  }`;
  expect(typeOfExpression('Ticks.Cursor().next()?.isNaN', ticks)).toBe('Bool?');
});

test('an overload of one requirement does not decide a type that the defaults of the others fix', () => {
  const declarations = `
    struct Flags: OptionSet {
      var rawValue: Int
      static let bold = Flags(rawValue: 1)
      func contains(_ name: String) -> Bool { true }
    }
    var flags: Flags = []`;
  expect(typeOfExpression('flags.remove(.bold)', declarations)).toBe('Flags?');
});

test("a requirement may name its associated type through the protocol's type aliases", () => {
  const declarations = `
    protocol Stage {
      associatedtype Product
      associatedtype _Inner
      typealias Inner = _Inner
      typealias Inners = [Inner]
      var inners: Inners { get }
      func run() -> Product
    }
    extension Stage where Inner: Stage { func run() -> Inner.Product { inners[0].run() } }
    struct Count: Stage { var inners: [Never] = []; func run() -> Int { 0 } }
    struct Twice: Stage { var inners: [Count] = [] }`;
  expect(typeOfExpression('Twice().run()', declarations)).toBe('Int');
});

test.each([
  ['func run() throws(Jam) {}', 'Jam?'],
  ['func run() throws {}', '(any Error)?'],
  ['func run() {}', 'Never?'],
])('what %s throws is an associated type', (witness, type) => {
  const declarations = `
    protocol Job { associatedtype Failure: Error; func run() throws(Failure) }
    extension Job { var last: Failure? { nil } }
    struct Jam: Error {}
    struct Print: Job { ${witness} }`;
  expect(typeOfExpression('Print().last', declarations)).toBe(type);
});

test('a default that fixes an associated type decides it', () => {
  const declarations = `
    protocol Request { associatedtype Reply; func decode() -> Reply }
    protocol Counting {}
    extension Request where Reply == Int, Self: Counting { func decode() -> Reply { 0 } }
    extension Request where Reply == Bool { func decode() -> Reply { true } }
    extension Request { var replies: [Reply] { [] } }
    struct Ping: Request {}`;
  expect(typeOfExpression('Ping().replies', declarations)).toBe('[Bool]');
});

test("an asynchronous iterator's failure is what its `next()` throws", () => {
  const declarations = `
    struct Jam: Error {}
    struct Pages: AsyncSequence, AsyncIteratorProtocol {
      mutating func next() async throws(Jam) -> Int? { nil }
      func makeAsyncIterator() -> Pages { self }
    }
    func failures<S: AsyncSequence>(of source: S) -> [S.Failure] { [] }`;
  expect(typeOfExpression('failures(of: Pages())', declarations)).toBe('[Jam]');
});

test.each([
  ['Sequence { func makeIterator() -> AnyIterator<(Int, Element)> { fatalError() } }', '[(Int, String)]'],
  ['Sequence, IteratorProtocol { mutating func next() -> [Element]? { nil } }', '[[String]]'],
  ['RandomAccessCollection { let startIndex = 0, endIndex = 0; subscript(at: Int) -> Element? { nil } }', '[String?]'],
  ['Sequence { func makeIterator() -> AnyIterator<Element> { fatalError() } }', '[String]'],
])('a generic parameter named Element is the element only if the members agree: %s', (body, type) => {
  expect(typeOfExpression('Queue<String>().map { $0 }', `struct Queue<Element>: ${body}`)).toBe(type);
});

test('an overload does not take an associated type from the generic parameter of its name', () => {
  const declarations = `
    protocol Bin { associatedtype Item; func add(_ item: Item); func take() -> Item }
    extension Bin { var sample: Item { take() } }
    struct Crate<Item>: Bin {
      func add(_ items: [Item]) {}
      func add(_ item: Item) {}
      func take() -> Item { fatalError() }
    }`;
  expect(typeOfExpression('Crate<Int>().sample', declarations)).toBe('Int');
});

test.each(['Value', 'Key'])('a type named %s is itself in its signatures, and not the associated type', (name) => {
  const declarations = `
    enum ${name} { case list([${name}]) }
    extension ${name}: ExpressibleByDictionaryLiteral { init(dictionaryLiteral pairs: (${name}, ${name})...) {} }`;
  expect(typeOfExpression(`${name}.list`, declarations)).toBe(`([${name}]) -> ${name}`);
  expect(typeOfExpression(`[${name}.${name}]().map { $0 }`, declarations)).toBe(`[${name}]`);
});

test('an associated type has the protocols of a longer one that it is equated with', () => {
  const declarations = `
    protocol Store { associatedtype Key: BinaryInteger }
    protocol Table { associatedtype Row; var first: Row { get } }
    protocol StoredTable: Table { associatedtype Backing: Store where Backing.Key == Row }
    func open() -> some StoredTable { fatalError() }`;
  expect(typeOfExpression('open().first.bitWidth', declarations)).toBe('Int');
});

test('a subclass has the witness that its superclass infers beside a generic parameter of the name', () => {
  const declarations = `
    protocol Key { associatedtype Value; static var usual: Value { get } }
    class OptionalKey<Value>: Key { static var usual: Value? { nil } }
    final class Width: OptionalKey<Double> {}
    func read<K: Key>(_ key: K.Type) -> K.Value { key.usual }`;
  expect(typeOfExpression('read(Width.self)', declarations)).toBe('Double?');
});

test("a protocol's concrete associated type decides those that it is tied to", () => {
  const declarations = `
    protocol Counted: RandomAccessCollection where Indices == Range<Int> {}
    protocol Text: Collection where SubSequence == Substring {}
    func counted() -> some Counted { [1] }
    func text() -> some Text { "" }`;
  expect(typeOfExpression('counted().startIndex', declarations)).toBe('Int');
  expect(typeOfExpression('text().first', declarations)).toBe('Character?');
});

test("a protocol's generic associated type decides those that it is tied to", () => {
  const declarations = `
    struct Edge<Raw> { var raw: Raw }
    protocol Graph { associatedtype Link; associatedtype Links: Collection where Links.Element == Link; var link: Link { get } }
    protocol Listed: Graph where Links == [Edge<Raw>] { associatedtype Raw: BinaryInteger }
    func listed() -> some Listed { fatalError() }`;
  expect(typeOfExpression('listed().link.raw.bitWidth', declarations)).toBe('Int');
});
