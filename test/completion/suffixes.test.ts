import { expect, test } from 'vitest';
import { itemAt, itemsAt, namesAt, rankedAt } from '../support/completion.js';

const MONEY = `
  infix operator <+>
  postfix operator %%
  struct Money { var cents: Int; subscript(digit: Int) -> Int { 0 } }
  func <+> (left: Money, right: Int) -> Money { left }
  func += (left: inout Money, right: Money) {}
  postfix func %% (value: Money) -> Double { 0 }`;
const inBody = (code: string) =>
  `${MONEY}\nfunc use(fixed: Money, maybe: Money?, add: (Int) -> Int) {\n  var total = fixed\n  ${code}\n}`;
const atBoundary = { atBoundary: true };
const operatorsAt = (code: string) =>
  itemsAt(inBody(code), atBoundary)
    .flatMap(({ kind, name }) => (kind === 'operator' ? name : []))
    .sort();

test('a value is followed by the operators that apply to it', () => {
  expect(operatorsAt('fixed#^^#')).toEqual(['%%', '<+>']);
  expect(operatorsAt('total#^^#')).toEqual(['%%', '+=', '<+>']);
  expect(itemAt(inBody('fixed #^^#'), '<+>')).toMatchObject({ insert: '<+> ${1:Int}', type: 'Money' });
});

test('members bring their dot, and subscripts their brackets', () => {
  expect(namesAt(inBody('fixed#^^#'), atBoundary)).toEqual(['[:]', 'cents']);
  expect(itemAt(inBody('fixed#^^#'), 'cents', atBoundary).insert).toBe('.cents');
  expect(itemAt(inBody('fixed #^^#'), 'cents')).toMatchObject({ insert: '.cents', erase: 1 });
  expect(itemAt(inBody('maybe#^^#'), '[:]', atBoundary).insert).toBe('?[${1:digit: Int}]');
});

test('a variable can be assigned, and an optional unwrapped', () => {
  expect(namesAt(inBody('total#^^#'), atBoundary)).toContain('=');
  expect(itemAt(inBody('maybe#^^#'), '!', atBoundary).type).toBe('Money');
});

test('a function or a type is followed by its calls', () => {
  expect(itemAt(inBody('add#^^#'), '()', atBoundary).insert).toBe('(${1:Int})');
  expect(itemAt(inBody('Money#^^#'), '(cents:)', atBoundary).insert).toBe('(cents: ${1:Int})');
});

test('a tuple of variables can be assigned to', () => {
  const after = (tuple: string) =>
    rankedAt(`func swap() { var low = 1, high = 2; let fixed = 3\n${tuple}#^^#\n}`, { atBoundary: true });
  expect(after('(low, high)')).toContain('=');
  expect(after('(low, fixed)')).not.toContain('=');
  expect(after('(low, 1)')).not.toContain('=');
});

test.each([
  ['total.cents', true],
  ['fixed.cents', false],
  ['let all = [fixed]; all[0]', false],
  ['let place = UnsafeMutablePointer<Int>.allocate(capacity: 1); place.pointee', true],
])('whether %s can be assigned to depends on its base', (code, isAssignable) => {
  expect(rankedAt(inBody(`${code}#^^#`), atBoundary).includes('=')).toBe(isAssignable);
});

test.each([
  ['func use(tank: inout Tank) { tank.level#^^# }', false],
  ['func use(tank: inout Tank) { tank.size#^^# }', true],
  ['extension Tank { mutating func fill() { level#^^# } }', true],
])("a setter's own access decides on assignment: %s", (code, isAssignable) => {
  const tank = 'struct Tank { private(set) var level = 0; fileprivate(set) var size = 0 }';
  expect(rankedAt(`${tank}\n${code}`, atBoundary).includes('=')).toBe(isAssignable);
  expect(rankedAt(code, { ...atBoundary, files: [tank] })).not.toContain('+=');
});
