import { expect, test } from 'vitest';
import { namesAt } from '../support/completion.js';

const MODEL = `
  struct Cup { var size: Int; func fill() {} }
  func serve(_ cup: Cup, to guest: Unknown, count: Int) -> Cup { cup }
  func each(_ body: (Unknown, Cup) -> Void) {}`;
const MEMBERS = ['fill()', 'size'];

test.each([
  ['an unknown type in a signature', 'serve(cup, to: 1, count: 2).#^^#\n}'],
  ['an unknown type of a closure parameter', 'each { _, item in item.#^^# }\n}'],
  ['an unknown type in a pattern', 'let (_, item): (Unknown, Cup) = (1, cup)\nitem.#^^#\n}'],
  ['an error in another statement of a closure', 'each { _, item in\nlet wrong: Int = ""\nitem.#^^#\n}\n}'],
  ['an unknown function around it', 'missing(cup.#^^#)\n}'],
  ['a wrong label', 'serve(cup, for: 1, count: cup.#^^#)\n}'],
  ['a missing argument', 'serve(cup.#^^#)\n}'],
  ['an editor placeholder', 'serve(<#T##cup: Cup##Cup#>, to: <#T##Unknown#>, count: 1).#^^#\n}'],
  ['an `if let` without braces', '  if let item = Optional(cup)\n    item.#^^#\n}'],
  ['a loop without braces', '  for item in [cup]\n    print(1)\n    item.#^^#\n  print(2)\n}'],
  ['an unclosed bracket', 'print([cup.#^^#\n}'],
  ['a stray bracket between two words', 'let digits = /1/\nreturn)cup.#^^#\n}'],
  ['an unclosed string above', 'print("open\ncup.#^^#\n}'],
  ['an unclosed body', '  if true {\n    cup.#^^#\n\nfunc next() {}'],
  ['the end of the file', '  cup.#^^#'],
  ['a half-written declaration below', 'cup.#^^#\n}\nfunc half(a:'],
])('completion goes on despite %s', (_, code) => {
  expect(namesAt(`${MODEL}\nfunc use(cup: Cup) {\n${code}`)).toEqual(MEMBERS);
});

test('and despite a half-written declaration above', () => {
  expect(namesAt(`${MODEL}\nfunc half(a:\n\nfunc use(cup: Cup) {\n  cup.#^^#\n}`)).toEqual(MEMBERS);
});

test.each([
  ['a closing brace on the first line', '    }\n    let local = 1'],
  ['the rest of a `guard` whose line is gone', '      return\n    }\n    let local = 1'],
  ['a `catch` whose `do` is gone', '      try run()\n    } catch let local as Failure {\n      throw local\n    }'],
  ['an `#if` without its end', '#if EXTRA\n    let local = 1'],
  ['an `#endif` without its `#if`', '    print(1)\n#endif\n    let local = 1'],
  ['an `#else` without its `#if`', '    print(1)\n#else\n    let local = 1\n#endif'],
])("%s stays in its function's body", (_, body) => {
  const Shelf = `struct Shelf {
  #if os(Linux)
  func fill() {\n${body}\n  }
  #else
  func other() {}
  #endif
  var size = 2
}`;
  expect(namesAt(`${Shelf}\nfunc use(shelf: Shelf) { shelf.#^^# }`)).toEqual(['fill()', 'size']);
});

test("a chain keeps its type and its closure's brace when the brace after it is too many", () => {
  const chain = 'let first = cups\n    .reduce(\n      cups[0]) { cup, _ in\n      cup\n    }';
  expect(namesAt(`${MODEL}\nfunc use(cups: [Cup]) {\n  ${chain}\n  }\n  first.#^^#\n}`)).toEqual(MEMBERS);
});

test('an unknown base has no members', () => {
  expect(namesAt('func use() { missing.#^^# }')).toEqual([]);
});

test('a leading dot without a context offers the cases of the types at hand', () => {
  const player = (code: string) => `
    enum Mode { case solo }
    enum Unrelated { case far }
    struct Skin { static let plain = Skin(); static let count = 0 }
    struct Player {
      enum State { case idle }
      var state: State?
      func play(mode: Mode, skin: Skin) {
        ${code}
      }
    }`;
  expect(namesAt(player('if case .#^^#'))).toEqual(['idle', 'solo']);
  expect(namesAt(player('missing(.#^^#)'))).toEqual(['idle', 'plain', 'solo']);
});

test.each([
  'if let found = rows.first(where: { $0.#^^#\n        print(found)\n    }',
  'if let found = rows.first(where: { $0.#^^# } {\n        print(found)\n    }',
  'if let found = rows.first(where: {\n        !$0.#^^#',
  'for row in (rows.filter { !$0.#^^# } {\n        print(row)\n    }',
  'for row in (rows.filter { $0.#^^#\n        print(row)\n    }',
  'while rows.contains(where: { row in\n        row.#^^#\n    }',
])('a closure in the unclosed call of a condition is not the body: %s', (code) => {
  expect(namesAt(`struct Row { var width: Int }\nfunc use(rows: [Row]) {\n    ${code}\n}`)).toEqual(['width']);
});

test('an unclosed closure of one line ends with that line', () => {
  const source = `enum Tag { case word(String) }\nfunc take(_ make: () -> Tag) {}\nfunc use() {\n    take { .#^^#\n    print(1)\n}`;
  expect(namesAt(source)).toEqual(['word()']);
});

test('a line that starts with a prefix operator does not go on from an unclosed argument', () => {
  const source =
    'enum Side { case left }\nfunc find(_ side: Side) -> String? { nil }\nfunc use() {\n    if let found = find(.#^^#\n       !found.isEmpty\n    {\n    }\n}';
  expect(namesAt(source)).toEqual(['left']);
});

test('an error inside an implicit result does not cost its leading dots their context', () => {
  const source = `
    struct Tag { static func named(_ name: String, value: String) -> Tag { Tag() } }
    struct Node { static func group(_ tags: [Tag]) -> Node { Node() } }
    func make() -> Node {
      .group([
        .named("a", #^^#)
        .named("b", value: "c")
      ])
    }`;
  expect(namesAt(source)).toEqual(['value:']);
});

test('a line below an unclosed argument does not rule out overloads, unless it has a label', () => {
  const source = `
    enum Side { case left }
    enum Edge { case top }
    func find(_ side: Side, before: Int) -> Int? { nil }
    func find(_ edge: Edge, _ isLast: Bool) -> Int? { nil }
    func use(isReady: Bool) {
      guard let found = find(.#^^#
            isReady
      else { return }
    }`;
  expect(namesAt(source)).toEqual(['left', 'top']);
  expect(namesAt(source.replace('isReady\n', 'before: 1\n'))).toEqual(['left']);
});

test('a result on the next line ends an unclosed list of parameters', () => {
  expect(namesAt('enum Side { case left }\nfunc find(side: Side = .#^^#\n    -> Int {\n    1\n}')).toEqual(['left']);
});

test('a parenthesis may begin an optional tuple', () => {
  expect(namesAt('enum Side { case left }\nfunc find() -> (Side, Int)? {\n    return (.#^^#\n}')).toEqual(['left']);
});

test.each([String.raw`"a \("b \(lamp.#^^#`, String.raw`"a \([1].map { _ in "b \(lamp.#^^#`])(
  'an unclosed string inside an unclosed interpolation is read: %s',
  (text) => {
    expect(namesAt(`struct Lamp { var watts = 0 }\nfunc show(lamp: Lamp) {\n  print(${text}\n}`)).toEqual(['watts']);
  },
);

test.each([
  ['the brace of a function', 'func use(cup: Cup)\n  cup.#^^#\n}'],
  ['both braces of a function', 'func use(cup: Cup)\n  cup.#^^#'],
  ['the brace of a getter', 'struct Tray {\n  let cup: Cup\n  var size: Int\n    cup.#^^#\n  }\n}'],
  ['the brace of a type', 'struct Tray\n  let cup: Cup\n  func use() {\n    cup.#^^#\n  }\n}'],
  ['the brace of an extension', 'extension [Cup]\n  func use() {\n    self[0].#^^#\n  }\n}'],
  ['the brace of a loop', 'func use(cups: [Cup]) {\n  for cup in cups\n    print(1)\n  }\n  cups[0].#^^#\n}'],
  ['the colon of a parameter', 'func use(the cup Cup) {\n  cup.#^^#\n}'],
  ['the comma between parameters', 'func use(count: Int cup: Cup) {\n  cup.#^^#\n}'],
  ['the arrow of a function', 'func make() Cup {}\nmake().#^^#'],
  ['the colon of a property', 'struct Tray { var cup Cup }\nfunc use(tray: Tray) { tray.cup.#^^# }'],
  ['the colon before a superclass', 'class Tray { let cup: Cup }\nclass Big Tray { func use() { cup.#^^# } }'],
  ['the `=` of a binding', 'func use(cups: [Cup]) {\n  guard let cup cups.first else { return }\n  cup.#^^#\n}'],
  ['the `in` of a loop', 'func use(cups: [Cup]) {\n  for cup cups {\n    cup.#^^#\n  }\n}'],
  ['the `in` of a closure', 'func use(cups: [Cup]) {\n  cups.forEach { cup\n    cup.#^^#\n  }\n}'],
])('completion goes on without %s', (_, code) => {
  expect(namesAt(`${MODEL}\n${code}`)).toEqual(MEMBERS);
});

test('the locals of a body without its opening brace are no members', () => {
  const tray = 'struct Tray {\n  func wipe()\n    let cloth = 1\n    var done = false\n  }\n  var width: Int\n}';
  expect(namesAt(`${tray}\nfunc use(tray: Tray) { tray.#^^# }`)).toEqual(['width', 'wipe()']);
});

test('a badly indented requirement is not the body of the one above', () => {
  const shelf = 'protocol Shelf {\n  func wipe()\n    var width: Int { get }\n}';
  expect(namesAt(`${shelf}\nfunc use(shelf: Shelf) { shelf.#^^# }`)).toEqual(['width', 'wipe()']);
});

test.each(['static func pour() { cup.#^^# }', 'let spare = refill().#^^#', 'struct Lid { func fit() { cup.#^^# } }'])(
  'a member that is used without an instance still has its type: %s',
  (member) => {
    expect(namesAt(`${MODEL}\nstruct Tray { var cup: Cup; func refill() -> Cup { cup }\n${member}\n}`)).toEqual(
      MEMBERS,
    );
  },
);

test.each(['private pour(into cup: Cup) {', 'pour(into cup: Cup) -> Int {', 'static pour<T>(_ t: T, cup: Cup) {'])(
  'a method that lacks its `func` has a body: %s',
  (signature) => {
    expect(namesAt(`${MODEL}\nstruct Bar {\n  ${signature}\n    cup.#^^#\n  }\n}`)).toEqual(MEMBERS);
  },
);

test('a member that lacks its keyword is declared, and a stray statement is not', () => {
  const members = ['top: Cup', '@Saved count = 0', 'close() {}', 'print(1)', 'repeated(times: 3) {}', 'total = 1'];
  expect(namesAt(`${MODEL}\nstruct Bar {\n${members.join('\n')}\nfunc use() { self.#^^# } }`)).toEqual([
    'close()',
    'count',
    'top',
    'use()',
  ]);
});

test('a leading dot under another is the next element, though the comma is missing', () => {
  const names = (code: string) => namesAt(`enum Size { case small, large; var next: Size { self } }\n${code}`);
  expect(names('let all: [Size] = [\n  .small\n  .#^^#\n]')).toEqual(['large', 'small']);
  expect(names('func use(size: Size) { switch size {\ncase .small\n     .#^^#: break } }')).toContain('large');
  expect(names('let all: [Size] = [\n  .small\n    .#^^#\n]')).toContain('next');
});

test('a literal under its `=` is the value, however it is indented', () => {
  const source = 'enum Size { case small }\nfunc use() {\n  let all: [Size] =\n  [.#^^#]\n}';
  expect(namesAt(source)).toEqual(['small']);
});

test('a leading dot in an unclosed call is not an operand of the line below', () => {
  const source = `enum Size { case small }
func use(sizes: Set<Size>) {
  if sizes.contains(.#^^#
    || sizes.isEmpty
  {}
}`;
  expect(namesAt(source)).toContain('small');
});

test.each(['[.#^^#]', '[.bold, .#^^#'])(
  'an element that lacks its comma is not the base of the next: %s',
  (element) => {
    const source = `struct Style: OptionSet { var rawValue: Int; static let bold = Style(rawValue: 1) }
let styles: [Style] = [
  ${element}
  .bold,
]`;
    expect(namesAt(source)).toContain('bold');
  },
);

test('a macro with attributes is no function that lacks its `func`', () => {
  const source = `${MODEL}\n@available(iOS 17, *)\n#Preview("Cups") {\n  Cup(size: 1).#^^#\n}`;
  expect(namesAt(source)).toEqual(MEMBERS);
  expect(namesAt('struct Bar {\n  @MainActor #makeTaps(count: 2)\n  func use() { self.#^^# }\n}')).toEqual(['use()']);
});

test.each([
  'cups.forEach $0.#^^# }',
  'let full = cups.filter !$0.#^^# }',
  'if cups.isEmpty { _ = cups.map try $0.#^^# } }',
  'let sizes = cups.map $0 }\n  sizes[0].#^^#',
  'cups.forEach cup in\n    cup.#^^#\n  }',
  'let total = cups.reduce(0) [cups] sum, cup in\n    sum + cup.#^^#\n  }',
  '_ = cups\n    .map cup in\n      cup.#^^#\n    }',
])('a closure lacks its opening brace: %j', (code) => {
  expect(namesAt(`${MODEL}\nfunc use(cups: [Cup]) {\n  ${code}\n}`)).toEqual(MEMBERS);
});

test.each([
  '_ = cups.reduce(0 { $0 + $1.#^^# }',
  '_ = cups.reduce(into: [] { all, cup in all.append(cup.#^^#) }',
  '_ = cups.enumerated().map { (index, cup in cup.#^^# }',
])('an unclosed parenthesis does not take in a closure or its code: %j', (code) => {
  expect(namesAt(`${MODEL}\nfunc use(cups: [Cup]) {\n  ${code}\n}`)).toEqual(MEMBERS);
});
