import { expect, test } from 'vitest';
import { convertibleAt, itemAt, itemsAt, keywordsAt, namesAt, rankedAt } from '../support/completion.js';

const EVENT = 'enum Event { case start, stop; case move(x: Int, y: Int); case key(Character) }';
const inSwitch = (body: string, type = 'Event') =>
  `${EVENT}\nfunc use(event: ${type}) {\n    switch event {\n    ${body}\n    }\n}`;
const allCases = (source: string) => itemsAt(source).find(({ label }) => label.startsWith('case '));

test('cases that the switch has rank last', () => {
  const names = rankedAt(inSwitch('case .start, .move(_, _): break\n    case .key("a"): break\n    case .#^^#'));
  expect(names.slice(0, 2).sort()).toEqual(['key()', 'stop']);
});

test('a payload in a pattern is bound', () => {
  expect(itemAt(inSwitch('case .#^^#'), 'move(x:y:)').insert).toBe('move(x: ${1:let x}, y: ${2:let y})');
});

test('all cases are one item at the start of a switch', () => {
  expect(keywordsAt(inSwitch('#^^#'))).toContain('default');
  expect(allCases(inSwitch('#^^#'))?.plainInsert).toBe(
    [
      'case .start:',
      '    break',
      'case .stop:',
      '    break',
      'case .move(let x, let y):',
      '    break',
      'case .key(let character):',
      '    break',
    ].join('\n    '),
  );
});

test('after a clause, the item has only the missing ones', () => {
  expect(allCases(inSwitch('case .start, .key: break\n    ca#^^#'))?.label).toBe('case .stop, .move');
  expect(allCases(inSwitch('case .start, .key: break\n    ca#^^#', 'Event?'))?.label).toBe('case .stop, .move, nil');
  expect(allCases(inSwitch('case .start, .stop, .move, .key: break\n    ca#^^#'))).toBeUndefined();
  expect(allCases(inSwitch('#^^#', 'Int'))).toBeUndefined();
});

test('a catch pattern wants errors', () => {
  const errors = 'enum Failure: Error { case timeout(Int) }\nstruct Other {}';
  expect(convertibleAt(`${errors}\nfunc use() { do {} catch #^^# {} }`)).toEqual(['Failure']);
  expect(namesAt(`${errors}\nfunc use() { do {} catch Failure.#^^# {} }`)).toEqual(['timeout()']);
});

test('after is, a pattern takes a type', () => {
  expect(namesAt(inSwitch('case is #^^#'))).toEqual(['Event']);
});

test('without a dot, the cases bring their own', () => {
  expect(itemAt(inSwitch('case sto#^^#'), 'stop').insert).toBe('.stop');
});

test('an unfinished tuple pattern begins with its first element', () => {
  expect(namesAt(inSwitch('case (.#^^#): break', '(Event, Int)'))).toEqual(['key()', 'move(x:y:)', 'start', 'stop']);
});

test('a pattern has only cases, unless values can be compared', () => {
  const mode = (clause: string) => `
    enum Mode${clause} { case custom(Int); static let standard = custom(0) }
    func use(mode: Mode) { switch mode { case .#^^# } }`;
  expect(namesAt(mode(''))).toEqual(['custom()']);
  expect(namesAt(mode(': Equatable'))).toEqual(['custom()', 'standard']);
});

test('a subject that is no enum offers its static values', () => {
  const source = `struct Key: Equatable { static let up = Key(); static let count = 1 }
    func press(key: Key) { switch key { case #^^# } }`;
  expect(itemAt(source, 'up').insert).toBe('.up');
  expect(namesAt(source)).not.toContain('count');
});

const inDo = (body: string, handler: string) => `
  enum Fault: Error { case jammed, empty; var isFatal: Bool { true } }
  enum Outage: Error { case power }
  func feed() throws(Fault) -> [Int] { [] }
  func power() throws(Outage) {}
  func anything() throws {}
  func run() { do { ${body} } catch ${handler} }`;

test.each([
  '_ = try feed()',
  'let sheets = try feed(); print(sheets); if sheets.isEmpty { _ = try feed() }',
  '_ = try feed().filter { $0 > 1 }',
  'try? anything(); _ = try feed()',
  'do { try power() } catch {}; _ = try feed()',
  'let later = { try power() }; _ = try feed()',
])('the error is typed after `%s`', (body) => {
  expect(namesAt(inDo(body, '{ error.#^^# }'))).toContain('isFatal');
  expect(namesAt(inDo(body, '.#^^# {}'))).toEqual(['empty', 'jammed']);
});

test.each([
  '_ = try feed(); try power()',
  '_ = try feed(); try anything()',
  '_ = try feed().filter { _ in try anything(); return true }',
  '_ = try feed(); throw Fault.empty',
  'do { try power() } catch .power {}; _ = try feed()',
])('the error is any error after `%s`', (body) => {
  expect(namesAt(inDo(body, '{ error.#^^# }'))).toEqual([]);
});

test('the item for all cases leaves out the unavailable ones', () => {
  const mode = 'enum Mode { case fast; @available(*, unavailable) case gone }';
  expect(allCases(`${mode}\n${inSwitch('#^^#', 'Mode')}`)?.label).toBe('case .fast');
});

test.each(['.low ... .#^^#', '...(.#^^#)', '..<(.#^^#)'])('a bound of the pattern %s is of the subject', (pattern) => {
  const source = `enum Level: Comparable { case low, high }\nfunc use(level: Level) { switch level { case ${pattern}: break } }`;
  expect(namesAt(source)).toEqual(expect.arrayContaining(['high', 'low']));
});

test('the label of a payload is offered once a letter is typed', () => {
  expect(itemAt(inSwitch('case .move(x: let x, y#^^#): break'), 'y:').plainInsert).toBe('y: ');
  expect(itemAt(inSwitch('case .move(x#^^#: let x, _): break'), 'x:').plainInsert).toBe('x');
  expect(namesAt(inSwitch('case .move(#^^#): break'))).not.toContain('x:');
  expect(namesAt(inSwitch('case .move(x: x#^^#, _): break'))).not.toContain('x:');
});

test('under `let`, the label of a payload is offered where another element has one, or its colon follows', () => {
  expect(namesAt(inSwitch('case let .move(x: across, y#^^#): break'))).toEqual(['y:']);
  expect(namesAt(inSwitch('case let .move(x#^^#: across, _): break'))).toEqual(['x:']);
  expect(namesAt(inSwitch('case let .move(x#^^#): break'))).toEqual([]);
  expect(namesAt(inSwitch('case let .move(x: x#^^#, _): break'))).toEqual([]);
});

test('a cast under `let` takes a type, though the names beside it are new', () => {
  expect(namesAt(inSwitch('case let (first as Ev#^^#, second): break', '(Any, Any)'))).toEqual(['Event']);
  expect(namesAt(inSwitch('case let (_, all as [Int: Ev#^^#]): break', '(Any, Any)'))).toEqual(['Event']);
  expect(namesAt(inSwitch('case let (first as Event, ev#^^#): break', '(Any, Any)'))).toEqual([]);
});

test('a case without a subject may be of what the properties at hand lead to, once a letter is typed', () => {
  const guarding = (typed: string) =>
    `${EVENT}\nstruct Entry { var event: Event? }\nstruct Log { var last: Entry }\nfunc use(log: Log) {\n    guard case .${typed}#^^#\n}`;
  expect(namesAt(guarding('st'))).toEqual(['start', 'stop']);
  expect(namesAt(guarding(''))).toEqual([]);
});

test.each([
  ['_ = try tray.level', ['sheets']],
  ['_ = try tray[0]', ['sheets']],
  ['for try await _ in pages {}', ['sheets']],
  ['for await _ in AsyncStream<Int>(unfolding: { nil }) { _ = try tray.level }', ['sheets']],
  ['_ = try tray.level + tray.weight', []],
])('getters and loops have a say in what is caught: %s', (body, names) => {
  const source = `
    struct Jam: Error { var sheets: Int }
    struct Tray<Fault: Error> {
      var level: Int { get throws(Fault) { 0 } }
      var weight: Int { get throws { 0 } }
      subscript(slot: Int) -> Int { get throws(Fault) { 0 } }
    }
    func run(tray: Tray<Jam>, pages: some AsyncSequence<Int, Jam>) async { do { ${body} } catch { error.#^^# } }`;
  expect(namesAt(source)).toEqual(names);
});

test('a case named init binds its payload', () => {
  const source = 'struct Label { var text = "" }\nenum Name { case `init`(Label), other }';
  expect(namesAt(`${source}\nif case .\`init\`(let label) = Name.other { label.#^^# }`)).toEqual(['text']);
});
