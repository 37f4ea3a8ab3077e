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
