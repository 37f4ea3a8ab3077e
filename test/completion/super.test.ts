import { expect, test } from 'vitest';
import { namesAt, rankedAt, signaturesAt } from '../support/completion.js';

const ANIMAL = `
  class Animal {
    var age = 0
    class var legs: Int { 4 }
    init(name: String) {}
    init?(tag: Int) { nil }
    required init(copy: Animal) {}
    subscript(day day: Int) -> Int { 0 }
    func eat() {}
    func sleep(hours: Int) {}
  }
  extension Animal { func walk() {} }`;
const inDog = (body: string) => `${ANIMAL}\nclass Dog: Animal {\n  var trick = ""\n  ${body}\n}`;
const INSTANCE = ['age', 'eat()', 'sleep(hours:)', 'walk()'];

test.each([
  ['a method', 'func bark() { super.#^^# }'],
  ['an accessor', 'var size: Int { get { super.#^^# } set {} }'],
  ['a deinitializer', 'deinit { super.#^^# }'],
  ['a closure', 'func bark() { let later = { super.#^^# } }'],
])("super gives the superclass's instance members in %s", (_, body) => {
  expect(namesAt(inDog(body))).toEqual(INSTANCE);
});

test('without the dot, subscripts are offered too', () => {
  expect(namesAt(inDog('func bark() { super#^^# }'), { atBoundary: true })).toEqual(['[day:]', ...INSTANCE]);
});

test('a class method sees the class side, without initializers', () => {
  expect(namesAt(inDog('class func breed() { super.#^^# }'))).toEqual(['eat(:)', 'legs', 'sleep(:)', 'walk(:)']);
});

test('initializers are offered in an initializer', () => {
  expect(namesAt(inDog('init() { super.ini#^^# }'))).toEqual(['init(copy:)', 'init(name:)', 'init(tag:)']);
});

test('a generic superclass is substituted', () => {
  expect(
    signaturesAt(`
      class Box<Item> { func take() -> Item { fatalError() } }
      class Crate<Row>: Box<[Row]> {}
      class Toys: Crate<String> { func open() { super.#^^# } }`),
  ).toEqual(['take(): [String]']);
});

test('the member being overridden ranks first', () => {
  expect(rankedAt(inDog('override func sleep(hours: Int) { super.#^^# }'))[0]).toBe('sleep(hours:)');
  expect(rankedAt(inDog('override init(name: String) { super.#^^# }'))[0]).toBe('init(name:)');
});

test.each([
  ['super.init', inDog('init() { super.init(#^^#) }'), ['copy:', 'name:', 'tag:']],
  ['self.init', inDog('convenience init(bone: Int) { self.init(#^^#) }'), ['bone:', 'copy:', 'name:', 'tag:']],
  ['Type.init', `${inDog('')}\nlet dog = Dog.init(#^^#)`, ['copy:', 'name:', 'tag:']],
  ['T', `${ANIMAL}\nfunc clone<T: Animal>(_: T) { T(#^^#) }`, ['copy:']],
  ['metatype.init', `${ANIMAL}\nfunc clone(kind: Animal.Type) { kind.init(#^^#) }`, ['copy:']],
])('%s( gives the initializers that can be called', (_, source, names) => {
  expect(namesAt(source)).toEqual(names);
});
