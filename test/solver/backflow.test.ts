import { describe, expect, test } from 'vitest';
import { namesAt, rankedAt } from '../support/completion.js';
import { typeOfValid } from './support.js';

describe('a closure has a say in a type that a value beside it suggests', () => {
  test('a literal waits for the closure with the cursor', () => {
    const source = 'func total(weights: [Double]) { _ = weights.reduce(0) { $0.#^^# + $1 } }';
    expect(rankedAt(source)).toContain('rounded()');
  });

  test('a leading dot keeps its type where the value is widened', () => {
    const source = `
      enum Lane { case slow, fast }
      func choose(speeds: [Int], usual: Lane) -> Lane? { speeds.reduce(usual) { _, speed in speed > 60 ? .#^^# : nil } }`;
    expect(namesAt(source)).toEqual(expect.arrayContaining(['fast', 'slow']));
  });

  test('a later closure widens the base', () => {
    const declarations = `
      struct Future<Value> {
        func map<New>(_: (Value) -> New) -> Future<New> {}
        func recover(_: () -> Future<Value>) -> Future<Value> {}
      }
      let sure = Future<Int>(), unsure = Future<Int?>()`;
    expect(typeOfValid('sure.map { $0 }.recover { unsure }', declarations)).toBe('Future<Int?>');
  });
});

describe('leading dots', () => {
  test.each(['.init(#^^#) ... .init(ascii: "9")', '.init(ascii: "0") ... .init(#^^#)'])(
    'in %s take their type from the argument of the member after them',
    (range) => {
      expect(rankedAt(`func isDigit(byte: UInt8) -> Bool { (${range}).contains(byte) }`)).toContain('ascii:');
    },
  );

  test('in a default value see no specialized extension of a generic type', () => {
    const source = `
      struct Box<T> { static var empty: Box { Box() } }
      extension Box<Int> { static var zero: Box { Box() } }
      func take<T>(_ box: Box<T> = .#^^#) {}`;
    expect(namesAt(source)).toEqual(['empty', 'init()']);
  });

  test('in a default value decide a generic argument', () => {
    const declarations = `
      protocol Ticker { associatedtype Step }
      struct Steady: Ticker { typealias Step = Double }
      extension Ticker where Self == Steady { static var steady: Steady { Steady() } }
      func step<T: Ticker>(of ticker: T = .steady) -> T.Step {}`;
    expect(typeOfValid('step()', declarations)).toBe('Double');
  });

  test.each(['.init(Size(1))', '.init(1)'])(
    'find the initializer of %s in an optional or in what it wraps',
    (value) => {
      const declarations = 'struct Size { init(_: Int) {} }\nfunc take(_: Size?) -> Int {}';
      expect(typeOfValid(`take(${value})`, declarations)).toBe('Int');
    },
  );
});

test('a typed error passes through a generic function', () => {
  const source = `
    enum Spill: Error { case oil; var advice: String { "" } }
    func pump() throws(Spill) {}
    func twice<Failure: Error>(_ work: () throws(Failure) -> Void) throws(Failure) {}
    func run() { do { try twice(pump) } catch { error.#^^# } }`;
  expect(namesAt(source)).toContain('advice');
});

test.each([
  String.raw`@Fetched(sort: \.#^^#) var songs: [Song]`,
  '@Fetched(filter: { $0.#^^# }) var songs: [Song]',
  String.raw`@Indexed<Song>(\.#^^#) var count = 0`,
])('the attribute in `%s` knows its generic argument', (property) => {
  const source = `
    struct Song { var title = "" }
    @attached(peer) macro Indexed<Model>(_ path: PartialKeyPath<Model>) = #externalMacro(module: "M", type: "T")
    @propertyWrapper struct Fetched<Row> {
      var wrappedValue: [Row] { [] }
      init<Key>(sort: KeyPath<Row, Key>) {}
      init(filter: (Row) -> Bool) {}
    }
    struct Library { ${property} }`;
  expect(namesAt(source)).toContain('title');
});

test('members are forwarded through a sendable key path', () => {
  const declarations = `
    @dynamicMemberLookup struct Guarded<Value> { subscript<Part>(dynamicMember _: KeyPath<Value, Part> & Sendable) -> Part {} }`;
  expect(typeOfValid('Guarded<String>().count', declarations)).toBe('Int');
});

test('a forwarded member before the cursor keeps each subscript that forwards it', () => {
  const source = `
    struct Form { var name = "" }
    struct Plain { var value = 0 }
    struct Sending { var send = 0 }
    @dynamicMemberLookup struct Bound<Value> {
      subscript<Part>(dynamicMember _: WritableKeyPath<Value, Part>) -> Plain {}
      @_disfavoredOverload subscript<Part>(dynamicMember _: KeyPath<Value, Part>) -> Sending {}
    }
    func use(form: Bound<Form>) { form.name.#^^# }`;
  expect(namesAt(source)).toEqual(['send', 'value']);
});

test('a long `do` block gives its error type to the `catch`', () => {
  const source = `
    enum Spill: Error { case oil; var advice: String { "" } }
    func pump() throws(Spill) {}
    func run() { do { try pump()\n${'print("pumping")\n'.repeat(300)} } catch { error.#^^# } }`;
  expect(namesAt(source)).toContain('advice');
});

describe('the labels of a tuple flow back from the context', () => {
  const elementsAt = (code: string) =>
    namesAt(`typealias Row = (key: Int, size: Int)
      func show(_ rows: [Row]) {}
      func rows(list: [Int], plain: [(Int, Int)]) -> [Row] { ${code} }`).filter((name) => name !== 'self');

  test.each([
    'let rows: [Row] = list.map { ($0, 1) }.sorted { $0.#^^# }',
    'return list.map { (key: $0, 1) }.sorted { $0.size < $1.#^^# }',
    'show(list.map { ($0, 1) }.filter { $0.key > 0 }.sorted { $0.#^^# })',
    'let row: Row? = list.map { ($0, 1) }.first { $0.#^^# }',
    '[(1, 2)].filter { $0.#^^# }.sorted { $0.key < $1.key }',
  ])('%s', (code) => expect(elementsAt(code).sort()).toEqual(['key', 'size']));

  test.each([
    ['return plain.reversed().filter { $0.#^^# }', ['0', '1']],
    ['return list.map { ($0, "") }.map { ($0.#^^#, 1) }', ['0', '1']],
    ['return list.map { (a: $0, b: 1) }.sorted { $0.#^^# }.map { ($0.a, $0.b) }', ['a', 'b']],
  ])('but not into another tuple: %s', (code, names) => expect(elementsAt(code).sort()).toEqual(names));
});
