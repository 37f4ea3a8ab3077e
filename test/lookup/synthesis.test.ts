import { describe, expect, test } from 'vitest';
import { namesAt, signaturesAt } from '../support/completion.js';

const WRAPPERS = `
  @propertyWrapper struct Kept<Value> { init(wrappedValue: Value) {}; var wrappedValue: Value { fatalError() } }
  extension Kept where Value == String { init() { fatalError() } }
  @propertyWrapper struct Plain<Value> { var wrappedValue: Value }
  @propertyWrapper struct Found<Value> { init() {}; var wrappedValue: Value { fatalError() } }
  @propertyWrapper struct Linked<Value> { init(get: () -> Value) {}; var wrappedValue: Value { fatalError() } }`;

/** The calls that make a `Row` with these members, from outside it. */
const initializersOf = (members: string) =>
  signaturesAt(`${WRAPPERS}\nstruct Row {\nlet title: String\n${members}\n}\nfunc use() { Row.ini#^^# }`).map((each) =>
    each.replace(/^init\(title: String(?:, )?(.*)\): Row$/, '$1'),
  );

describe('the memberwise initializer', () => {
  test.each([
    '@Kept private var count = 0',
    '@Kept private var count: Int?',
    '@Kept fileprivate var count = 0',
    '@Found private var count: Int',
  ])('leaves out %s, and so stays visible', (member) => {
    expect(initializersOf(member)).toEqual(['']);
  });

  test.each(['private var count = 0', '@Kept private var count: Int'])('is private because of %s', (member) => {
    expect(initializersOf(member)).toEqual([]);
  });

  test.each([
    ['@Kept var count: Int', ['count: Int']],
    ['@Plain var count: Int', ['count: Int']],
    ['@Linked var count: Int?', ['count: Linked<Int?>']],
    ['@Found var count: Int', ['', 'count: Found<Int>']],
    ['lazy var count = 0', ['', 'count: Int?']],
    ['var pair: (Int?, Int?)', ['', 'pair: (Int?, Int?)']],
    ['var count: Optional<Int>', ['count: Optional<Int>']],
  ])('takes %s', (member, expected) => {
    expect(initializersOf(member)).toEqual(expected);
  });

  test.each([
    ['', ['degrees: Int']],
    ['= 0', ['', 'degrees: Int']],
  ])('takes a property with an init accessor in place of its storage, with the value %j', (value, expected) => {
    const members = `
      private var turns: Double
      var degrees: Int ${value} {
        @storageRestrictions(initializes: turns, accesses: title)
        init { turns = 0 }
        get { 0 }
      }`;
    expect(initializersOf(members)).toEqual(expected);
  });
});

test('each case of a codable enum has keys for its payload', () => {
  const source = (code: string) => `enum Step: Codable { case move(to: Int, Bool); func use() { ${code} } }`;
  expect(namesAt(source('Self.Move#^^#'))).toContain('MoveCodingKeys');
  expect(namesAt(source('MoveCodingKeys.#^^#'))).toEqual(expect.arrayContaining(['to', '_1']));
});

test('a global actor conforms to `GlobalActor` unasked', () => {
  const source = `
    @globalActor actor Disk { static let shared = Disk() }
    extension GlobalActor { static func drain() {} }
    Disk.#^^#`;
  expect(namesAt(source)).toContain('drain()');
});

test('a type conforms to what its macro says that it adds', () => {
  const source = (attribute: string) => `
    protocol Feature {}
    extension Feature { func logged() {} }
    @attached(extension, conformances: Swift.Sendable, Feature, names: named(State))
    macro Featured() = #externalMacro(module: "M", type: "T")
    ${attribute} struct Login {}
    Login().#^^#`;
  expect(namesAt(source('@Featured'))).toEqual(['logged()']);
  expect(namesAt(source(''))).toEqual([]);
});
