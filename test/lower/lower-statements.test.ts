import { lowersTo } from './print.js';

lowersTo('conditions', [
  ['if a { b } else if c, d { e } else { f }', 'if a {b} elif c, d {e} else {f}'],
  ['if a { }\n// why\nelse { }', 'if a {} else {}'],
  ['if let x = try await f() { }', 'if bind let x = ‹try ‹await f()›› {}'],
  [
    'if let a, var b: B = c, let (d, _) = e, let self { }',
    'if bind let a = a, bind var b: B = c, bind (let d, _) = e, bind let self = self {}',
  ],
  ['if case .a(let b)? = c, case 1...2 = d { }', 'if case .a(let b)? = c, case ~‹INTEGER ... INTEGER› = d {}'],
  ['if #available(iOS 13.0, *), #unavailable(macOS 11) { }', 'if AVAILABLE, AVAILABLE {}'],
  ['if a.contains(where: { $0 }) { b }', 'if a.contains(where: fn{$0}) {b}'],
  ['if a.contains { $0 } { b }', 'if a.contains(^fn{$0}) {b}'],
  ['if a\n{\n b\n}', 'if a {b}'],
  ['guard let a = b.first { $0 } else { return }', 'guard bind let a = b.first(^fn{$0}) {return}'],
  ['while let a = b() { continue }', 'while bind let a = b() {continue}'],
  ['repeat { a }\nwhile b', 'repeat {a} b'],
  ['let a = if b { 1 } else { 2 }', 'variable a = if b {INTEGER} else {INTEGER}'],
  ['return switch a { default: b }', 'return switch a case  {b}'],
]);

lowersTo('loops', [
  ['for a in b { }', 'for let a in b {}'],
  ['for (a, var b): (A, B) in c where d { }', 'for (let a, var b): (A, B) in c where d {}'],
  ['for try await a in b { }', 'for await let a in b {}'],
  ['for case let a? in b { }', 'for let a? in b {}'],
  ['for a in 0..<n { }', 'for let a in ‹INTEGER ..< n› {}'],
  ['for a in b.map { $0 } { }', 'for let a in b.map(^fn{$0}) {}'],
  ['outer: for _ in 0... { break outer }', 'outer: for _ in ‹INTEGER...› {break outer}'],
  ['a: do { break __cursor__ }', 'a: do {break __cursor__}'],
]);

lowersTo('patterns', [
  [
    'switch a { case .b, .c where d: e; fallthrough\n default: break }',
    'switch a case .b, .c where d {e; fallthrough} case  {break}',
  ],
  [
    'switch a {\ncase let .b(c, d: e): f\ncase B<C>.d(var e, _): f\n@unknown default: f\n}',
    'switch a case .b(let c, d: let e) {f} case B<C>.d(var e, _) {f} case  {f}',
  ],
  [
    'switch a { case is B, let c as C, (let d, 1), (e), nil, B.c, -1, .init(a): f }',
    'switch a case is B, let c as C, (let d, ~INTEGER), ~e, ~NIL, ~B.c, ~INTEGER, ~.init(a) {f}',
  ],
  ['switch a {\n#warning("b")\ncase .c:\n enum E { case d }\n}', 'switch a case .c {enum E {case d}}'],
  ['switch a { case .__cursor__: b case .c(__cursor__): d }', 'switch a case .__cursor__ {b} case .c(~__cursor__) {d}'],
  [
    'do throws(E) { a } catch B.c(let d), is E where f { } catch let e as F { } catch where g { } catch { }',
    'do:E {a} case B.c(let d), is E where f {} case let e as F {} case let error where g {} case  {}',
  ],
]);

lowersTo('transfers', [
  ['#!/usr/bin/env swift\ndefer { a }', 'defer {a}'],
  ['return\n  a', 'return a'],
  ['return\nlet a = b', 'return; variable a = b'],
  ['throw A.b', 'throw A.b'],
  ['yield &a', 'yield ‹& a›'],
  ['discard self', 'discard self'],
  ['repeat f(each a)', '‹repeat f(‹each a›)›'],
]);

lowersTo('types', [
  [
    'let a: [A: B?]!, b: (c: C, D), e: (E), f: ()',
    'variable a: [A: B?]!; variable b: (c: C, D); variable e: E; variable f: ()',
  ],
  [
    'let a: @escaping @convention(c) (_ b: inout B, C...) async throws(E) -> (D) -> F',
    'variable a: ‹@escaping @convention (inout B, C...) async throws:E -> ‹(D) -> F››',
  ],
  ['let a: (@Sendable () -> Void)?', 'variable a: ‹@Sendable () -> Void›?'],
  [
    'let a: any P & Q, b: some Swift.P<A>, c: any P.Type, d: (any P).Protocol',
    'variable a: ‹any ‹P & Q››; variable b: ‹some Swift.P<A>›; variable c: ‹any meta‹P››; variable d: meta‹‹any P››',
  ],
  [
    'let a: [T].Index, b: A<B<C>>.D, c: A??, d: A<_>',
    'variable a: [T].Index; variable b: A<B<C>>.D; variable c: A??; variable d: A<_>',
  ],
  [
    'let a: (repeat each T), b: any ~Copyable & ~Swift.Escapable',
    'variable a: (‹repeat ‹each T››); variable b: ‹any ‹‹~ Copyable› & ‹~ Swift.Escapable›››',
  ],
  ['let a: sending A, b: [3 of A], c: A<-1>', 'variable a: A; variable b: InlineArray<3, A>; variable c: A<-1>'],
]);

lowersTo('bodies', [
  ['var a: A { b }', 'variable a: A get{b}'],
  ['var a: A { get async throws { b } nonmutating set(c) { d } }', 'variable a: A get{b} set{d}'],
  [
    'var a: A { @inline(__always) _read { yield b } _modify { yield &b } unsafeAddress { c } }',
    'variable a: A _read{yield b} _modify{yield ‹& b›} unsafeAddress{c}',
  ],
  ['var a = b { didSet { c } }', 'variable a = b didSet{c}'],
  ['var a = b { c }', 'variable a = b(^fn{c})'],
  ['var a: A { set.count }', 'variable a: A get{set.count}'],
  ['func a() { class B { func c() { } }; async let d = e }', 'func a {class B {func c {}}; variable d = e}'],
]);
