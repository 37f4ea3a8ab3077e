import { expect, test } from 'vitest';
import { itemAt, namesAt, rankedAt } from '../support/completion.js';

const modules = {
  Old: 'public struct Path { public var old = 1 }\npublic struct Older {}',
  New: 'public struct Path { public var new = 1 }\npublic struct Process { public var new = 1 }',
};
const membersOf = (type: string, imports: string) =>
  namesAt(`${imports}\nfunc use(value: ${type}) { value.#^^# }`, { modules });

test('a scoped import offers its one name', () => {
  expect(namesAt('import struct Old.Path\nlet a: #^^#', { modules })).toEqual(['Path']);
  const names = rankedAt('import struct Foundation.URL\nlet a: #^^#');
  expect(names).toContain('URL');
  expect(names).not.toContain('Date');
});

test('a submodule import offers the whole module', () => {
  expect(namesAt('import Old.Parts\nlet a: #^^#', { modules })).toEqual(['Older', 'Path']);
});

test('a name that is imported by itself wins, and its module takes no other', () => {
  expect(membersOf('Path', 'import Old\nimport struct New.Path')).toEqual(['new']);
  expect(membersOf('Path', 'import struct Old.Older\nimport New')).toEqual(['new']);
});

test("a module from source comes before the SDK's", () => {
  expect(membersOf('Process', 'import Foundation\nimport New')).toEqual(['new']);
});

test("in an extension of another module's type, the bare name is the module's own", () => {
  const source = 'import Old\nstruct Path { var own = 1 }\nextension Old.Path { init(_ path: Path) { path.#^^# } }';
  expect(itemAt(source, 'own', { modules }).type).toBe('Int');
});

test("a test sees an internal type's member once, in place of the default", () => {
  const Kit = `
    public protocol Node {}
    extension Node { public var depth: Int { 0 } }
    struct Leaf: Node { var depth: Int }`;
  const source = '@testable import Kit\nfunc use(leaf: Leaf) { leaf.#^^# }';
  expect(namesAt(source, { modules: { Kit } })).toEqual(['depth']);
});

test("a public member of an internal protocol's extension is seen only as the requirement that it meets", () => {
  const Kit = `
    public protocol Shape { var area: Int { get } }
    protocol Helper {}
    extension Helper { public var area: Int { 1 }; public var extra: Int { 2 } }
    public struct Box: Shape, Helper { public var side = 1 }`;
  const use = 'import Kit\nfunc use(box: Box) { box.#^^# }';
  expect(namesAt(use, { modules: { Kit } })).toEqual(['area', 'side']);
  expect(namesAt(`@testable ${use}`, { modules: { Kit } })).toContain('extra');
});

test('operators and precedence groups need no modifier to leave their module', () => {
  const Kit = `
    precedencegroup PairingPrecedence { associativity: right }
    infix operator <+>: PairingPrecedence
    public func <+> <A, B>(left: A, right: B) -> (A, B) { (left, right) }`;
  const source = 'import Kit\nlet paired = 1 <+> "a" <+> true\npaired#^^#';
  expect(itemAt(source, 'paired', { modules: { Kit } }).type).toBe('(Int, (String, Bool))');
  expect(rankedAt('import Kit\ninfix operator <->: Pair#^^#', { modules: { Kit } })[0]).toBe('PairingPrecedence');
});

test('declarations under @_spi need an import that has it too', () => {
  const Kit = `
    public struct Pen { public var ink = 1; @_spi(Raw) public var nib = 1 }
    @_spi(Raw) extension Pen { public var cap: Int { 1 } }`;
  const use = 'import Kit\nfunc use(pen: Pen) { pen.#^^# }';
  expect(namesAt(use, { modules: { Kit } })).toEqual(['ink']);
  expect(namesAt(`@_spi(Raw) ${use}`, { modules: { Kit } })).toEqual(['cap', 'ink', 'nib']);
});

test('a module selector says whose name is meant', () => {
  expect(membersOf('New::Path', 'import Old\nimport New')).toEqual(['new']);
  expect(namesAt('import Old\nimport New\nlet a: Old::#^^#', { modules })).toEqual(['Older', 'Path']);
  expect(rankedAt('import Old\nlet a = Old::Path().Old::old.#^^#', { modules })).toContain('bitWidth');
});
