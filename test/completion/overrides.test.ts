import { expect, test } from 'vitest';
import { itemAt, keywordsAt, namesAt, rankedAt, signaturesAt } from '../support/completion.js';

const STORE = `
  protocol Store {
    associatedtype Key
    var name: String { get }
    init(path: String)
    subscript(slot index: Int) -> Bool { get set }
    mutating func save(_ rows: [String], overwrite: Bool) async throws -> Int
    static func reset()
  }`;
const inStore = (body: string, kind = 'struct') => `${STORE}\n${kind} Disk: Store {\n    ${body}\n}`;

const VIEW = `
  class View {
    var title = ""
    let tag = 0
    init(frame: Int) {}
    required init(coder: String) {}
    convenience init() { self.init(frame: 0) }
    func layout(animated: Bool) {}
    final func close() {}
    static func shared() {}
    class func preload() {}
  }`;
const inView = (body: string) => `${VIEW}\nclass Button: View {\n    ${body}\n}`;

test('each unmet requirement is a stub, beside the keywords', () => {
  expect(signaturesAt(inStore('#^^#'))).toEqual([
    'Key = Type',
    'init(path: String)',
    'name: String',
    'reset()',
    'save(_ rows: [String], overwrite: Bool) async throws -> Int',
    'subscript(slot index: Int) -> Bool',
  ]);
  expect(keywordsAt(inStore('#^^#'))).toEqual(expect.arrayContaining(['func', 'var', 'private']));
});

test.each([
  ['func #^^#', ['save(:overwrite:)']],
  ['var #^^#', ['name']],
  ['static func #^^#', ['reset()']],
  ['typealias #^^#', ['Key = ']],
])('what is written narrows the stubs: %s', (body, names) => {
  expect(namesAt(inStore(body))).toEqual(names);
});

test('final, static, constant and convenience members cannot be overridden', () => {
  expect(namesAt(inView('#^^#'))).toEqual(['init(coder:)', 'init(frame:)', 'layout(animated:)', 'preload()', 'title']);
});

test('what is implemented is left out, also in an extension', () => {
  expect(namesAt(inView('override func layout(animated: Bool) {}\n    override func #^^#'))).toEqual([]);
  expect(namesAt(`${inStore('var #^^#')}\nextension Disk { var name: String { "" } }`)).toEqual([]);
});

test('a stub has the modifiers that it needs', () => {
  expect(itemAt(inView('#^^#'), 'preload()').insert).toBe('override class func preload() {\n    ${1:code}\n}');
  expect(itemAt(inView('#^^#'), 'init(coder:)').insert).toMatch(/^required init\(coder: String\)/);
  expect(itemAt(inStore('#^^#'), 'save(:overwrite:)').insert).toMatch(/^mutating func save/);
  expect(itemAt(inStore('#^^#', 'class'), 'save(:overwrite:)').insert).toMatch(/^func save/);
  expect(itemAt(inStore('#^^#', 'class'), 'init(path:)').insert).toMatch(/^required init/);
  expect(itemAt(inStore('#^^#', 'final class'), 'init(path:)').insert).toMatch(/^init/);
});

test('a missing override goes before the introducer that is written', () => {
  const item = itemAt(inView('func lay#^^#'), 'layout(animated:)');
  expect([item.erase, item.insert.split('(')[0]]).toEqual(['func '.length, 'override func layout']);
  const complete = itemAt(inView('override func lay#^^#'), 'layout(animated:)');
  expect([complete.erase, complete.insert.split('(')[0]]).toEqual([0, 'layout']);
});

test.each(['Shown, Hidden', 'Hidden, Shown'])('a shared requirement is one public stub for %s', (protocols) => {
  const source = `
    public protocol Shown { func refresh() }
    protocol Hidden { func refresh() }
    public struct Page: ${protocols} {
      #^^#
    }`;
  expect(namesAt(source)).toEqual(['refresh()']);
  expect(itemAt(source, 'refresh()').insert).toMatch(/^public func refresh\(\)/);
});

test('a stub has the types of its place, and its own generic signature', () => {
  expect(
    signaturesAt(`
      class Cache<Value> { func put<Key: Hashable>(_ value: Value, for key: Key, then done: @escaping () -> Void) {} }
      class Names: Cache<String> { override func #^^# }`),
  ).toEqual(['put<Key>(_ value: String, for key: Key, then done: @escaping () -> Void) where Key : Hashable']);
});

test('requirements without a default come first', () => {
  expect(
    rankedAt(`
      protocol Job { func cancel(); func run() }
      extension Job { func cancel() {} }
      struct Backup: Job { func #^^# }`),
  ).toEqual(['run()', 'cancel()']);
});

test('only open members of another module can be overridden', () => {
  const modules = { Kit: 'open class Base { open func draw() {}\n public func size() {} }' };
  expect(namesAt('import Kit\nclass Mine: Base { func #^^# }', { modules })).toEqual(['draw()']);
});

test("the standard library's requirements are stubs too", () => {
  expect(itemAt('struct Tag: CustomStringConvertible { #^^# }', 'description').insert).toBe('var description: String');
  expect(itemAt('class Tag: Equatable { #^^# }', '==(::)').label).toBe('== (lhs: Tag, rhs: Tag) -> Bool');
});

test('a result of Self stays where subclasses need it', () => {
  const copying = 'protocol Copying { func copy(like other: Self) -> Self }';
  expect(signaturesAt(`${copying}\nclass Page: Copying { func #^^# }`)).toEqual(['copy(like other: Page) -> Self']);
  expect(signaturesAt(`${copying}\nstruct Page: Copying { func #^^# }`)).toEqual(['copy(like other: Page) -> Page']);
  expect(signaturesAt('class Node { func next() -> Self? { nil } }\nfinal class Leaf: Node { func #^^# }')).toEqual([
    'next() -> Self?',
  ]);
});

test("a protocol's extension offers its requirements once something is typed", () => {
  expect(namesAt('protocol Job { func run() }\nextension Job { func #^^# }')).toEqual([]);
  expect(namesAt('protocol Job { func run() }\nextension Job { func r#^^# }')).toEqual(['run()']);
});

test('an associated type that one requirement alone returns is opaque', () => {
  const source = (further: string) => `protocol Page { associatedtype Body: Page; var body: Body { get }; ${further} }
    struct Home: Page { var #^^# }`;
  expect(itemAt(source(''), 'body').label).toBe('body: some Page');
  expect(itemAt(source('func show(_ body: Body)'), 'body').label).toBe('body: Body');
});

test('a stub leaves out what its where clause asks of a concrete type', () => {
  const source = `class Shelf<Item> { func find<Key: Hashable>(key: Key) where Item: Equatable {} }
    class Rack: Shelf<Int> { override func #^^# }`;
  expect(itemAt(source, 'find(key:)').label).toBe('find<Key>(key: Key) where Key : Hashable');
});

test('a stub keeps the backticks that a parameter needs', () => {
  const source = 'protocol Pipe { func send(`inout` x: Int, in `inout`: Int) }\nstruct Tube: Pipe { #^^# }';
  expect(itemAt(source, 'send(inout:in:)').insert).toContain('send(`inout` x: Int, in `inout`: Int)');
});
