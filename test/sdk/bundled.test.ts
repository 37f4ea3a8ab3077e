import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { BUNDLED_MODULES, INDEX_EXTENSION, indexFileName, readModuleIndex } from '../../src/sdk/index.js';
import { bundledFolder, inheritedBy, membersOf, namesOf } from './support.js';

const open = (name: string) => readModuleIndex(readFileSync(join(bundledFolder, indexFileName(name))));

test('the folder holds the bundled modules, and all that they import', () => {
  const files = readdirSync(bundledFolder).filter((file) => file.endsWith(INDEX_EXTENSION));
  expect(files.sort()).toEqual(BUNDLED_MODULES.map(indexFileName).sort());
  const imported = BUNDLED_MODULES.map(open).flatMap(({ reexports, imports = [] }) => [...reexports, ...imports]);
  expect(BUNDLED_MODULES).toEqual(expect.arrayContaining(imported));
  expect(open('Foundation').reexports).toEqual([
    'Dispatch',
    'FoundationEssentials',
    'FoundationInternationalization',
    'Glibc',
  ]);
});

test.each([
  ['Swift', 'Optional', 'map'],
  ['Swift', 'Collection', 'SubSequence'],
  ['Swift', 'UnsafePointer', 'pointee'],
  ['Swift', 'LazyMapSequence', 'startIndex'],
  ['Swift', 'Int', '&<<='],
  ['_Concurrency', 'Task', 'detached'],
  ['_StringProcessing', 'Regex', 'wholeMatch'],
  ['Foundation', 'NSObject', 'isEqual'],
  ['Foundation', 'StringProtocol', 'trimmingCharacters'],
  ['FoundationEssentials', 'URL', 'appendingPathComponent'],
  ['FoundationNetworking', 'URLRequest', 'httpMethod'],
  ['Dispatch', 'DispatchQueue', 'asyncAfter'],
  ['Glibc', 'timespec', 'tv_sec'],
])('%s has %s.%s', (module, type, member) => {
  expect(namesOf(membersOf(open(module), type))).toContain(member);
});

test('Swift has its operators, and the underscored protocols that literals need', () => {
  const swift = open('Swift');
  expect(swift.declarations('??')).toContainEqual(
    expect.objectContaining({ kind: 'operator', precedenceGroup: 'NilCoalescingPrecedence' }),
  );
  expect(swift.declarations('AssignmentPrecedence')).toMatchObject([{ isAssignment: true }]);
  expect(inheritedBy(swift.declarations('Int')[0])).toContain('_ExpressibleByBuiltinIntegerLiteral');
  expect(namesOf(swift.names())).not.toContain('_ArrayBufferProtocol');
});

test('names from C are marked', () => {
  expect(open('Glibc').names()).toContainEqual({ name: 'getpid', kind: 'func', isDeprecated: false, isFromC: true });
});

test('Foundation does not hide the types that FoundationNetworking declares', () => {
  const foundation = open('Foundation');
  expect(namesOf(open('FoundationNetworking').names()).flatMap((name) => foundation.declarations(name))).toEqual([]);
});
