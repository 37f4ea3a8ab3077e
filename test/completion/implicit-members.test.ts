import { expect, test } from 'vitest';
import { convertibleAt, itemAt, namesAt, rankedAt } from '../support/completion.js';

const MODEL = `
  enum Size { case small, large; case exact(Int) }
  struct Color { static let red = Color(); static func gray(level: Double) -> Color { red }; var dark: Color { self } }
  func paint(_ size: Size, count: Int = 1) {}
  func build(_ make: () -> Size) {}`;
const SIZES = ['exact()', 'large', 'small'];
const inBody = (code: string) => `${MODEL}\nfunc use(size: Size, maybe: Size?, flag: Bool) -> Size {\n  ${code}\n}`;

test.each([
  'paint(.#^^#)',
  'var copy = size; copy = .#^^#',
  'return .#^^#',
  '.#^^#',
  'build { .#^^# }',
  'if flag { .small } else { .#^^# }',
  'switch flag { case true: .#^^#\n default: .small }',
  'let other: Size = flag ? .#^^# : .small',
  'let other = flag ? size : .#^^#',
  'let other = maybe ?? .#^^#',
  'let list: [Size] = [.small, .#^^#]',
  'let table: [Int: Size] = [1: .#^^#]',
  'let other: Size? = .#^^#',
  'func inner(size: Size = .#^^#) {}',
  'switch size { case .#^^#: break }',
  'if case .#^^# = size {}',
  'paint(.#^^#, count: "wrong")',
])('a leading dot takes its type from the context: %s', (code) => {
  expect(namesAt(inBody(code))).toEqual(SIZES);
});

test('an equality gives the type of its other side', () => {
  expect(namesAt('enum Mode { case on, off }\nfunc use(mode: Mode) { if mode == .#^^# {} }')).toEqual(['off', 'on']);
});

test('every viable overload counts', () => {
  const source = `${MODEL}\nfunc paint(_ color: Color) {}\nfunc use() { paint(.#^^#) }`;
  expect(namesAt(source)).toEqual(['exact()', 'gray(level:)', 'init()', 'large', 'red', 'small']);
});

test('a chain keeps the expected type, and a call gives its arguments', () => {
  expect(convertibleAt(inBody('let color: Color = .red.#^^#'))).toEqual(['dark']);
  expect(namesAt(inBody('let color: Color = .gray(#^^#)'))).toEqual(['level:']);
});

test("for an optional, the wrapped type's members come before its own", () => {
  const names = rankedAt(inBody('let other: Size? = .#^^#'));
  expect(names.slice(0, 3).sort()).toEqual(SIZES);
  expect(names).toEqual(expect.arrayContaining(['none', 'nil']));
});

test('a constrained extension counts when it can fit the opened type', () => {
  expect(
    namesAt(`
      protocol Sortable {}
      struct Day: Sortable {}
      struct Column<Value> {}
      extension Column where Value == Day { static var day: Self { Self() } }
      extension Column where Value == Int { static var count: Self { Self() } }
      func sort<Value: Sortable>(by column: Column<Value>) {}
      func use() { sort(by: .#^^#) }`),
  ).toEqual(['day', 'init()']);
});

test.each(['some Style', 'any Style'])('extensions where Self is fixed serve %s', (type) => {
  expect(
    convertibleAt(`
      protocol Style {}
      struct Plain: Style {}
      extension Style where Self == Plain { static var plain: Plain { Plain() } }
      extension Style { static var unreachable: Int { 0 } }
      func apply(_ style: ${type}) {}
      func use() { apply(.#^^#) }`),
  ).toEqual(['plain']);
});

test.each(['Size.small Size.large', 'Size.exact(1) Size.large'])(
  'a missing comma does not lose the array: %s',
  (elements) => {
    expect(convertibleAt(inBody(`let list: [Size] = [${elements}, .#^^#]`))).toEqual(SIZES);
  },
);

const GEAR = 'enum Gear: Comparable { case low, high }';

test.each([
  'for gear: Gear in [.#^^#] {}',
  'let span: ClosedRange<Gear> = .low ... .#^^#',
  'switch gear { case .low ..< .#^^#: break }',
  'let next: Gear = { .#^^# }',
  'let speeds: [Gear: Int] = [.#^^#]',
  'var speeds = [Gear: Int](); speeds[.#^^#] = 1',
  '_ = "\\(1, in: .#^^#)"',
  'list(of: Gear.self) { .#^^# }',
  'Shifter()(.low, .#^^#)',
  'switch Shifter() { case .#^^# }',
  'let gears: [Gear] = list { if true { .#^^# } }',
])('the context of %s is known', (code) => {
  const source = `${GEAR}
    extension String.StringInterpolation { mutating func appendInterpolation(_ speed: Int, in gear: Gear) {} }
    @resultBuilder enum Listing<Item> {
      static func buildExpression(_ item: Item) -> [Item] { [item] }
      static func buildBlock(_ parts: [Item]...) -> [Item] { [] }
      static func buildIf(_ part: [Item]?) -> [Item] { [] }
    }
    func list<Item>(of type: Item.Type = Item.self, @Listing<Item> _ items: () -> [Item]) -> [Item] { items() }
    @dynamicCallable class Shifter { func dynamicallyCall(withArguments gears: [Gear]) {} }
    func ~= (gear: Gear, shifter: Shifter) -> Bool { true }
    func drive(gear: Gear) { ${code} }`;
  expect(convertibleAt(source).filter((name) => name !== 'init()')).toEqual(['high', 'low']);
});

test("an SDK function's default value decides its generic parameter", () => {
  expect(rankedAt('func rest() async throws { try await Task.sleep(for: .#^^#) }')).toContain('seconds(:)');
});

test('the methods of an optional are no patterns', () => {
  const names = rankedAt(`${GEAR}\nfunc drive(gear: Gear?) { switch gear { case .#^^# } }`);
  expect(names).toContain('none');
  expect(names).not.toContain('map(:)');
});

test("a getter's typed throws gives the context", () => {
  const source = 'enum Jam: Error { case stuck }\nstruct Box { var gear: Int { get throws(Jam) { throw .#^^# } } }';
  expect(namesAt(source)).toEqual(['stuck']);
});

test('where a generic argument is open, a constrained extension decides it', () => {
  const source = `struct Column<Value> {}
    extension Column where Value == Int { static var rank: Self { Self() } }
    func sort<Value>(by column: Column<Value>) {}
    func use() { sort(by: .#^^#) }`;
  expect(itemAt(source, 'rank').type).toBe('Column<Int>');
  expect(convertibleAt(source)).toEqual(['init()', 'rank']);
});

test('a leading dot that is called may be compared with an optional', () => {
  const source = 'enum Token: Equatable { case word(String) }\nfunc use(token: Token?) { if token != .wo#^^#("a") {} }';
  expect(namesAt(source)).toEqual(['word()']);
});

test("a generic parameter has the protocols that its function's result implies", () => {
  const source = `
    protocol Alphabet {}
    struct Latin: Alphabet {}
    extension Alphabet where Self == Latin { static var latin: Latin { Latin() } }
    struct Encoded<Letters: Alphabet> {}
    func encode<Letters>(using letters: Letters) -> Encoded<Letters> { fatalError() }
    let encoded = encode(using: .#^^#)`;
  expect(namesAt(source)).toEqual(['latin']);
});

test('a local enum may have a case named await', () => {
  expect(namesAt('func run() {\n enum Step { case await, resume }\n let step: Step = .#^^#\n}')).toEqual([
    'await',
    'resume',
  ]);
});

test.each([
  ['an operand beside an operator on leading dots', 'let rule: Rule = [.#^^#] => (.plain | .plain)'],
  ['the array that a closure of flatMap returns', 'let all: [Mode] = [1].flatMap { _ in [.#^^#] }'],
  ['a custom interpolation', 'let script: Script = "play \\(.#^^#)"'],
  ['the value of a wrapped property', 'struct Player { @Saved(\\.mode) var mode = .#^^# }'],
])('a leading dot has its context as %s', (_, code) => {
  const model = `
    enum Mode { case solo }
    struct Skin { static let plain = Skin(); static func | (left: Skin, right: Skin) -> Skin {} }
    struct Rule {}
    infix operator =>
    func => (modes: [Mode], skin: Skin) -> Rule {}
    struct Script: ExpressibleByStringInterpolation {
      struct StringInterpolation: StringInterpolationProtocol { mutating func appendInterpolation(_ mode: Mode) {} }
    }
    struct Settings { var mode: Mode? }
    @propertyWrapper struct Saved<Value> {
      var wrappedValue: Value
      init(wrappedValue: Value, _ key: KeyPath<Settings, Value?>) {}
    }`;
  expect(namesAt(`${model}\n${code}`)).toEqual(['solo']);
});

test('a leading dot goes on with the `=` above it, at any indentation', () => {
  expect(namesAt('enum Mode { case solo }\nfunc use() {\n  let mode: Mode =\n  .#^^#\n}')).toEqual(['solo']);
});

test('the default of a generic parameter may be a requirement or a type that conforms', () => {
  const source = `
    protocol Ring { static var identity: Self { get } }
    extension Int: Ring {}
    extension Ring where Self == Int { static var whole: Int { 1 } }
    func term<R: Ring>(_ factor: R = .#^^#) {}`;
  expect(namesAt(source)).toEqual(['identity', 'whole']);
});

test.each(['same(vector, .#^^# * scale)', 'same(optional, .#^^# * scale * 2)', '[vector, .#^^# * 2]'])(
  'in %s, an operand may have the type of the value that the result must match',
  (code) => {
    const source = `
      struct Vector { static let unit = Vector(); static func * (left: Vector, right: Double) -> Vector { left } }
      func same<T>(_ left: T, _ right: T) {}
      func use(vector: Vector, optional: Vector?, scale: Double) { _ = ${code} }`;
    expect(namesAt(source)).toContain('unit');
  },
);

test("a program's own operator tells the types of leading dots on both its sides", () => {
  const source = (expression: string) => `
    enum Suit { case hearts }
    enum Rank { case ace }
    infix operator <+>
    func <+> (suit: Suit, rank: Rank) -> Int { 0 }
    let card = ${expression}`;
  expect(namesAt(source('.#^^# <+> .ace'))).toContain('hearts');
  expect(namesAt(source('.hearts <+> .#^^#'))).toContain('ace');
});

test('an optional that still lacks its fallback passes the context on', () => {
  const source = 'enum Gait { case walk, run }\nfunc pick(speed: Int?) { let gait: Gait = speed.map { _ in .#^^# } }';
  expect(convertibleAt(source)).toEqual(['run', 'walk']);
});

test('a default value decides a generic parameter inside an optional', () => {
  const source =
    'protocol Term {}\nstruct Blank: Term {}\nextension Term where Self == Blank { static var blank: Self { Blank() } }';
  expect(namesAt(`${source}\nfunc fill(with term: (some Term)? = .#^^#) {}`)).toContain('blank');
});

test('a member of a protocol may be of another type than its `Self`', () => {
  const source = `
    protocol Style {}
    struct Plain: Style {}
    struct Shadow: Style { var radius = 1 }
    extension Style where Self == Plain { static var shadow: Shadow { Shadow() } }
    func styled<S: Style>(_ style: S) -> S { style }
    styled(.shadow).#^^#`;
  expect(namesAt(source)).toEqual(['radius']);
});

test('after a letter, a dot whose type is still open has the cases of the nested enums', () => {
  const source = (typed: string) => `
    struct Song: Decodable {
      var title: String
      func fail() throws { throw DecodingError.dataCorruptedError(forKey: .${typed}#^^#) }
    }`;
  expect(namesAt(source('ti'))).toEqual(['title']);
  expect(namesAt(source(''))).toEqual([]);
});

test('without a context, only a table of static values is offered whatever their types', () => {
  const namesAmong = (count: number) => {
    const icons = Array.from({ length: count }, (_, index) => `static let icon${index} = Icon()`).join('\n');
    return namesAt(`struct Icon {\n${icons}\nstatic let size = 1\n}\nfunc use(icon: Icon) { unknown(.#^^#) }`);
  };
  expect(namesAmong(2)).toEqual(['icon0', 'icon1']);
  expect(namesAmong(250)).toEqual(expect.arrayContaining(['icon0', 'icon249', 'size']));
});
