import { expect, test } from 'vitest';
import { checkBody } from './support.js';

const SHOP = `
struct Item { var price: Double }
func order(_ item: Item, count: Int = 1, notes: String..., then: () -> Void) -> Item { item }
func order(_ name: String) -> Int { 0 }
enum Outcome<Value> { case sold(Value, at: Double), failed }
`;

test('a call gets its callee and the parameter of each argument', () => {
  const { checked, nodes } = checkBody('order(Item(price: 1), notes: "a", "b") { }', SHOP);
  const call = nodes.find((node) => node.kind === 'call');
  const reading = call?.kind === 'call' ? checked.callOf(call) : undefined;
  expect(reading?.callee?.entity.name).toBe('order');
  expect(reading?.matching).toEqual([0, 2, 2, 3]);
});

test('each literal gets the type that its context gives it, also in a closure', () => {
  const { nodes, typeOf } = checkBody('[Item(price: 1)].filter { $0.price > 2 && "\\(3)".isEmpty }', SHOP);
  expect(nodes.filter((node) => node.kind === 'literal').map(typeOf)).toEqual(['Double', 'Double', 'Int']);
});

test('patterns get the types of what they bind', () => {
  const body = 'if case let .sold((item, count), at: price)? = Optional(Outcome.sold((Item(price: 1), 2), at: 1)) {}';
  const { typeOfName, fixes } = checkBody(body, SHOP);
  expect(['item', 'count', 'price'].map(typeOfName)).toEqual(['Item', 'Int', 'Double']);
  expect(fixes).toEqual([]);
});

test('a mismatch is a fix, and the closest overload still gives a type', () => {
  const { typeOfName, fixes } = checkBody('let sold = order(Item(price: 1), count: "two") { }', SHOP);
  expect(typeOfName('sold')).toBe('Item');
  expect(fixes).toEqual(['String is not Int']);
});

test('an unknown name is a hole that the rest is solved around', () => {
  const { typeOfName, fixes } = checkBody('let prices = [missing, Item(price: 1)].map { $0.price }', SHOP);
  expect(typeOfName('prices')).toBe('[Double]');
  expect(fixes).toEqual(['missing is not in scope']);
});

test('a local function is checked with the variables that follow a later guard', () => {
  const body = 'func report() { let total = price }\nguard let count = Int("1") else { return }\nlet price = 2.5';
  const { typeOfName, fixes } = checkBody(body);
  expect(typeOfName('total')).toBe('Double');
  expect(fixes).toEqual([]);
});

test('a local function that was called already is checked with the variables around it', () => {
  const body = 'var seen: Set<Int> = []\nfunc note(_ id: Int) { let isNew = seen.insert(id).inserted }\nnote(1)';
  const { typeOfName, fixes } = checkBody(body);
  expect(typeOfName('isNew')).toBe('Bool');
  expect(fixes).toEqual([]);
});
