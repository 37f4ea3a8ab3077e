import { expect, test } from 'vitest';
import { itemAt, keywordsAt, namesAt, rankedAt, signaturesAt } from '../support/completion.js';

const BOOK = `
  final class Book {
    enum Format { case paper }
    var title = ""
    weak var sequel: Book?
    static let count = 0
    func rename(to name: String) -> Bool { true }
  }`;
const withBook = (code: string) => `${BOOK}\nfunc use(book: Book, maybe: Book?, forced: Book!) {\n  ${code}\n}`;
const INSTANCE = ['rename(to:)', 'sequel', 'title'];

test('a value has its instance members', () => {
  expect(signaturesAt(withBook('book.#^^#'))).toEqual(['rename(to: String): Bool', 'sequel: Book?', 'title: String']);
  expect(namesAt(withBook('((book)).#^^#'))).toEqual(INSTANCE);
});

test('a type has its static members, nested types, initializers and curried methods', () => {
  expect(signaturesAt(withBook('Book.#^^#'))).toEqual([
    'Format: Book.Format',
    'count: Int',
    'init(): Book',
    'rename(self: Book): (to: String) -> Bool',
  ]);
  expect(keywordsAt(withBook('Book.#^^#')).sort()).toEqual(['Type', 'self']);
});

test('the dynamic type of a class has only required initializers', () => {
  expect(namesAt(withBook('type(of: book).#^^#'))).toEqual(['Format', 'count', 'rename(:)']);
});

test('a tuple has its labels, and positions where it has none', () => {
  expect(signaturesAt('func use(pair: (name: String, Int)) { pair.#^^# }')).toEqual(['1: Int', 'name: String']);
});

test("an optional has the wrapped type's members and its own", () => {
  expect(namesAt(withBook('maybe.#^^#'))).toEqual(INSTANCE);
  expect(itemAt(withBook('maybe.#^^#'), 'title')).toMatchObject({ insert: '?.title', erase: 1 });
  expect(itemAt(withBook('maybe.#^^#'), 'unsafelyUnwrapped')).toMatchObject({ insert: 'unsafelyUnwrapped', erase: 0 });
  expect(itemAt(withBook('book.sequel.#^^#'), 'title').insert).toBe('?.title');
  expect(itemAt(withBook('forced.#^^#'), 'title')).toMatchObject({ insert: 'title', erase: 0 });
  expect(rankedAt(withBook('maybe?.#^^#'))).not.toContain('unsafelyUnwrapped');
});

test('synthesized members are offered', () => {
  const size = 'struct Size { var width: Int; var height = 0 }';
  expect(namesAt(`${size}\nlet size = Size.#^^#`)).toEqual(['init(width:)', 'init(width:height:)']);
  expect(namesAt('struct Size { var width = 0 }\nlet size = Size.#^^#')).toEqual(['init()', 'init(width:)']);
  const day = 'enum Day: String, CaseIterable, Codable { case monday }';
  expect(rankedAt(`${day}\nlet day = Day.#^^#`)).toEqual(
    expect.arrayContaining(['allCases', 'init(rawValue:)', 'init(from:)']),
  );
  expect(rankedAt(`${day}\nlet day = Day.monday.#^^#`)).toEqual(
    expect.arrayContaining(['rawValue', 'hashValue', 'encode(to:)']),
  );
});

test('an extension applies only where its clause holds', () => {
  const box = `
    struct Box<Item> {}
    extension Box where Item == Int { func sum() {} }
    extension Box where Item: Hashable { func unique() -> Box { self } }`;
  expect(namesAt(`${box}\nfunc use(box: Box<Int>) { box.#^^# }`)).toEqual(['sum()', 'unique()']);
  expect(signaturesAt(`${box}\nfunc use<T: Hashable>(box: Box<T>) { box.#^^# }`)).toEqual(['unique(): Box<Hashable>']);
  expect(namesAt(`${box}\nfunc use(box: Box<() -> Void>) { box.#^^# }`)).toEqual([]);
});

test('access control hides what cannot be used', () => {
  const safe = 'struct Safe { private var code = 0; fileprivate var hint = 0; var isOpen = false }';
  expect(namesAt(`${safe}\nextension Safe { func crack() { self.#^^# } }`)).toEqual([
    'code',
    'crack()',
    'hint',
    'isOpen',
  ]);
  expect(namesAt(`${safe}\nfunc use(safe: Safe) { safe.#^^# }`)).toEqual(['hint', 'isOpen']);
  expect(namesAt('func use(safe: Safe) { safe.#^^# }', { files: [safe] })).toEqual(['isOpen']);
});

test("unavailable members, operators and the SDK's underscored members are hidden", () => {
  expect(
    namesAt(`
      struct Old { @available(*, unavailable) static func gone() {}; static func + (a: Old, b: Old) -> Old { a } }
      let old = Old.#^^#`),
  ).toEqual(['init()']);
  expect(rankedAt('func use(list: [Int]) { list.#^^# }').filter((name) => name.startsWith('_'))).toEqual([]);
});

test('variadics, inout parameters and effects show in the label', () => {
  expect(
    signaturesAt(`
      struct Log { func add(_ lines: String..., into buffer: inout [String]) async throws {} }
      func use(log: Log) { log.#^^# }`),
  ).toEqual(['add(lines: String..., into: &[String]) async throws: Void']);
});

test('dynamic member lookup forwards the properties of its key path', () => {
  expect(
    signaturesAt(`
      struct Point { var x: Int; func move() {} }
      @dynamicMemberLookup struct Ref<Root> {
        subscript<Value>(dynamicMember path: KeyPath<Root, Value>) -> Ref<Value> { fatalError() }
      }
      func use(point: Ref<Point>) { point.#^^# }`),
  ).toEqual(['x: Ref<Int>']);
});

test("a forwarding subscript's root may come from its where clause", () => {
  const source = (stored: string) => `protocol Tracked {}
    struct Row: Tracked { var title = "" }
    struct Plain { var title = "" }
    struct Store<State> {}
    struct Field<State, Member> {}
    @dynamicMemberLookup struct Link<Value> {
      subscript<State: Tracked, Member>(dynamicMember path: KeyPath<State, Member>) -> Field<State, Member>
      where Value == Store<State> { fatalError() }
    }
    func use(link: Link<${stored}>) { link.#^^# }`;
  expect(signaturesAt(source('Store<Row>'))).toEqual(['title: Field<Row, String>']);
  expect(signaturesAt(source('Store<Plain>'))).toEqual([]);
  expect(signaturesAt(source('Row'))).toEqual([]);
});

test('a type that forwards to itself ends', () => {
  expect(
    namesAt(`
      @dynamicMemberLookup struct Loop { var own = 0; subscript<V>(dynamicMember path: KeyPath<Loop, V>) -> V { fatalError() } }
      func use(loop: Loop) { loop.#^^# }`),
  ).toEqual(['own']);
});

test('a value with callAsFunction has its call patterns', () => {
  const adder = 'struct Adder { func callAsFunction(to value: Int) -> Int { value } }';
  expect(signaturesAt(`${adder}\nfunc use(add: Adder) { add(#^^#) }`)).toEqual(['(to: Int): Int']);
  expect(namesAt(`${adder}\nfunc use(add: Adder) { add#^^# }`, { atBoundary: true })).toContain('(to:)');
});

test('a property wrapper adds its projection, and its storage inside the type', () => {
  const form = `
    @propertyWrapper struct State<Value> { var wrappedValue: Value; var projectedValue: [Value] { [] } }
    struct Form { @State var age = 0 }`;
  expect(signaturesAt(`${form}\nfunc use(form: Form) { form.#^^# }`)).toEqual(['$age: [Int]', 'age: Int']);
  expect(itemAt(`${form}\nextension Form { func show() { self.#^^# } }`, '_age').type).toBe('State<Int>');
});

test('a key path has only properties', () => {
  expect(namesAt(withBook('let path = \\Book.#^^#'))).toEqual(['sequel', 'title']);
  expect(namesAt(withBook('[book].map(\\.sequel?.#^^#)'))).toEqual(['sequel', 'title']);
});

test('a module has its top-level names', () => {
  const modules = { Kit: 'public struct Tool {}\npublic func sharpen() {}\nfunc hidden() {}' };
  expect(namesAt('import Kit\nlet tool = Kit.#^^#', { modules })).toEqual(['Tool', 'sharpen()']);
  expect(namesAt('import Kit\nlet tool: Kit.#^^#', { modules })).toEqual(['Tool']);
});

test('an override hides what it overrides, also with a narrower type', () => {
  expect(
    signaturesAt(`
      class Shape { var owner: Shape { self }; func copy(to other: Circle) -> Shape { self }; func copy(to other: Int) {} }
      class Circle: Shape { override var owner: Circle { self }; override func copy(to other: Shape) -> Circle { self } }
      func use(circle: Circle) { circle.#^^# }`),
  ).toEqual(['copy(to: Int): Void', 'copy(to: Shape): Circle', 'owner: Circle']);
});

test('an integer literal has the members of Double too', () => {
  expect(rankedAt('let root = 2.#^^#')).toEqual(expect.arrayContaining(['isMultiple(of:)', 'squareRoot()']));
  expect(rankedAt('let root = 2.squareRoot().#^^#')).toContain('isNaN');
  expect(rankedAt('let two = 2\nlet root = two.#^^#')).not.toContain('squareRoot()');
});

test('the label inout is shown as it must be written', () => {
  expect(itemAt('func pass(`inout` value: Int) {}\n#^^#', 'pass(`inout`:)').label).toBe('pass(`inout`: Int)');
});

test('an associated type without a witness shows whose it is', () => {
  expect(itemAt('protocol Feed { associatedtype Item }\nstruct News: Feed {}\nlet item: News.#^^#', 'Item').type).toBe(
    'News.Item',
  );
});

test('a subscript is forwarded by key path too', () => {
  const source = `struct Note { var text = "" }
    @dynamicMemberLookup struct Link<Root> { subscript<Part>(dynamicMember path: KeyPath<Root, Part>) -> Link<Part> { fatalError() } }
    func use(notes: Link<[Note]>) { notes[0].#^^# }`;
  expect(signaturesAt(source)).toEqual(['text: Link<String>']);
});

test("an actor's isolated members are async from outside", () => {
  const till = (inside: string, outside: string) => `actor Till {
      var total = 0
      func open() throws { ${inside} }
      nonisolated func describe() {}
    }
    func use(till: Till) async { ${outside} }`;
  const labels = (source: string) => ['total', 'open()', 'describe()'].map((name) => itemAt(source, name).label);
  expect(labels(till('', 'till.#^^#'))).toEqual(['total async', 'open() async throws', 'describe()']);
  expect(labels(till('self.#^^#', ''))).toEqual(['total', 'open() throws', 'describe()']);
});

test('a coding key has its derived members', () => {
  const source = 'enum Key: CodingKey { case name }\nfunc use(key: Key) { key.#^^# }';
  expect(signaturesAt(source)).toEqual(expect.arrayContaining(['intValue: Int?', 'stringValue: String']));
});

test("a property wrapper's name says what it is for", () => {
  const source = '@propertyWrapper struct Kept { var wrappedValue: Int }\nfunc use() { #^^# }';
  expect(itemAt(source, 'Kept').type).toBe('Property Wrapper');
});

test('composed wrappers hold one another', () => {
  const source = `@propertyWrapper struct Kept<Value> { var wrappedValue: Value }
    @propertyWrapper struct Logged<Value> { var wrappedValue: Value }
    struct Settings { @Kept @Logged var volume: Int; func use() { self.#^^# } }`;
  expect(itemAt(source, '_volume').type).toBe('Kept<Logged<Int>>');
});

test('a task-local value has its projection', () => {
  const source = 'enum Trace { @TaskLocal static var depth = 0 }\nfunc use() { Trace.#^^# }';
  expect(itemAt(source, '$depth').type).toBe('TaskLocal<Int>');
});

test('a trailing closure that no initializer takes calls the new value', () => {
  const source = `struct Note { var text = "" }
    struct Flow { init(gap: Int) {}; func callAsFunction<Content>(_ content: () -> Content) -> Content { content() } }
    func use() { Flow(gap: 1) { Note() }.#^^# }`;
  expect(namesAt(source)).toEqual(['text']);
});

test('a wrapper whose value is unavailable still has its generic argument', () => {
  const source = `@propertyWrapper struct Announced<Value> {
      @available(*, unavailable) var wrappedValue: Value { fatalError() }
      var projectedValue: [Value] { [] }
    }
    class Player { @Announced var volume = 1.0 }
    func use(player: Player) { player.#^^# }`;
  expect(itemAt(source, '$volume').type).toBe('[Double]');
});

test('a wrapper that is named through an alias keeps the arguments that the alias gives', () => {
  const source = `@propertyWrapper struct Stored<Owner, Value> { var wrappedValue: Value; var projectedValue: Self { self } }
    protocol Record { typealias Column<Value> = Stored<Self, Value> }
    struct Song: Record { @Column var year: Int }
    func use(song: Song) { song.#^^# }`;
  expect(itemAt(source, '$year').type).toBe('Stored<Song, Int>');
});

test('a lazy property has no coding key', () => {
  const names = namesAt('struct Row: Codable { var id = 0; lazy var cache = 0; func use() { CodingKeys.#^^# } }');
  expect([names.includes('id'), names.includes('cache')]).toEqual([true, false]);
});

test("a wrapper's name may be in lower case", () => {
  const source = `
    @propertyWrapper struct clamped { var wrappedValue: Int; var projectedValue: Bool }
    struct Dial { @clamped var level: Int }
    func use(dial: Dial) { dial.#^^# }`;
  expect(signaturesAt(source)).toEqual(['$level: Bool', 'level: Int']);
});

test('a nested type needs no qualification inside its parent', () => {
  const shelf = 'struct Shelf { enum Kind { case tall }; var kind: Kind }';
  const inside = (code: string) => `${shelf}\nextension Shelf { func use() { ${code} } }`;
  expect(itemAt(inside('self.#^^#'), 'kind').type).toBe('Kind');
  expect(itemAt(inside('let _: Kind = .#^^#'), 'tall').type).toBe('Kind');
  expect(itemAt(`${shelf}\nfunc use(shelf: Shelf) { shelf.#^^# }`, 'kind').type).toBe('Shelf.Kind');
});

test("a global actor's members are async from another actor's code", () => {
  const labels = (user: string) => {
    const source = `@MainActor class Screen { func redraw() {} }
      class Sheet: Screen { var title = ""; let id = 0; nonisolated func describe() {} }
      ${user}`;
    return ['redraw()', 'title', 'id', 'describe()'].map((name) => itemAt(source, name).label);
  };
  const plain = ['redraw()', 'title', 'id', 'describe()'];
  expect(labels('func use(sheet: Sheet) async { sheet.#^^# }')).toEqual([
    'redraw() async',
    'title async',
    'id',
    'describe()',
  ]);
  expect(labels('@MainActor func use(sheet: Sheet) { sheet.#^^# }')).toEqual(plain);
  expect(labels('extension Screen { func use(sheet: Sheet) { sheet.#^^# } }')).toEqual(plain);
  expect(labels('class Page: UnknownController { func use(sheet: Sheet) { sheet.#^^# } }')).toEqual(plain);
});

test('a type keeps the long spelling that its declaration has', () => {
  const source =
    'struct Grid { var rows: Array<Optional<Int>>; var cells: [Int?] }\nfunc use(grid: Grid) { grid.#^^# }';
  expect(signaturesAt(source)).toEqual(['cells: [Int?]', 'rows: Array<Optional<Int>>']);
});

test('generic overloads that differ only in their results all have a say', () => {
  const source = `
    struct Left { var left = 1 }
    struct Right { var right = 1 }
    func mix<T: Collection>(_ all: T) -> Left { Left() }
    func mix<T: Collection>(_ all: T) -> Right { Right() }
    func use() { mix([1]).#^^# }`;
  expect(namesAt(source)).toEqual(['left', 'right']);
});

test('a generic parameter that is bound to a class shows the class before its other protocols', () => {
  const source = `
    protocol Drawn {}
    protocol Themed {}
    class Panel: Drawn {}
    func show<View: Panel & Themed & Drawn>(view: View) { #^^# }`;
  expect(itemAt(source, 'view').type).toBe('Panel & Themed');
});

test('after a letter, the root of a key path may go on to a nested type', () => {
  const source = 'struct Book { struct Page { var number = 1 }; var pages = 0 }\nlet path = \\Book.';
  expect(namesAt(`${source}#^^#`)).toEqual(['pages']);
  expect(namesAt(`${source}Pa#^^#`)).toEqual(['Page', 'pages']);
});
