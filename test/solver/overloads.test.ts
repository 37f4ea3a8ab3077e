import { expect, test } from 'vitest';
import { typeOfExpression } from '../support/completion.js';
import { typeOfValid } from './support.js';

test('a closure that returns an optional picks the overload that wants one', () => {
  const declarations = `
    func located<Value>(_ read: () -> Value) -> [Value] { [] }
    func located<Value>(_ read: () -> Value?) -> [Value]? { nil }`;
  expect(typeOfValid('located { () -> Int? in nil }', declarations)).toBe('[Int]?');
  expect(typeOfValid('located { () -> Int in 0 }', declarations)).toBe('[Int]');
});

test('unwrapping picks the overload that is optional', () => {
  const declarations = `
    struct Word { init(_ text: String) {}; init?(_ text: some StringProtocol) {}; var length = 0 }
    let text = ""`;
  expect(typeOfValid('Word(text)?.length', declarations)).toBe('Int?');
});

test('an overload that takes Self is passed over on an existential', () => {
  const declarations = `
    protocol Node {}
    struct Leaf: Node {}
    extension Node {
      func cast(_ type: Self.Type) -> Self { self }
      func cast<Other: Node>(_ type: Other.Type) -> Other { fatalError() }
    }
    let node: any Node = Leaf()`;
  expect(typeOfValid('node.cast(Leaf.self)', declarations)).toBe('Leaf');
});

test('a value of unknown type is a key, not an index', () => {
  expect(typeOfExpression('["a": 1.5][missing]')).toBe('Double?');
});

test.each(['Action', '(() -> Void)?'])(
  'a closure goes to an initializer that takes %s before callAsFunction',
  (type) => {
    const declarations = `
    typealias Action = () -> Void
    struct Job { init(_ action: ${type}) {}; func callAsFunction(_ action: () -> Void) -> Int { 0 } }`;
    expect(typeOfValid('Job { }', declarations)).toBe('Job');
  },
);

test('a dynamic member does not bend its base towards an extension that has the name', () => {
  const declarations = `
    struct Person { var name = "" }
    struct Id<Subject> {}
    protocol Identifier { associatedtype Subject }
    extension Id: Identifier {}
    @dynamicMemberLookup struct Row<Key: Identifier> {
      subscript<Value>(dynamicMember path: KeyPath<Key.Subject, Value>) -> Value { fatalError() }
    }
    extension Row where Key == Id<Int> { var name: Int { 0 } }
    func row<Key: Identifier>(_ key: Key) -> Row<Key> { fatalError() }`;
  expect(typeOfValid('row(Id<Person>()).name', declarations)).toBe('String');
});

test('an overloaded function takes a tuple apart', () => {
  expect(typeOfValid('zip([1.5], [2.5]).map(min)')).toBe('[Double]');
});

test("a subscript that a type's own do not fit goes to its dynamic members", () => {
  const declarations = 'let match: Regex<AnyRegexOutput>.Match';
  expect(typeOfValid('match[1].substring', declarations)).toBe('Substring?');
});

test('a custom unary operator on a literal tells its type to the operator around it', () => {
  const declarations = `
    postfix operator °
    struct Angle { static func * (scale: Double, angle: Angle) -> Angle { angle } }
    postfix func ° (degrees: Double) -> Angle { Angle() }
    let scale = 0.5`;
  expect(typeOfValid('scale * 90°', declarations)).toBe('Angle');
});

test('of two protocol extensions, the one that asks more of Self wins', () => {
  const declarations = `
    protocol Node {}
    protocol Block: Node {}
    protocol Inline: Block {}
    struct Link: Inline {}
    extension Block { func styled(_ name: String) -> Int { 0 } }
    extension Node where Self: Inline { func styled(_ name: String) -> Self { self } }`;
  expect(typeOfValid('Link().styled("")', declarations)).toBe('Link');
});

test('a constant is made by the function of its own name', () => {
  const declarations = `
    struct Shade {
      static let gray = Shade.gray(level: 1)
      static func gray(level: Int) -> Shade { Shade() }
    }`;
  expect(typeOfValid('Shade.gray', declarations)).toBe('Shade');
});

test.each([
  ['names.reversed()[0]', 'String'],
  ['names.reversed().dropFirst()[1].count', 'Int'],
  ['names.lazy.map(\\.count).reversed()[..<2]', 'ArraySlice<Int>'],
  ['names.reversed().first', 'String?'],
])('what follows a call has a say in its overload where the best one leads nowhere: %s', (expression, type) => {
  expect(typeOfValid(expression, 'let names = ["a"]')).toBe(type);
});

test.each([
  ['names.map { [$0] }', '[[String]]?'],
  ['names.map { $0.uppercased() }', '[String]'],
  ['names.map(\\.count)', 'Int?'],
])('a method of an implicitly unwrapped value is that of the optional where that fits: %s', (expression, type) => {
  expect(typeOfValid(expression, 'let names: [String]! = nil')).toBe(type);
});

test('integer literals are of Double where only that has the member', () => {
  expect(typeOfValid('(-1).rounded()')).toBe('Double');
  expect(typeOfValid('(1 + 2).squareRoot()')).toBe('Double');
});

test.each([
  ['func pick(_ value: some Sequence) -> Int', 'func pick(_ value: some Collection) -> Bool', '[1]', 'Int'],
  ['func pick(_ values: Int...) -> Int', 'func pick(_ value: Int) -> Bool', '1', 'Int'],
  ['func pick(_ value: any Picker) -> Int', 'func pick(_ value: Tray) -> Bool', 'Tray()', 'Bool'],
])("a type's own %s against a protocol extension's %s", (own, inherited, argument, type) => {
  const declarations = `
    protocol Picker {}
    extension Picker { ${inherited} { true } }
    struct Tray: Picker { ${own} { 0 } }`;
  expect(typeOfValid(`Tray().pick(${argument})`, declarations)).toBe(type);
});

test.each([
  ['Shade?', 'some Hashable', '.dark'],
  ['Shade?', '(some Hashable)?', '.dark'],
  ['() -> Int?', '() -> Void', '{ 1 }'],
  ['() -> Int?', '() async -> Int', '{ 1 }'],
  ['UnsafePointer<Int>', 'Any', '[1]'],
])('a parameter of %s is preferred to one of %s for %s', (better, worse, argument) => {
  const declarations = `
    enum Shade { case dark }
    func pick(_ value: ${worse}) -> Bool { true }
    func pick(_ value: ${better}) -> Int { 0 }`;
  expect(typeOfValid(`pick(${argument})`, declarations)).toBe('Int');
});

test("a type's operator gives way to a global one that gives a leading dot its type", () => {
  const declarations = `
    protocol Term {}
    struct Formula: Term {}
    struct Cell: Term { static let blank = Cell() }
    extension Optional: Term where Wrapped: Term {}
    extension Term { static func ?? (left: Self, right: some Term) -> Formula { Formula() } }
    var cells: [Int: Cell] = [:]`;
  expect(typeOfValid('cells[0] ?? .blank', declarations)).toBe('Cell');
  expect(typeOfValid('cells[0] ?? Formula()', declarations)).toBe('Formula');
});

test("an overload must meet the requirements that its result's type implies", () => {
  const declarations = `
    protocol Step { associatedtype Output }
    struct Skip: Step { typealias Output = Void }
    struct Count: Step { typealias Output = Int }
    struct KeepFirst<A: Step, B: Step> where B.Output == Void {}
    struct KeepSecond<A: Step, B: Step> where A.Output == Void {}
    func chain<A, B>(_ first: A, _ second: B) -> KeepFirst<A, B> { .init() }
    func chain<A, B>(_ first: A, _ second: B) -> KeepSecond<A, B> { .init() }`;
  expect(typeOfValid('chain(Count(), Skip())', declarations)).toBe('KeepFirst<Count, Skip>');
  expect(typeOfValid('chain(Skip(), Count())', declarations)).toBe('KeepSecond<Skip, Count>');
});

test('in a static member, the bare name of a method is a function of the instance', () => {
  const declarations = `
    struct Suite {
      func testSum() throws {}
      static let all = [("sum", testSum)]
    }`;
  expect(typeOfValid('Suite.all', declarations)).toBe('[(String, (Suite) -> () throws -> Void)]');
});

test.each([
  ['bytes.drop { $0 == 9 }', 'ArraySlice<UInt8>'],
  ['bytes.prefix(while: { $0 > 1 })', 'ArraySlice<UInt8>'],
])('a worse overload gains nothing by a generic operator in its closure: %s', (expression, type) => {
  expect(typeOfValid(expression, 'let bytes: [UInt8] = []')).toBe(type);
});

test("a constrained extension's method is preferred to the one in the type's body", () => {
  const declarations = `
    struct Dialer<Extra> { func connect() -> (Int, Extra) { fatalError() } }
    extension Dialer where Extra == Void { func connect() -> Int { 0 } }`;
  expect(typeOfValid('Dialer<Void>().connect()', declarations)).toBe('Int');
  expect(typeOfValid('Dialer<Bool>().connect()', declarations)).toBe('(Int, Bool)');
});

test.each([
  ['some Shape', 'some Any', 'shape'],
  ['some Shape', 'Any', 'shape'],
  ['Animal', 'Dog, loudly: Bool = false', 'Dog()'],
])('an overload for %s is preferred to one for %s', (better, worse, argument) => {
  const declarations = `
    protocol Shape {}
    class Animal {}
    class Dog: Animal {}
    var shape: any Shape { fatalError() }
    func pick(_ value: ${worse}) -> Bool { true }
    func pick(_ value: ${better}) -> Int { 0 }`;
  expect(typeOfValid(`pick(${argument})`, declarations)).toBe('Int');
});

test('two extensions with the same requirements rank their overloads as one would', () => {
  const declarations = `
    struct Bag<Item> {}
    extension Bag where Item == Int { func add(_ items: Int...) -> Bool { true } }
    extension Bag where Item == Int { func add(_ item: Int) -> Int { 0 } }`;
  expect(typeOfValid('Bag<Int>().add(-1)', declarations)).toBe('Int');
});

test.each([
  ['double(count)', 'Int'],
  ['double(&count)', 'Void'],
])('an ampersand chooses between a value and an inout parameter: %s', (call, type) => {
  const overloads = ['func double(_ value: Int) -> Int { value }', 'func double(_ value: inout Int) {}'];
  for (const order of [overloads, overloads.toReversed()])
    expect(typeOfValid(call, `var count = 1\n${order.join('\n')}`)).toBe(type);
});

test('an operator takes two subclasses as the class that they share', () => {
  const declarations = `
    class Animal: Equatable { static func == (left: Animal, right: Animal) -> Bool { true } }
    class Cat: Animal {}
    class Dog: Animal {}`;
  expect(typeOfValid('Cat() != Dog()', declarations)).toBe('Bool');
});

test.each([
  ['[1.5].map(°)', '[String]'],
  ['[1.5].map(-)', '[Double]'],
  ['read(in: ...)', 'Bool'],
])('a prefix or postfix operator is passed as a function: %s', (expression, type) => {
  const declarations = `
    postfix operator °
    postfix func ° (degrees: Double) -> String { "" }
    func read(in range: UnboundedRange) -> Bool { true }`;
  expect(typeOfValid(expression, declarations)).toBe(type);
});

test("a program's operator on `Optional` takes plain values", () => {
  const declarations = `
    infix operator +? : AdditionPrecedence
    extension Optional where Wrapped: BinaryInteger { static func +? (a: Self, b: Self) -> Self { nil } }
    let size: UInt8 = 1`;
  expect(typeOfExpression('size +? size', declarations)).toBe('UInt8?');
});
