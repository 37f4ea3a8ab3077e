import { getHeapStatistics } from 'node:v8';
import { expect, test } from 'vitest';
import { generateFile } from '../../bench/swift/generate.js';
import { answersAt, forbidLoggedErrors, IS_LONG_RUN, namesAt, unmark, withWorkspace } from './support.js';

forbidLoggedErrors();

const LENGTHS = IS_LONG_RUN ? [1000, 10_000] : [1000];
const PRELUDE = `struct K { var known = 1; var me: K; var maybe: K?; var flag: Bool; subscript(i: Int) -> K { self }
  func next(_ k: K? = nil) -> K { self }; func with(_ f: (K) -> K) -> K { self }; static func + (a: K, b: K) -> K { a } }
struct Box<T> { var value: T }
`;

const times = (count: number, part: (index: number) => string) =>
  Array.from({ length: count }, (_, index) => part(index)).join('');
const links = (count: number, link: (index: number, next: number) => string) =>
  times(count, (index) => `${link(index, index + 1)}\n`);
const inFunction = (body: string) => `func run(k: K) {\n${body}\n}`;

/** Tries every feature, and tells at which `§` the member `known` is offered. */
function probe(marked: string) {
  const { text, offsets } = unmark(`${PRELUDE}${marked}\nfunc other(k: K) { k.kno§ }\n`);
  return withWorkspace([['main.swift', text]], (workspace, problems) => {
    const everywhere = offsets.slice(0, -1);
    for (const offset of IS_LONG_RUN ? everywhere : everywhere.slice(-2)) answersAt(workspace, 'main.swift', offset);
    const isKnown = offsets.map((offset) => namesAt(workspace, 'main.swift', offset).includes('known'));
    expect(isKnown.pop(), 'the rest of the file goes on').toBe(true);
    return { isKnown, problems };
  });
}

test('the heap is capped', () => {
  expect(getHeapStatistics().heap_size_limit).toBeLessThan(800 * 2 ** 20);
});

/** The start, one link, and the end of each chain. A `§` in a link counts in the first, the middle and the last. */
const CHAINS = {
  calls: ['let r = k', '.§next()', '\nr.§'],
  'calls on their own lines': ['let r = k', '\n  .§next(k)', '\nr.§'],
  members: ['let r = k', '\n  .§me', '\nr.§'],
  'optional calls': ['let r = k', '.maybe?.§next()', '\nr?.§'],
  subscripts: ['let r = k', '[k.§known]', '\nr.§'],
  'trailing closures': ['let r = k', '.with { $0.§me }', '\nr.§'],
  operators: ['let r = k', ' + k.§me', '\nr.§'],
  conjunctions: ['let r = k.flag', ' && k.§flag', ' ? k : k\nr.§'],
  'nil coalescing': ['let r = ', 'k.§maybe ?? ', 'k\nr.§'],
  ternaries: ['let r = ', 'k.flag ? k.§me : ', 'k\nr.§'],
  assignments: ['', 'k.§me = ', 'k'],
  casts: ['let r = k.§me', ' as K', '\nr.§'],
  'else ifs': ['', 'if k.§flag { k.§me } else ', '{ k.§me }'],
  'else ifs as a value': ['let r = ', 'if k.flag { k.§me } else ', '{ k }\nr.§'],
  conditions: ['if ', 'let k = k.§maybe, ', 'true { k.§me }'],
  cases: ['switch k.known {\n', 'case 1: k.§me\n', 'default: k.§me }'],
  guards: ['', 'guard let other = k.§maybe else { return }\n', 'other.§'],
  elements: ['let r = [', 'k.§me, ', ']\nr[0].§'],
  arguments: ['print(', 'k.§me, ', 'k)'],
  interpolations: ['let r = "', '\\(k.§me) ', '"'],
};

for (const length of LENGTHS) {
  test.each(Object.entries(CHAINS))(
    `${length} %s complete at the start, middle and end`,
    async (_, [start, link, end]) => {
      const marked = [0, length / 2, length - 1];
      const middle = times(length, (index) => (marked.includes(index) ? link : link.replaceAll('§', '')));
      const { isKnown, problems } = await probe(inFunction(start + middle + end));
      expect({ isKnown, problems }).toEqual({ isKnown: isKnown.map(() => true), problems: [] });
    },
  );

  const linked = (link: (index: number, next: number) => string) => links(length, link);
  test.each(
    Object.entries({
      typealiases: `${linked((a, b) => `typealias T${a} = T${b}`)}typealias T${length} = K\nfunc f(t: T0) { t.§ }`,
      globals: `${linked((a, b) => `let g${a} = g${b}.me`)}let g${length}: K\nfunc f() { g0.§ }`,
      properties: `struct S {\n${linked((a, b) => `static let p${a} = p${b}.next()`)}static let p${length}: K }\nfunc f() { S.p0.§ }`,
      'precedence groups': `${linked((a, b) => `precedencegroup G${a} { higherThan: G${b} }`)}infix operator +++: G0\n${inFunction('k + k +++ k.§me')}`,
      overloads: `${linked((a) => `struct A${a} {}; func g(_ a: A${a}) -> K {}`)}func f() { g(A7()).§ }`,
    }),
  )(`${length} %s, each made from the next, are followed to the end`, async (_, marked) => {
    expect(await probe(marked)).toEqual({ isKnown: [true], problems: [] });
  });
}

test.each([
  [
    'superclasses',
    63,
    (last) =>
      `${links(last, (a, b) => `class C${a}: C${b} {}`)}class C${last} { var known = 1 }\nfunc f(c: C0) { c.§ }`,
  ],
  [
    'protocols',
    255,
    (last) =>
      `${links(last, (a, b) => `protocol P${a}: P${b} {}`)}protocol P${last} { var known: Int { get } }\nfunc f(p: some P0) { p.§ }`,
  ],
  ['locals', 300, (last) => inFunction(`let v0 = k\n${links(last, (a, b) => `let v${b} = v${a}.next()`)}v${last}.§`)],
])('%s are followed up to their limit, and past it are unknown', async (_, limit, make) => {
  expect((await probe(make(limit))).isKnown).toEqual([true]);
  expect((await probe(make(LENGTHS.at(-1)!))).isKnown).toEqual([false]);
});

test('a long chain of variables gives the same answer from any start, and follows an edit to its end', async () => {
  const last = LENGTHS.at(-1)!;
  const { text, offsets } = unmark(
    `${PRELUDE}${links(last, (a, b) => `let g${a} = g${b}`)}func f() { g${last / 2}.§; g0.§ }`,
  );
  await withWorkspace(
    [
      ['main.swift', text],
      ['end.swift', `let g${last}: K`],
    ],
    (workspace) => {
      for (const offset of offsets) expect(namesAt(workspace, 'main.swift', offset)).toContain('known');
      workspace.setFile('end.swift', `let g${last}: Box<K>`);
      expect(namesAt(workspace, 'main.swift', offsets[1])).toEqual(['value', 'self']);
    },
  );
});

const DOUBLING = 'func twice<T>(_ value: T) -> (T, T) {}\n';

test.each(
  Object.entries({
    'aliases that nest': `${links(3000, (a, b) => `typealias T${a} = [T${b}]`)}func f(t: T0) { t.§ }`,
    'globals that double': `${links(100, (a, b) => `let g${a} = (g${b}, g${b})`)}func f() { g0.§ }`,
    'locals that double': inFunction(`let v0 = k\n${links(100, (a, b) => `let v${b} = (v${a}, v${a})`)}v100.§`),
    'calls that double': DOUBLING + inFunction(`${'twice('.repeat(100)}k${')'.repeat(100)}.§`),
    'chains that double': DOUBLING + inFunction(`k.maybe${'.map(twice)'.repeat(100)}.§`),
    'a long cycle': `${links(500, (a, b) => `let g${a} = g${b % 500}.me`)}func f() { g0.§ }`,
    'member types on many lines': `func f(t: K${'\n.B'.repeat(10_000)}) { t.§ }`,
    'optionals at every level': `func f(t: ${'['.repeat(190)}K${`${'?'.repeat(150)}]`.repeat(190)}) { t.§ }`,
  }),
)('%s make a type that is unknown', async (_, marked) => {
  expect(await probe(marked)).toEqual({ isKnown: [false], problems: [] });
});

test.each(
  Object.entries({
    'cases in one declaration': `enum E { case ${times(10 * LENGTHS.at(-1)!, (index) => `c${index}, `)}last }`,
    'extensions of one type': links(2 * LENGTHS.at(-1)!, (index) => `extension K { func e${index}() {} }`),
  }),
)('thousands of %s answer', async (_, text) => {
  expect(await probe(`${text}\n${inFunction('k.kno§')}`)).toEqual({ isKnown: [true], problems: [] });
});

const NESTS = {
  parentheses: ['(', ')'],
  arrays: ['[', ']'],
  dictionaries: ['[1: ', ']'],
  calls: ['k.next(', ')'],
  'generic calls': ['Box(value: ', ')'],
  closures: ['k.with { k in\n', '\n}'],
  'generic closures': ['[k].map { k in\n', '\n}'],
  'closures that are called': ['{\n', '\n}()'],
  ifs: ['if k.flag {\n', '\n}'],
  functions: ['  func inner() { ', ' }'],
  negations: ['-(', ')'],
  'unclosed parentheses': ['(', ''],
  'unclosed closures': ['k.with { k in ', ''],
};

test.each(Object.entries(NESTS))(
  '%s nest up to the limit, and past it are refused by name',
  async (_, [open, close]) => {
    const nested = (depth: number) => probe(inFunction(`${open.repeat(depth)}k.§me${close.repeat(depth)}`));
    expect(await nested(195)).toEqual({ isKnown: [true], problems: [] });
    for (const depth of [210, 10 * LENGTHS.at(-1)!]) {
      const { isKnown, problems } = await nested(depth);
      if (!isKnown[0]) expect(problems[0]).toMatch(/\b200\b/);
    }
  },
);

const TYPES = {
  'generic arguments': ['Box<', '>'],
  arrays: ['[', ']'],
  optionals: ['', '?'],
  tuples: ['(Int, ', ')'],
  functions: ['() -> ', ''],
  metatypes: ['', '.Type'],
  attributes: ['@Sendable ', ''],
};

test.each(Object.entries(TYPES))(
  'types nest by %s up to the limit, and past it are refused by name',
  async (_, [open, close]) => {
    const nested = (depth: number) =>
      probe(`func f(k: K, deep: ${open.repeat(depth)}K${close.repeat(depth)}) { k.§me; [deep].map { _ in k.§me } }`);
    expect(await nested(195)).toEqual({ isKnown: [true, true], problems: [] });
    const { isKnown, problems } = await nested(10 * LENGTHS.at(-1)!);
    if (!isKnown[0]) expect(problems[0]).toMatch(/\b200\b/);
  },
);

test.each([
  ['types', 'struct S {\n', '\n}'],
  ['conditions', '#if true\n', '\n#endif'],
])('%s nest up to the limit, and past it are refused by name', async (_, open, close) => {
  const nested = (depth: number) => probe(open.repeat(depth) + inFunction('k.§me') + close.repeat(depth));
  expect(await nested(63)).toEqual({ isKnown: [true], problems: [] });
  const { isKnown, problems } = await nested(5000);
  if (!isKnown[0]) expect(problems[0]).toMatch(/\b64\b/);
});

test.each([
  ['interpolations', '"\\(', ')"'],
  ['comments', '/* ', ' */'],
  ['ternaries', 'k.flag ? ', ' : k'],
  ['markers', 'try ', ''],
  ['prefix operators', '- ', ''],
  ['key paths', '\\K.[', ']'],
])('thousands of nested %s leave the rest of the file whole', async (_, open, close) => {
  for (const depth of [60, 195, 5000])
    await probe(inFunction(`let r = ${open.repeat(depth)}k.§me${close.repeat(depth)}\nr.§`));
});

test('a long function is whole though its lines are not indented', async () => {
  const cases = links(3000, (index) => `case ${index}: break`);
  expect((await probe(inFunction(`switch k.known {\n${cases}default: k.§me }`))).isKnown).toEqual([true]);
});

test('a generated file of 50,000 lines answers', async () => {
  const { text } = generateFile({ lines: 50_000, seed: 1, isBroken: false });
  expect(await probe(`${text}\n${inFunction('k.§')}`)).toEqual({ isKnown: [true], problems: [] });
});

test.each([
  ['declarations', (parts) => `${parts((index) => `struct S${index} { var a = "\\(1)" }`)}${inFunction('k.§')}`],
  ['members', (parts) => `struct S { ${parts((index) => `func f${index}() { g(1 / 2) }`)}${inFunction('k.§')} }`],
  ['statements', (parts) => inFunction(`${parts((index) => `let v${index} = k.next(k)`)}v7.§`)],
])('%s on one line answer as they do on many', async (_, make) => {
  for (const separator of ['; ', '\n']) {
    const text = make((part) => times(5 * LENGTHS.at(-1)!, (index) => part(index) + separator));
    expect(await probe(text)).toEqual({ isKnown: [true], problems: [] });
  }
});
