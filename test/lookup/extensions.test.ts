import { expect, test } from 'vitest';
import { completeIn, itemAt, namesAt, signaturesAt, typeOfExpression } from '../support/completion.js';
import { openSource } from '../support/program.js';
import { checkBody } from '../solver/support.js';

test.each([
  ['String.Element', 'Character', ''],
  ['UTF8.CodeUnit', 'UInt8', ''],
  ['String.StringInterpolation', 'DefaultStringInterpolation', ''],
  ['Order.ID', 'Token', 'struct Token {}\nstruct Order { typealias ID = Key; typealias Key = Token }'],
  ['Shop.Order.Lines', '[Int]', 'enum Shop {}\nextension Shop { struct Order { typealias Lines = [Int] } }'],
])('an extension of the nested alias %s extends %s', (alias, type, declarations) => {
  const source = `${declarations}\nextension ${alias} { var added: Int { 0 } }\nfunc use(value: ${type}) { value.#^^# }`;
  expect(namesAt(source)).toContain('added');
});

test('an extension follows its nested alias through edits', () => {
  const text =
    'struct Order { typealias ID = Int }\nextension Order.ID { var added: Int { 0 } }\nfunc use(id: Bool) { id. }';
  const opened = openSource(text);
  const has = () => completeIn(opened, opened.document.length - 2).items.some(({ name }) => name === 'added');
  expect(has()).toBe(false);
  opened.document.edit(text.indexOf('Int'), text.indexOf('Int') + 3, 'Bool');
  expect(has()).toBe(true);
});

test("an extension's header names the outer type of the extended one's name", () => {
  const declarations = 'enum Parser { struct Error {} }\nextension Parser.Error: Error {}';
  expect(checkBody('throw Parser.Error()', declarations).fixes).toEqual([]);
});

test('an extension of a nested type gives the outer type its arguments', () => {
  const source = `struct Tree<Value> { var root: Value; struct Leaf {} }
    extension Tree.Leaf where Value == Int { func use(tree: Tree) { tree.#^^# } }`;
  expect(signaturesAt(source)).toContain('root: Int');
});

test('derived members hold only where their conformance does', () => {
  const source = (argument: string) => `struct Slot<Value> { var value: Value }
    extension Slot: Equatable, Hashable where Value: Hashable {}
    extension Slot: Encodable where Value: Encodable {}
    func use(slot: Slot<${argument}>) { slot.#^^# }`;
  expect(namesAt(source('Int'))).toEqual(['encode(to:)', 'hash(into:)', 'hashValue', 'value']);
  expect(namesAt(source('Any'))).toEqual(['value']);
});

test('coding keys are derived only with a member that needs them', () => {
  const source = (members: string) => `struct Note: Encodable { var text = ""; ${members}; func use() { Note.#^^# } }`;
  expect(namesAt(source('var pinned = false'))).toContain('CodingKeys');
  expect(namesAt(source('func encode(to encoder: Encoder) throws {}'))).not.toContain('CodingKeys');
});

test('an associated type has the protocols of the one that it equals', () => {
  const source = `protocol Coded { var code: Int { get } }
    protocol Reader { associatedtype Fault: Coded }
    protocol Feed { associatedtype Source: Reader; associatedtype Fault where Fault == Source.Fault }
    func use<Some: Feed>(feed: Some, fault: Some.Fault) { fault.#^^# }`;
  expect(namesAt(source)).toContain('code');
});

test('of two equal associated types, that of the earlier parameter names both', () => {
  const source = 'func use<A: Collection, B: Collection>(a: A, b: B) where A.Element == B.Element { b.#^^# }';
  expect(itemAt(source, 'first').type).toBe('A.Element?');
});

test('a conformance with generic arguments takes nothing from the other uses of the type', () => {
  const declarations = `
    protocol Counted: Sequence {}
    extension Range<Int>: Counted {}
    protocol Stored: Hashable {}
    extension [UInt8]: Stored {}
    func kept<T: Hashable>(_ value: T) -> T { value }
    func kept(_ value: Any) -> Bool { false }`;
  expect(typeOfExpression('(UInt8(1)..<9).first', declarations)).toBe('UInt8?');
  expect(typeOfExpression('(UInt8(1)..<9).enumerated()', declarations)).toBe('EnumeratedSequence<Range<UInt8>>');
  expect(typeOfExpression('kept(["a"])', declarations)).toBe('[String]');
});
