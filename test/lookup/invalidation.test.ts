import { expect, test } from 'vitest';
import { completeIn } from '../support/completion.js';
import { openSource } from '../support/program.js';

const SOURCE = `
struct Tank {
    init(level: Int) {}
    func fill(by litres: Int) -> [String] { [] }
}
struct Pump {
    init(power: Int) {}
    func run() {
        print(1)
    }
}
func check(tank: Tank) {
    tank.fill(by: 1).
}
`;

/** How much lookup has to work out again for the same request, after `from` has become `to`. */
function recomputationsAfter(from: string, to: string) {
  const opened = openSource(SOURCE);
  const { document, program } = opened;
  const ask = () => completeIn(opened, document.text.lastIndexOf('.') + 1).items;
  ask();
  const before = program.tracker.computations;
  document.edit(SOURCE.indexOf(from), SOURCE.indexOf(from) + from.length, to);
  const items = ask();
  return { count: program.tracker.computations - before, first: before, items };
}

test.each([
  ['a statement', 'print(1)', 'let unused = [1].map { $0 }'],
  ['an unclosed call', 'print(1)', 'print(1, '],
  ['the body with the cursor', 'tank.fill(by: 1)', 'tank.fill(by: 10)'],
])('typing %s recomputes nothing', (_name, from, to) => {
  expect(recomputationsAfter(from, to).count).toBe(0);
});

test("a signature of another type's initializer recomputes nothing", () => {
  expect(recomputationsAfter('init(power: Int)', 'init(power: Double)').count).toBe(0);
});

test('a signature that the request uses recomputes a little, and shows', () => {
  expect(recomputationsAfter('by litres: Int', 'by litres: UInt8').count).toBeLessThan(
    recomputationsAfter('', '').first / 10,
  );
  const { items } = recomputationsAfter('-> [String]', '-> [Bool]');
  expect(items.find(({ name }) => name === 'first')?.type).toBe('Bool?');
});

test("a memberwise initializer reads the same whether it or a property's initial value is met first", () => {
  const source = 'struct Knot { var next = [Knot(next: [])].count }\nfunc tie(knot: Knot) { knot.\nKnot.\n}';
  const [value, type] = [source.indexOf('knot.') + 'knot.'.length, source.indexOf('Knot.') + 'Knot.'.length];
  const labelsAfter = (...offsets: number[]) => {
    const opened = openSource(source);
    return offsets.map((offset) => completeIn(opened, offset).items.map(({ label }) => label)).at(-1);
  };
  expect(labelsAfter(type)).toContain('init(next: Int)');
  expect(labelsAfter(value, type)).toEqual(labelsAfter(type));
});
