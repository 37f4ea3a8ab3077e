import { expect, test } from 'vitest';
import { namesAt, rankedAt, signaturesAt } from '../support/completion.js';

const SHAPES = `
  protocol Shape { associatedtype Unit; init(size: Int); var name: String { get }; func area() -> Double; subscript(corner index: Int) -> Int { get } }
  protocol Polygon: Shape { associatedtype Unit; init(size: Int); var name: String { get }; func area() -> Double; subscript(corner index: Int) -> Int { get } }`;

test.each([
  ['an existential', 'func measure(shape: any Polygon) { shape.#^^# }'],
  ['a generic parameter', 'func measure<P: Polygon>(shape: P) { shape.#^^# }'],
  ['an opaque parameter', 'func measure(shape: some Polygon) { shape.#^^# }'],
])('a restated requirement is offered once on %s', (_, code) => {
  expect(namesAt(`${SHAPES}\n${code}`)).toEqual(['area()', 'name']);
});

test('so it is on Self', () => {
  expect(namesAt(`${SHAPES}\nextension Polygon { func draw() { self.#^^# } }`)).toEqual(['area()', 'draw()', 'name']);
});

test('restated initializers, associated types and subscripts are offered once', () => {
  expect(namesAt(`${SHAPES}\nfunc make<P: Polygon>(_: P) { P.#^^# }`)).toEqual(['Unit', 'area(:)', 'init(size:)']);
  expect(namesAt(`${SHAPES}\nfunc read(shape: any Polygon) { shape[#^^#] }`)).toEqual(['corner:', 'keyPath:']);
});

test('a requirement that the parts of a composition share is offered once', () => {
  expect(
    namesAt(`
      protocol Readable { func close(); func read() }
      protocol Writable { func close(); func write() }
      func finish(file: Readable & Writable) { file.#^^# }`),
  ).toEqual(['close()', 'read()', 'write()']);
});

test('sameness looks through aliases and the names of generic parameters', () => {
  expect(
    namesAt(`
      typealias Count = Int
      protocol First { func skip(_ count: Int); func put<T: Hashable>(_ key: T) }
      protocol Second: First { func skip(_ count: Count); func put<Key: Hashable>(_ key: Key) }
      func use(value: any Second) { value.#^^# }`),
  ).toEqual(['put(:)', 'skip(:)']);
});

test('overloads that differ only in their generic signatures stay apart', () => {
  expect(
    signaturesAt(`
      protocol First { func put<T: Hashable>(_ key: T) }
      protocol Second: First { func put<T: Comparable>(_ key: T) }
      func use(value: any Second) { value.#^^# }`),
  ).toEqual(['put(key: Comparable): Void', 'put(key: Hashable): Void']);
});

test('a requirement, its default and its witness are one item', () => {
  const greeter = `
    protocol Greeter { func greet(); func leave() }
    extension Greeter { func greet() {}; func leave() {} }
    struct Host: Greeter { func greet() {} }`;
  expect(namesAt(`${greeter}\nfunc use(host: Host) { host.#^^# }`)).toEqual(['greet()', 'leave()']);
  expect(namesAt(`${greeter}\nfunc use(host: any Greeter) { host.#^^# }`)).toEqual(['greet()', 'leave()']);
});

test('the same input gives the same order', () => {
  const source = 'func use(numbers: [Int]) { numbers.#^^# }';
  expect(rankedAt(source)).toEqual(rankedAt(source));
});

test('an extension that needs both parts of a composition applies to it', () => {
  expect(
    namesAt(`
      protocol Readable {}
      protocol Writable {}
      extension Readable where Self: Writable { func copy() {} }
      func use(file: any Readable & Writable) { file.#^^# }`),
  ).toEqual(['copy()']);
});

test('among very many overloads, an override is offered once, even one that widens its parameter', () => {
  const indices = Array.from({ length: 110 }, (_, index) => index);
  const methods = (lead: string, type: (index: number) => string) =>
    indices.map((index) => `${lead} func visit(_ node: ${type(index)}) {}`).join('\n');
  const names = namesAt(`
    ${indices.map((index) => `struct Node${index} {}`).join('\n')}
    class Visitor { ${methods('', (index) => `Node${index}`)} }
    class Counter: Visitor { ${methods('override', (index) => `Node${index}${index % 2 ? '?' : ''}`)} }
    Counter().#^^#`);
  expect(names).toHaveLength(indices.length);
});
