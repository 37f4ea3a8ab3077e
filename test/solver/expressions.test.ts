import { describe, expect, test } from 'vitest';
import { printType } from '../../src/types/index.js';
import { itemAt } from '../support/completion.js';
import { checkBody, typeOfValid } from './support.js';

const DECLARATIONS = `
import Foundation
protocol Shape { var area: Double { get } }
struct Square: Shape, Hashable { var side: Double; var area: Double { side * side } }
class Animal { var name = ""; required init() {}; func twin() -> Self { Self() } }
class Cat: Animal {}
class Dog: Animal {}
enum Side: String, CaseIterable { case left, right }
struct Options: OptionSet { let rawValue: Int; static let bold = Options(rawValue: 1) }
struct Box<Value> { var value: Value }
struct Adder { func callAsFunction(_ value: Int) -> String { "" } }
@dynamicMemberLookup struct Lens<Root> { subscript<Part>(dynamicMember path: KeyPath<Root, Part>) -> [Part] { [] } }
@dynamicMemberLookup struct Json { subscript(dynamicMember name: String) -> Json? { nil } }
extension Shape where Self == Square { static var unit: Square { Square(side: 1) } }
struct Strip: Shape { var area: Double }
extension Shape where Self == Strip { static func unit(wide: Bool) -> Strip { Strip(area: 1) } }
struct Row<each Cell> { init(_ cells: repeat each Cell) {} }
struct Ink {}
typealias _ColorLiteralType = Ink
typealias Tile = Square
protocol Bytes { init<Source: Sequence>(_ source: Source) where Source.Element == UInt8 }
extension Array: Bytes where Element == UInt8 {}
func same<Value>(_ value: Value) -> Value { value }
func scaled<Figure: Shape>(_ figure: Figure) -> Figure { figure }
func bundle<each Part>(_ parts: repeat each Part) -> (repeat each Part) { (repeat each parts) }
func pet(_ animal: Animal) -> Int { 0 }
func pet(_ cat: Cat) -> String { "" }
func rate<Items: Sequence>(_ items: Items) -> Int { 0 }
func rate<Items: Collection>(_ items: Items) -> String { "" }
typealias Named<Value> = (name: String, value: Value)
typealias List = Array
func pairs() -> [(name: String, age: Int)] { [] }
func alike<Left: Sequence, Right: Sequence>(_ left: Left, _ right: Right) -> Right where Left.Element == Right.Element { right }
func keep<Object: AnyObject>(_ object: Object) -> Object { object }
func run<State>(_ state: State, _ action: (State) -> Int) -> State { state }
let stray: Cat! = nil, gaps = [maybe]
func sum(_ shapes: [any Shape]) -> Int { 0 }
func sum<Figure: Shape>(_ shapes: [Figure]) -> Double { 0 }
func load() throws -> Int? { nil }
let whole = 1, real = 1.5, byte: UInt8 = 1, text = "", maybe: Int? = nil, width: CGFloat = 1
let numbers = [1], words = [""], squares = [Square(side: 1)], ages = ["": 1]
let forced: Square! = nil
let shape: any Shape = Square(side: 1)
`;

const CASES = {
  literals: [
    ['1', 'Int'],
    ['-1.5', 'Double'],
    ['"a \\(whole)"', 'String'],
    ['[1, 2.5]', '[Double]'],
    ['[1, nil]', '[Int?]'],
    ['[[1], []]', '[[Int]]'],
    ['[Cat(), Dog()]', '[Animal]'],
    ['["a": [1.5]]', '[String : [Double]]'],
    ['(1, name: "")', '(Int, name: String)'],
    ['[1, "a"] as [Any]', '[Any]'],
    ['[.bold] as Options', 'Options'],
    ['[1] as Set', 'Set<Int>'],
    ['[String: [Int]]()', '[String : [Int]]'],
    ['UInt8(1)', 'UInt8'],
  ],
  operators: [
    ['1 + 2 * 3', 'Int'],
    ['(1 + 2) * 3.5', 'Double'],
    ['1 + 2 + real', 'Double'],
    ['byte << 2 | 1', 'UInt8'],
    ['byte & (1 << whole)', 'UInt8'],
    ['-real * .pi', 'Double'],
    ['width * 2 + 1', 'CGFloat'],
    ['width * real', 'Double'],
    ['max(width, real)', 'Double'],
    ['maybe ?? 0', 'Int'],
    ['maybe ?? maybe', 'Int?'],
    ['maybe == nil || maybe != 1', 'Bool'],
    ['numbers + [2]', '[Int]'],
    ['text + "a" + text', 'String'],
    ['0..<whole', 'Range<Int>'],
    ['1...', 'PartialRangeFrom<Int>'],
    ['whole > 0 ? 1 : real', 'Double'],
    ['whole > 0 ? nil : text', 'String?'],
    ['(whole, text) < (1, "")', 'Bool'],
    ['Side.left == .right', 'Bool'],
    ['Date() + 1', 'Date'],
  ],
  overloads: [
    ['pet(Cat())', 'String'],
    ['pet(Dog())', 'Int'],
    ['rate(numbers)', 'String'],
    ['sum(squares)', 'Double'],
    ['sum([shape])', 'Int'],
    ['max(1, real)', 'Double'],
    ['abs(whole)', 'Int'],
    ['Int(text)', 'Int?'],
    ['Int(real)', 'Int'],
    ['Double(whole) / 2', 'Double'],
    ['String(whole)', 'String'],
    ['Array(text)', '[Character]'],
    ['Set(words)', 'Set<String>'],
    ['numbers[1...]', 'ArraySlice<Int>'],
    ['numbers.first', 'Int?'],
    ['numbers.reversed()', 'ReversedCollection<[Int]>'],
    ['text.dropFirst()', 'Substring'],
    ['ages["a", default: 0]', 'Int'],
    ['words.joined(separator: ",")', 'String'],
    ['words.joined()', 'String'],
    ['String(text)', 'String'],
    ['Array(text.utf8).first?.bigEndian', 'UInt8?'],
    ['DispatchQueue.main.sync { whole }', 'Int'],
  ],
  closures: [
    ['numbers.map { "\\($0)" }', '[String]'],
    ['words.compactMap { Int($0) }', '[Int]'],
    ['squares.flatMap { [$0, $0] }', '[Square]'],
    ['maybe.flatMap { Double($0) }', 'Double?'],
    ['squares.reduce(0) { $0 + $1.area }', 'Double'],
    ['numbers.reduce(0, +)', 'Int'],
    ['numbers.sorted(by: >)', '[Int]'],
    ['numbers.map(String.init)', '[String]'],
    ['ages.map { name, age in (age, name) }', '[(Int, String)]'],
    ['numbers.lazy.map { $0 > 1 }.first', 'Bool?'],
    ['words.reduce(into: [Int]()) { $0.append($1.count) }', '[Int]'],
    ['numbers.map { number in let half = Double(number) / 2; return half }', '[Double]'],
    ['{ (value: Int) in value > 1 }', '(Int) -> Bool'],
    ['{ try load() }', '() throws -> Int?'],
    ['Task { text }', 'Task<String, Never>'],
    ['Result { try load() }', 'Result<Int?, any Error>'],
    ['Dictionary(grouping: squares, by: \\.side)', '[Double : [Square]]'],
    ['if whole > 0 { text } else { "" }', 'String'],
  ],
  members: [
    ['squares.first?.area', 'Double?'],
    ['forced.area', 'Double'],
    ['forced', 'Square?'],
    ['try? load()', 'Int?'],
    ['Cat().twin()', 'Cat'],
    ['type(of: Cat()).init()', 'Cat'],
    ['Side.allCases.map(\\.rawValue)', '[String]'],
    ['Side(rawValue: text)', 'Side?'],
    ['Animal.twin', '(Animal) -> () -> Animal'],
    ['Adder()(1)', 'String'],
    ['Lens<Square>().side', '[Double]'],
    ['Json().a?.b', 'Json?'],
    ['\\[Int: Square].[0]?.side', 'KeyPath<[Int : Square], Double?>'],
    ['\\Square.side', 'WritableKeyPath<Square, Double>'],
    ['\\Square.area', 'KeyPath<Square, Double>'],
    ['squares[keyPath: \\.count]', 'Int'],
    ['Swift.min(whole, 1)', 'Int'],
  ],
  generics: [
    ['Box(value: [1.5])', 'Box<[Double]>'],
    ['same(nil as Int?)', 'Int?'],
    ['scaled(.unit)', 'Square'],
    ['scaled(.unit(wide: true))', 'Strip'],
    ['[.unit(wide: true), .unit] as [any Shape]', '[any Shape]'],
    ['scaled(shape)', 'any Shape'],
    ['bundle(1, text)', '(Int, String)'],
    ['Array(zip(numbers, words))', '[(Int, String)]'],
    ['stride(from: 0, to: real, by: 1)', 'StrideTo<Double>'],
    ['try JSONDecoder().decode([Int].self, from: Data())', '[Int]'],
    ['Row(1, text)', 'Row<Int, String>'],
    ['[numbers[...]].map(Array.init)', '[[Int]]'],
    ['[Cat.self, Dog.self]', '[Animal.Type]'],
    ['{ (count: Int) -> _ in text }', '(Int) -> String'],
    ['Tile(side: 1)', 'Tile'],
    ['Array(text.utf8)', '[UInt8]'],
    ['#colorLiteral(red: 1, green: 0, blue: 0, alpha: 1)', 'Ink'],
  ],
  'literals and collections by an associated type': [
    ['Array<UInt8>(0..<32)', '[UInt8]'],
    ['alike([byte], 1...3)', 'ClosedRange<UInt8>'],
    ['alike([numbers[...]], [[1, 2], [3]])', '[ArraySlice<Int>]'],
    ['alike(gaps, numbers)', '[Int?]'],
  ],
  'what an operand or a requirement decides': [
    ['200..<300 ~= whole', 'Bool'],
    ['maybe.map { [("", $0)] } ?? pairs()', '[(name: String, age: Int)]'],
    ['keep(stray)', 'Cat'],
    ['run(()) { 1 }', 'Void'],
    ['Named(name: text, value: real)', '(name: String, value: Double)'],
    ['List<Double>()', '[Double]'],
  ],
  'literals before a dot': [
    ['(1..<9).contains(byte)', 'Bool'],
    ['(1..<9).contains(byte) || (20...29).contains(byte)', 'Bool'],
    ['(0..<3).map { $0 + byte }', '[UInt8]'],
    ['[1, 2].map { $0 * real }.first', 'Double?'],
    ['stride(from: 0, to: 4, by: 2).map { $0 | byte }', '[UInt8]'],
    ['["a", "e"].contains(text.first!)', 'Bool'],
    ['(.min ... .max) as ClosedRange<UInt8>', 'ClosedRange<UInt8>'],
  ],
} as const;

describe.each(Object.entries(CASES))('%s', (_group, cases) => {
  test.each<readonly [string, string]>(cases)('%s is %s', (expression, type) => {
    expect(typeOfValid(expression, DECLARATIONS)).toBe(type);
  });
});

test('each file calls its own private member, where two declare the same one', () => {
  const extension = (type: string) => `private extension Int { func halved() -> ${type} { 0 } }`;
  const source = `${extension('Double')}\nlet half = 1.halved()\nhalf#^^#`;
  expect(itemAt(source, 'half', { files: [extension('Double'), extension('Int')] }).type).toBe('Double');
});

test('a mismatch that no other type of a literal cures stays a fix', () => {
  expect(() => typeOfValid('(1..<9).contains(squares)', DECLARATIONS)).toThrow();
});

test.each([
  [String.raw`/\d+/`, 'Substring'],
  [String.raw`/(\d+)-(?<name>\w+)/`, '(Substring, Substring, name: Substring)'],
  ['/(a)?(b)*(c)+(d){0,2}(e){2}/', '(Substring, Substring?, Substring?, Substring, Substring?, Substring)'],
  ['/(a)|((b)|c)/', '(Substring, Substring?, Substring?, Substring?)'],
  [String.raw`#/((b)|c)(?:(x))?[(]\((?=y)(?i)(?#(z)/#`, '(Substring, Substring, Substring?, Substring?)'],
  ["#/((a)?)?(?'n'b){,3}/#", '(Substring, Substring?, Substring?, n: Substring?)'],
  ['#/\n  (a) ? # (no)\n  (?P<k> b)\n/#', '(Substring, Substring?, k: Substring)'],
])('the output of %s has its captures', (literal, output) => {
  expect(typeOfValid(literal)).toBe(`Regex<${output}>`);
});

test('a match of a regex has its named captures as members', () => {
  const source = 'func f(text: String) { text.firstMatch(of: /(?<year>\\d+)/)!.ye#^^# }';
  expect(itemAt(source, 'year').type).toBe('Substring');
  expect(() => itemAt(source.replace('.ye', '._'), '_doNotUse')).toThrow('no item');
});

test('the names of a tuple pattern are not in scope in its value', () => {
  const { typeOfName, fixes } = checkBody(
    'let pair = (1, ""); do { let (pair, second) = pair; let both = (pair, second) }',
  );
  expect([typeOfName('both'), fixes]).toEqual(['(Int, String)', []]);
});

test.each([
  ['UInt8', '1...9, 10..<20, ..<3, 200..., 1 + 2, (4...5)'],
  ['Character', '"a"..."z", "0"...'],
  ['Double', '0..<0.5, -1, -.pi'],
  ['Int?', '-1, (1...3)?'],
])('patterns with operators are matched against %s by ~=', (type, patterns) => {
  expect(checkBody(`switch subject { case ${patterns}: break }`, `var subject: ${type}`).fixes).toEqual([]);
});

test("a generic argument is inferred from an SDK's default value", () => {
  const { checked, nodes } = checkBody('try await Task.sleep(for: .seconds(1))');
  const call = nodes.find((node) => node.kind === 'call');
  const clock = call && checked.callOf(call)?.type.parameters.at(-1)?.type;
  expect(clock && printType(clock)).toBe('ContinuousClock');
});

test('a leading dot that a protocol declares tells the type of the literal beside it', () => {
  const declarations = `
    protocol Option { associatedtype Value }
    struct Backlog: Option { typealias Value = Int32 }
    extension Option where Self == Backlog { static var backlog: Self { Backlog() } }
    func set<Key: Option>(_ key: Key, to value: Key.Value) -> Key.Value { value }`;
  expect(typeOfValid('set(.backlog, to: 256) + 1', declarations)).toBe('Int32');
});

test('a property picks the overload of its base that has it as a property', () => {
  const declarations = `
    struct Children: Sequence, IteratorProtocol {
      func next() -> String? { nil }
      func reversed() -> Children { self }
    }`;
  expect(typeOfValid('Children().reversed().first?.count', declarations)).toBe('Int?');
});

test('a range of leading dots is a pattern', () => {
  expect(checkBody('switch UInt8(1) { case .init(ascii: "0") ... .init(ascii: "9"): break }').fixes).toEqual([]);
});

test('a case may be called self', () => {
  expect(typeOfValid('[Word.other, .self]', 'enum Word { case `self`, other }')).toBe('[Word]');
});

test('a tuple of a pack expands as the pack does', () => {
  const source =
    'func sum<each List: Collection>(lists: (repeat each List)) { for list in repeat each lists { list.#^^# } }';
  expect(itemAt(source, 'count').type).toBe('Int');
});

test('an empty pack makes an empty tuple, which a pack can match', () => {
  const declarations = `
    struct Query<Joins> { func count<each Join>() -> Int where Joins == (repeat each Join) { 0 } }
    typealias QueryOf<From, each Join> = Query<(repeat each Join)>
    let query: QueryOf<Int> = Query()`;
  expect(typeOfValid('query', declarations)).toBe('QueryOf<Int>');
  expect(typeOfValid('query.count()', declarations)).toBe('Int');
});

test('an integer literal is a Double where only that conforms', () => {
  expect(checkBody('let length: any Length = 1', 'protocol Length {}\nextension Double: Length {}').fixes).toEqual([]);
});

test("an existential's associated type keeps its primary arguments", () => {
  expect(typeOfValid('words.makeIterator()', 'let words: any Sequence<String>')).toBe('any IteratorProtocol<String>');
});

test("a result builder pairs a switch's cases from the left", () => {
  const declarations = `
    struct Either<First, Second> {}
    @resultBuilder enum Parts {
      static func buildBlock<Part>(_ part: Part) -> Part { part }
      static func buildEither<First, Second>(first: First) -> Either<First, Second> { Either() }
      static func buildEither<First, Second>(second: Second) -> Either<First, Second> { Either() }
    }
    func assemble<Whole>(@Parts _ parts: () -> Whole) -> Whole { parts() }`;
  expect(typeOfValid('assemble { switch 1 { case 0: 1; case 1: ""; default: true } }', declarations)).toBe(
    'Either<Either<Int, String>, Bool>',
  );
});
