import { expect, test } from 'vitest';
import { itemAt, itemsAt } from '../support/completion.js';

const SHELF = `
  struct Shelf {
    func place(_ title: String, at index: inout Int) {}
    func sort(by precedes: (_ left: Int, _ right: Int) -> Bool) -> Bool { true }
    func load(from path: String, progress: (Double) -> Void, done: () -> Void) {}
    func check(_ test: @autoclosure () -> Bool) {}
    func later(_ action: () -> Void) {}
  }`;
const inBody = (code: string) => `${SHELF}\nfunc use(shelf: Shelf) {\n  ${code}\n}`;

test('a call has a tab stop for each argument, and none in plain text', () => {
  expect(itemAt(inBody('shelf.#^^#'), 'place(:at:)')).toMatchObject({
    insert: 'place(${1:title: String}, at: &${2:Int})',
    plainInsert: 'place(, at: &)',
  });
});

test('closures at the end trail, with the names of their parameters', () => {
  expect(itemAt(inBody('shelf.#^^#'), 'sort(by:)').insert).toBe('sort { ${1:left}, ${2:right} in ${3:code} }');
  expect(itemAt(inBody('shelf.#^^#'), 'load(from:progress:done:)').plainInsert).toBe(
    'load(from: ) { double in  } done: {  }',
  );
  expect(itemAt(inBody('shelf.#^^#'), 'later').insert).toBe('later { ${1:code} }');
  expect(itemAt(inBody('shelf.#^^#'), 'check(:)').insert).toBe('check(${1:test: Bool})');
});

test.each(['if shelf.#^^# {}', 'guard !shelf.#^^# else { return }', 'while true, shelf.#^^#'])(
  'a closure does not trail in a condition: %s',
  (code) => {
    expect(itemAt(inBody(code), 'sort(by:)').plainInsert).toBe('sort(by: { left, right in  })');
  },
);

test('it does inside brackets there', () => {
  expect(itemAt(inBody('if (shelf.#^^#) {}'), 'sort(by:)').plainInsert).toBe('sort { left, right in  }');
});

test('no arguments are inserted when they already follow', () => {
  expect(itemAt(inBody('shelf.pla#^^#("Emma")'), 'place(:at:)').insert).toBe('place');
  expect(itemAt(inBody('shelf.so#^^# { $0 < $1 }'), 'sort(by:)').insert).toBe('sort');
  expect(itemAt(inBody('shelf.place("Emma", a#^^#: 1)'), 'at:').insert).toBe('at');
});

test('a stub is indented to its place', () => {
  const source = 'protocol Job { func run() }\nenum Outer {\n\tstruct Backup: Job {\n\t\t#^^#\n\t}\n}';
  expect(itemAt(source, 'run()', { indentation: '\t' })).toMatchObject({
    insert: 'func run() {\n\t${1:code}\n}',
    plainInsert: 'func run() {\n\t\t\t\n\t\t}',
  });
});

test("the source's text stays text in a snippet", () => {
  const source = `
    @propertyWrapper struct State { var wrappedValue: Int; var projectedValue: Int }
    struct Form { @State var age: Int }
    func use(form: Form) { form.#^^# }`;
  expect(itemAt(source, '$age')).toMatchObject({ insert: '\\$age', plainInsert: '$age' });
});

test.each(['// shelf.#^^#', '/* shelf.#^^# */', 'print("shelf.#^^#")', 'let #^^#'])(
  'nothing is offered in %s',
  (code) => {
    expect(itemsAt(inBody(code))).toEqual([]);
  },
);

test('an interpolation is code', () => {
  expect(itemAt(inBody('print("on \\(shelf.#^^#)")'), 'sort(by:)').type).toBe('Bool');
});
