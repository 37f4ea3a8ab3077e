import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { typeOfIdentifier } from '../../src/sdk/mangling.js';
import { parseSymbolGraph, type SymbolGraph } from '../../src/sdk/symbol-graph.js';
import { build, fixture, inheritedBy, memberOf, membersOf, namesOf, ownMembers } from './support.js';

// The extractor's output for fixtures/graphs/Shapes.swift.
const graphs = ['Shapes', 'Shapes@Swift'].map((name) =>
  parseSymbolGraph(readFileSync(fixture(`graphs/${name}.symbols.json`), 'utf8')),
);
const { index, bytes, unreadable } = build({ name: 'Shapes', graphs });

test('public declarations are rebuilt, and no others', () => {
  expect(unreadable).toEqual([]);
  expect(namesOf(index.names())).toEqual(['Box', 'Edge', 'Label', 'Marked', 'Outlined', 'Shape', 'View']);
  expect(namesOf(membersOf(index, 'Box')).sort()).toEqual(['content', 'init']);
  expect(memberOf(index, 'Box', 'init')).toMatchObject({ parameters: [{ name: 'content' }, { defaultText: '4' }] });
  expect(new TextDecoder().decode(bytes)).not.toContain('Documentation');
});

test('requirements are in the protocol, and default implementations in its extensions', () => {
  expect(namesOf(ownMembers(index.declarations('Shape')[0])).sort()).toEqual(['Unit', 'area']);
  expect(index.extensions('Shape')).toMatchObject([
    { members: [{ name: 'area' }] },
    { members: [{ name: 'isLarge' }], requirements: [{ relation: '==', constraint: { name: 'Double' } }] },
  ]);
});

test('a superclass or raw type comes first in the inheritance list', () => {
  expect(inheritedBy(index.declarations('Label')[0])).toEqual(['View', 'Shape']);
  expect(inheritedBy(index.declarations('Edge')[0])[0]).toBe('Int');
});

test('a conditional conformance keeps its conditions', () => {
  expect(inheritedBy(index.declarations('Box')[0])).toEqual([]);
  expect(index.extensions('Box')).toMatchObject([
    { inherited: [{ name: 'Equatable' }], requirements: [{ subject: { name: 'Content' } }] },
  ]);
});

test("another module's types gain the stated conformances, and not those that are implied", () => {
  expect(index.extensions('Int').flatMap(inheritedBy)).toEqual(['Shape']);
  expect(index.extensions('Array').flatMap(inheritedBy)).toEqual(['Outlined']);
  expect(index.extensions('Scalar').flatMap(inheritedBy)).toEqual(['Marked']);
});

test('openness, attributes and deprecation carry over', () => {
  expect(memberOf(index, 'View', 'draw')).toMatchObject({
    modifiers: ['open'],
    attributes: [{ name: 'discardableResult' }],
  });
  expect(memberOf(index, 'View', 'paint')?.attributes).toMatchObject([{ text: '*, deprecated' }]);
});

test("the order of a graph's entries does not matter", () => {
  const reversed = graphs.map((graph) => ({
    ...graph,
    symbols: graph.symbols.toReversed(),
    relationships: graph.relationships.toReversed(),
  }));
  expect(build({ name: 'Shapes', graphs: reversed.toReversed() }).bytes).toEqual(bytes);
});

const symbol = (precise: string, kind: string, path: string, spelling: string) => ({
  identifier: { precise },
  kind: { identifier: `swift.${kind}` },
  pathComponents: path.split('.'),
  declarationFragments: [{ spelling }],
});

test('beside an interface, a graph adds only what C and Objective-C declare', () => {
  const mixed: SymbolGraph = {
    module: { name: 'Kit' },
    symbols: [
      symbol('s:3Kit3runyyF', 'func', 'run()', 'func run()'),
      symbol('c:@F@stop', 'func', 'stop()', 'func stop()'),
      symbol('c:objc(pl)Delegate', 'protocol', 'Delegate', 'protocol Delegate'),
      symbol('c:objc(pl)Delegate(im)done', 'method', 'Delegate.done()', 'func done()'),
    ],
    relationships: [
      { kind: 'optionalRequirementOf', source: 'c:objc(pl)Delegate(im)done', target: 'c:objc(pl)Delegate' },
    ],
  };
  const both = build({ interfaceText: 'public func run()', graphs: [mixed] }).index;
  expect(both.declarations('run')).toHaveLength(1);
  expect(namesOf(both.names().filter(({ isFromC }) => isFromC))).toEqual(['Delegate', 'stop']);
  expect(memberOf(both, 'Delegate', 'done')?.modifiers).toEqual(['optional']);
});

test.each([
  ['s:Si', 'Swift.Int'],
  ['s:s13EncodingErrorO', 'Swift.EncodingError'],
  ['s:8Dispatch0A5QueueC', 'Dispatch.DispatchQueue'],
  ['s:SS20FoundationEssentialsE8EncodingV', 'Swift.String.Encoding'],
  ['c:objc(cs)NSString', 'NSString'],
  ['s:99Short', undefined],
])('the identifier %s names %s', (identifier, type) => {
  expect(typeOfIdentifier(identifier)).toBe(type);
});

test.each([
  ['{', 'not valid JSON'],
  ['null', '"module" is missing'],
  ['{"module":{"name":"Kit"},"symbols":[{}],"relationships":[]}', '"symbols" is missing or malformed'],
])('%s is refused', (json, cause) => {
  expect(() => parseSymbolGraph(json)).toThrow(cause);
});
