import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { HEADER } from '../../src/sdk/format.js';
import { IndexFormatError, readModuleIndex } from '../../src/sdk/index.js';
import { build, fixture, memberOf, namesOf } from './support.js';

// Users keep their indexes across updates, so this file is never built again.
const VERSION_1 = new Uint8Array(readFileSync(fixture('version-1.swiftindex')));

test('an index of version 1 opens', () => {
  const index = readModuleIndex(VERSION_1);
  expect(index).toMatchObject({ name: 'Shapes', reexports: ['Foundation'] });
  expect(index.names()[0]).toEqual({ name: 'Box', kind: 'struct', isDeprecated: false, isFromC: false });
  expect(memberOf(index, 'Box', 'init')).toEqual({
    kind: 'init',
    name: 'init',
    parameters: [
      { name: 'content', type: { kind: 'namedType', name: 'Content' } },
      { label: 'padding', name: 'padding', type: { kind: 'namedType', name: 'Int' }, defaultText: '4' },
    ],
  });
  expect(index.extensions('Shape').flatMap(({ members }) => namesOf(members))).toEqual(['area', 'isLarge']);
});

test('an answer is the same object each time, and an unknown name has none', () => {
  const index = readModuleIndex(VERSION_1);
  expect(index.declarations('Box')).toBe(index.declarations('Box'));
  expect([...index.declarations('constructor'), ...index.extensions('View')]).toEqual([]);
});

test('opaque types that are spelled alike stay separate objects', () => {
  const { index } = build({ interfaceText: 'public func f() -> some P\npublic func f(_: Int) -> some P' });
  const [first, second] = index.declarations('f').map((each) => 'result' in each && each.result);
  expect(first).toEqual(second);
  expect(first).not.toBe(second);
});

test('a changed byte or a lost end is found on opening', () => {
  for (let offset = 0; offset < VERSION_1.length; offset += 3) {
    expect(() => readModuleIndex(VERSION_1.map((byte, at) => (at === offset ? byte ^ 1 : byte)))).toThrow(
      IndexFormatError,
    );
    expect(() => readModuleIndex(VERSION_1.subarray(0, offset))).toThrow(IndexFormatError);
  }
});

test('a newer version is refused with its remedy', () => {
  expect(() => readModuleIndex(VERSION_1.with(HEADER.version, 99))).toThrow(/version 99.*update swift-complete/);
});
