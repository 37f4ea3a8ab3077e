import { expect, test } from 'vitest';
import { convertibleAt, itemAt, rankedAt, typeOfExpression, namesAt } from '../support/completion.js';

const MODEL = `
  protocol Shape { var area: Double { get } }
  struct Square: Shape, Hashable { var area: Double; var label: String? }
  enum Change { case resized(to: Double), removed }
  struct Failure: Error {}
  let squares = [Square(area: 1)]
  func pick(_ value: Int) -> Int { value }
  func pick(_ value: Double) -> String { "" }
  func wrap<T>(_ value: T = "") -> [T] { [value] }
  func measure<S: Shape>(_ shape: S) -> Double { shape.area }
  func hidden() -> [some Shape] { squares }
  func fetch() async throws -> Square { squares[0] }
  @resultBuilder enum Lines { static func buildBlock(_ parts: String...) -> [String] { parts } }
  func page<T>(@Lines _ content: () -> T) -> T { content() }`;

test.each([
  ['1', 'Int'],
  ['1 + 2.5 * 3', 'Double'],
  ['1 < 2 && !false', 'Bool'],
  ['["a": [1]]', '[String : [Int]]'],
  ['pick(1)', 'Int'],
  ['pick(1.5)', 'String'],
  ['wrap(1)', '[Int]'],
  ['wrap()', '[String]'],
  ['squares.first', 'Square?'],
  ['squares.dropFirst().filter { $0.area > 1 }', '[Square]'],
  ['squares == squares', 'Bool'],
  ['hidden()[0].area', 'Double'],
  ['measure(squares[0] as any Shape)', 'Double'],
  ['squares[0] as Any as? Square', 'Square?'],
  ['try? await fetch()', 'Square?'],
  ['squares.map { $0.area }', '[Double]'],
  ['squares.compactMap { square in square.label }', '[String]'],
  ['{ let first = squares[0]; return first.area }()', 'Double'],
  ['page { "a"\n"b" }', '[String]'],
  ['squares.map(\\.label?.count)', '[Int?]'],
  ['squares[0][keyPath: \\.area]', 'Double'],
])('%s is a %s', (expression, type) => {
  expect(typeOfExpression(expression, MODEL)).toBe(type);
});

test.each([
  ['if let bound = squares.first { %s }', 'Square'],
  ['guard let bound = squares[0].label else { return }\n%s', 'String'],
  ['var rest = squares\nwhile let bound = rest.popLast() { %s }', 'Square'],
  ['for (_, bound) in squares.enumerated() { %s }', 'Square'],
  ['switch change { case let .resized(bound): %s\ndefault: break }', 'Double'],
  ['do { try await fetch() } catch let bound as Failure { %s }', 'Failure'],
  ['let (bound, _) = (1, "")\n%s', 'Int'],
  ['let bound = 1\ndo { let bound = ""\n%s }', 'String'],
  ['let later = { [bound = squares.count] in %s }', 'Int'],
])('a binding has its type: %s', (code, type) => {
  const source = `${MODEL}\nfunc use(change: Change) async {\n${code.replace('%s', 'bou#^^#')}\n}`;
  expect(itemAt(source, 'bound').type).toBe(type);
});

test('a type in a where clause implies the requirements on its arguments', () => {
  const source = `protocol Sized { var size: Int { get } }
    struct Crate<Item: Sized> {}
    struct Store<Stock> { func weigh<Item>(item: Item) where Stock == Crate<Item> { item.#^^# } }`;
  expect(itemAt(source, 'size').type).toBe('Int');
});

test("a requirement's result builder has the conforming type's associated types", () => {
  const source = `struct Rule<Input> { init(_ check: (Input) -> Bool) {} }
    @resultBuilder enum Rules<Input> { static func buildBlock(_ rules: Rule<Input>...) -> [Rule<Input>] { rules } }
    protocol Form { associatedtype Input; @Rules<Input> var rules: [Rule<Input>] { get } }
    struct Entry { var age = 0 }
    struct Signup: Form { typealias Input = Entry; var rules: [Rule<Entry>] { Rule { $0.#^^# } } }`;
  expect(itemAt(source, 'age').type).toBe('Int');
});

test('a trailing closure goes to the overload that needs no further one', () => {
  const source = (call: string) => `struct Entry { var age = 0 }
    func watch(value: (Entry) -> Void) {}
    func watch(end: (String) -> Void, value: (Entry) -> Void) {}
    func follow(end: (Entry) -> Void, value: () -> Void) {}
    func use() { ${call} { $0.#^^# } }`;
  expect(rankedAt(source('watch'))).toEqual(['age', 'self']);
  expect(rankedAt(source('follow'))).toEqual(['age', 'self']);
});

const PASSING = `enum Gear { case low }
  @resultBuilder enum Passing { static func buildBlock<Part>(_ part: Part) -> Part { part } }`;

test("a builder's only statement gets its context from the result", () => {
  expect(itemAt(`${PASSING}\n@Passing func start() -> Gear { .#^^# }`, 'low').convertible).toBe(true);
});

test('a stored property with a result builder is initialized by a closure', () => {
  const frame = `${PASSING}\nstruct Frame<Content> { @Passing let content: Content }`;
  expect(typeOfExpression('Frame { Gear.low }', frame)).toBe('Frame<Gear>');
});

test("a macro's generic arguments type its closure", () => {
  const source = `struct Song { var year = 0 }
    @freestanding(expression) macro Rule<each Input>(_ body: (repeat each Input) -> Bool) = #externalMacro(module: "", type: "")
    func use() { #Rule<Song> { $0.#^^# } }`;
  expect(itemAt(source, 'year').type).toBe('Int');
});

test('a key path is read-only where the setter is out of reach', () => {
  expect(typeOfExpression('\\Tank.level', 'struct Tank { private(set) var level = 0 }')).toBe('KeyPath<Tank, Int>');
});

test.each(['Self == Bold', 'Bold == Self'])('a leading dot is typed through an extension where %s', (clause) => {
  const styles = `
    protocol Style {}
    struct Bold: Style {}
    extension Style where ${clause} { static var bold: Bold { Bold() } }
    func apply<S: Style>(_ style: S) -> S { style }`;
  expect(typeOfExpression('apply(.bold)', styles)).toBe('Bold');
});

test.each([
  'func use<S: Scheme>(values: some Collection<S.Signed>) { values.map { $0.#^^# } }',
  'func use<S: Scheme, C: Collection>(scheme: S, values: C) where C.Element == S.Signed { values.first?.#^^# }',
])('a requirement may name a type alias of a protocol: %s', (code) => {
  const model = `
    protocol SignedNumber { func center() }
    protocol Number { associatedtype Signed: SignedNumber }
    protocol Scheme { associatedtype Scalar: Number; typealias Signed = Scalar.Signed }`;
  expect(namesAt(`${model}\n${code}`)).toEqual(['center()']);
});

test('an operator may begin with a dot', () => {
  const source = `
    infix operator .+: AdditionPrecedence
    struct Sum { var total: Int }
    func .+ (left: Int, right: Int) -> Sum {}
    func use() { let sum = 1 .+ 2; sum.#^^# }`;
  expect(namesAt(source)).toEqual(['total']);
});

test('one pattern takes a whole payload, whatever its label', () => {
  const source = `
    enum Step { case move(x: Int, y: Int) }
    func use(step: Step) { if case .move(to: let point) = step { point.#^^# } }`;
  expect(namesAt(source)).toEqual(['x', 'y']);
});

test.each(['(kind).#^^#', '(other as! Decl.Type).#^^#'])('a metatype in parentheses is a value: %s', (code) => {
  const model = 'protocol Decl { static var isCallable: Bool { get } }';
  expect(namesAt(`${model}\nfunc use(kind: any Decl.Type, other: Any) { ${code} }`)).toEqual(['isCallable']);
});

test('the arguments of a property wrapper have a say in the type of its variable', () => {
  const source = `
    @propertyWrapper struct Clamped<Value: Comparable> {
      var wrappedValue: Value
      init(wrappedValue: Value, _ range: ClosedRange<Value>) {}
    }
    struct Mixer { @Clamped(0.0...1.0) var volume = 0 }
    func use(mixer: Mixer) { mixer.#^^# }`;
  expect(itemAt(source, 'volume').type).toBe('Double');
});

test('an extension of a generic alias has the requirements of the alias', () => {
  const model = `
    protocol Flat { var x: Int { get } }
    struct Point: Flat {}
    struct Box<Vector> { var corner: Vector }
    typealias FlatBox<V: Flat> = Box<V>`;
  expect(namesAt(`${model}\nextension FlatBox { func left() { corner.#^^# } }`)).toEqual(['x']);
  const extended = `${model}\nextension FlatBox { func left() {} }`;
  expect(namesAt(`${extended}\nfunc use(box: Box<Point>) { box.#^^# }`)).toEqual(['corner', 'left()']);
  expect(namesAt(`${extended}\nfunc use(box: Box<Int>) { box.#^^# }`)).toEqual(['corner']);
});

test('a `where` clause goes on in the next line, at any indentation', () => {
  const source =
    'protocol Word { associatedtype Digit }\nstruct Row<Element> where\nElement: Word, Element.#^^# == Int {}';
  expect(namesAt(source)).toEqual(['Digit']);
});

test("a generic argument is inferred through its protocol's type alias", () => {
  const declarations = `
    protocol Space { typealias Solid = any Shape<Self>; associatedtype Axis }
    protocol Shape<Home> { associatedtype Home: Space }
    enum Plane: Space { enum Axis { case x, y } }
    struct Disc: Shape { typealias Home = Plane }
    func home<S: Space>(of solid: S.Solid) -> S { fatalError() }
    func flip<S: Space>(_ axis: S.Axis, _ solid: S.Solid) {}`;
  expect(typeOfExpression('home(of: Disc())', declarations)).toBe('Plane');
  expect(convertibleAt(`${declarations}\nflip(.#^^#, Disc())`)).toEqual(['x', 'y']);
});

test('a pack takes the parameters of a function that the others leave', () => {
  const declarations = `
    func curry<A, each B, R>(_ body: (A, repeat each B) -> R) -> (A) -> (repeat each B) -> R { fatalError() }
    func mix(_ count: Int, _ name: String, _ isOn: Bool) -> Double { 0 }`;
  expect(typeOfExpression('curry(mix)', declarations)).toBe('(Int) -> (String, Bool) -> Double');
});

test('a generic parameter takes on the requirements of a type alias that it is passed to', () => {
  const model = 'protocol Named { var name: String { get } }\ntypealias Roll<Member: Named> = [Member]';
  expect(namesAt(`${model}\nfunc call<T>(_ roll: Roll<T>) { roll[0].#^^# }`)).toEqual(['name']);
  expect(rankedAt('func step<T>(_ range: CountableRange<T>) { range.lowerBound.#^^# }')).toContain('advanced(by:)');
});

test('a key path takes its root from an existential', () => {
  const source = 'struct Row { var height = 1 }\nlet path: any PartialKeyPath<Row> & Sendable = \\.#^^#';
  expect(namesAt(source)).toEqual(['height']);
});

test('a key path decides the generic arguments of an existential', () => {
  const declarations = `
    struct Row { var height = 1 }
    struct Sorter<Root> { init<Value>(_ path: any KeyPath<Root, Value> & Sendable) {} }`;
  expect(typeOfExpression('Sorter(\\Row.height)', declarations)).toBe('Sorter<Row>');
});

test('an `if` on the line after its `else` is one more branch', () => {
  const source = 'func use(a: Bool) {\n  let size = if a { 1.5 }\n  else\n  if !a { 2 }\n  else { 3 }\n  size#^^#\n}';
  expect(itemAt(source, 'size').type).toBe('Double');
});

test.each([
  ['box.#^^#', 'start', 'Box<String>.Index'],
  ['box.#^^#', 'tags()', '[Tag<String>]'],
  ['let start = box.start; #^^#', 'start', 'Box<String>.Index'],
  ['let tag = box.tag(for: true); #^^#', 'tag', 'Int'],
])('an alias of a plain type shows the generic arguments of its use: %s %s', (code, name, type) => {
  const source = `typealias Tag<Owner> = Int
    struct Box<Value> {
      typealias Index = Int
      var start: Index
      func tags() -> [Tag<Value>] { [] }
      func tag<Owner>(for owner: Owner) -> Tag<Owner> { 0 }
    }
    func use(box: Box<String>) { ${code} }`;
  expect(itemAt(source, name).type).toBe(type);
});
