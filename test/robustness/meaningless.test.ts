import { expect, test } from 'vitest';
import { answersAt, forbidLoggedErrors, namesAt, IS_LONG_RUN, offsetsAfter, unmark, withWorkspace } from './support.js';

forbidLoggedErrors();

/** `known` must be offered at each `§`. */
const PROGRAMS = {
  'a class that inherits from itself':
    'class A: A { var known = 1; func f() { self.§; super.x }\n override func g() }\nA().§',
  'a cycle of classes': `class A: B { var known = 1 }\nclass B: C { func b() { self.§ } }\nclass C: A { init(c: Int) {} }
    func f(a: A, b: B, c: C) { a.§; b.§; c.§; let d: A = c; [a, b, c].first?.§; B(c: 1).b() }`,
  'a class that inherits from its own member': `class A: A.B { class B: A {}; var known = 1 }\nclass C: C.D { var known = 1 }
    func f(a: A, b: A.B, c: C) { a.§; b.known; c.§ }`,
  'a cycle of protocols': `protocol P: Q { var known: Int { get } }\nprotocol Q: R { func q() }\nprotocol R: P, R {}
    struct S: R { func s() { self.§ } }\nextension Q { func e() { self.§ } }\nfunc f(p: any P, r: some R) { p.§; r.§ }`,
  'a protocol and a class that inherit from each other': `protocol P: A { func p() }\nclass A: P { var known = 1 }
    func f(p: P, a: A) { p.§; a.§; a.p() }`,
  'an enum that is its own raw type': 'enum E: E { case a; var known: Int { 1 } }\nE.a.§\nE.a.rawValue.rawValue.x',
  'a struct that holds itself':
    'struct S: Hashable, Codable { var s: S; var known = 1 }\nfunc f(s: S) { s.s.s.§; S(s: s).s }',
  'cycles of aliases': `typealias A = B\ntypealias B = A\ntypealias C = [C]\ntypealias D<T> = D<[T]>\ntypealias E = E.F
    extension A { func e() { self.e() } }\nextension C { func g() { self.g() } }
    struct S: A, E { var a: A; var c: C; var d: D<Int>; var known: B }\nfunc f(s: S) { s.§; s.a.x; s.c.first.x; s.d.x }`,
  'a cycle of aliases through containers': `typealias A = [B]\ntypealias B = (A, known: Int)
    func f(a: A, b: B) { a.first; b.known; b.0.first; a[0].0.first; (a, known: b).§ }`,
  'cycles in where clauses': `protocol P { associatedtype A: P where A.A == A, A == [A]; var known: A { get } }
    func f<T: P, U: P>(t: T, u: U) where T == U.A, U == T.A { t.known.known; u.known }
    func g<T: T, U: P>(t: T, u: U) where U: U.A, T == [T] { t.first; u.§ }
    struct S<T> where T: S<T>, S<T>: P { var known: T; func h() { self.§; known.known } }`,
  'a conformance that is its own condition': `protocol P { var p: Int { get } }\nstruct S<T> { var known: T }
    extension S: P where S<T>: P {}\nextension S: Equatable where S<[T]>: Equatable {}\nextension P { func e() {} }
    func f(s: S<Int>) { s.§; (s == s).description; [s].contains(s) }`,
  'witnesses that are inferred from each other': `protocol P { associatedtype A = B; associatedtype B = A; var a: A { get }; var b: B { get } }
    struct S: P { var a: B; var b: A; var known = 1 }\nstruct T: Sequence { var known: Element; func makeIterator() -> Iterator {} }
    func f(s: S, t: T) { s.§; s.a.x; t.§; t.map { $0.x }; for x in t { x.y } }`,
  'variables that are set from themselves': `struct K { var known = 1 }\nlet a = a\nlet b = c + 1\nlet c = [b]\nlet d = (d, K())
    struct S { static let x = S.y; static let y = S.x.z; lazy var l = self.l.m; var known = 1 }
    func f() { let e = e.x; a.x; b.x; c.first; d.1.§; S().§; S.x.x; S.y.y; var g = { g() }; g().x }`,
  'variables that are half known through a cycle': `struct K { var known = 1; init(_ any: Any) {} }
    let a = (b, K(b))\nlet b = (a, c)\nlet c = K(a)\nfunc f() { a.1.§; c.§; a.0.1.known; b.0.1.known; b.0.0.0.x }`,
  'a default value that calls its function': `struct K { var known = 1 }\nfunc f<T>(_ a: T = f(), b: K = g()) -> T { a }
    func g<T>(_ a: T = (f(), g())) -> K {}\ng().§\nf().x`,
  'a type that expands forever': `struct S<T> { var known: T; var next: S<S<T>>; var pair: S<(T, T)> }
    func f(s: S<Int>) { s.next.next.§; s${'.pair'.repeat(40)}.known }`,
  'a superclass that expands forever': `class A<T>: A<[T]> { var known: T }\nclass B<T>: C<(T, T)> { var known: T }\nclass C<T>: B<(T, T)> {}
    func f(a: A<Int>, b: B<Int>) { a.§; b.§; let c: C<String> = b.known }`,
  'a witness that expands forever': `protocol P { associatedtype A: P; var a: A { get } }
    struct S<T>: P { typealias A = S<(T, T)>.A; var known: T }\nstruct U<T>: P { typealias A = U<[T]>; var known: T }
    extension U: Equatable where A: Equatable {}\nfunc f(s: S<Int>, u: U<Int>) { s.§; s.a.a.x; u.§; u.a.a.known; (u == u).x }`,
  'a function that expands forever': `struct K { var known = 1 }\nfunc f<T>(_ t: T) -> some Equatable { f([t]).x }
    func g<T>(_ h: (T) -> T) -> K {}\ng { [$0] }.§\ng { ($0, $0) }.§\ng { $0($0) }.§`,
  'dynamic members that forward to themselves': `@dynamicMemberLookup struct A { var known = 1; subscript<T>(dynamicMember k: KeyPath<A, T>) -> T {} }
    @dynamicMemberLookup struct B<V> { var known = 1
      subscript<T>(dynamicMember k: KeyPath<B<[V]>, T>) -> T {}
      subscript<T>(dynamicMember k: KeyPath<B<V?>, T>) -> T {} }
    func f(a: A, b: B<Int>) { a.§; a.none.x; b.§; b.none.x; b[0].x }`,
  'values that are called as themselves': `struct A { var known = 1; var callAsFunction: A }\nstruct B { var known = 1; func callAsFunction() -> B {} }
    struct C<T> { static var callAsFunction: C<[T]>.Type; var callAsFunction: C<[T]> }
    func f(a: A, b: B, c: C<Int>) { a.§; a().x; b()()().§; c(1).x }`,
  'property wrappers that wrap themselves': `@propertyWrapper struct W { @W var wrappedValue; @V var projectedValue: W; var known = 1 }
    @propertyWrapper struct V<T> { @V @W var wrappedValue: T; @V var projectedValue: V<V<T>> }
    struct S { @W var a; @V @V var b = 1; @S var c; var known = 1; func f() { self.§; a.x; $a.x; _a.§; $b.x; _b.x } }`,
  'result builders that build themselves': `@resultBuilder struct B { @B static func buildBlock<T>(_ t: T) -> some Any { t.x; t }
      @B static func buildExpression<T>(@B _ t: () -> T) -> [T] { t() } }
    struct K { var known = 1 }\nfunc f<T>(@B _ b: () -> T) -> T {}\nf { f { K().§ } }.x\n@B var v: some Any { v.x; K().§ }`,
  'cycles of precedence groups': `precedencegroup A { higherThan: B }\nprecedencegroup B { higherThan: A, B lowerThan: A }
    infix operator +++: A\ninfix operator ---: B\ninfix operator ***: None\nstruct K { var known = 1 }
    func +++ (a: K, b: K) -> K {}\nfunc --- (a: K, b: K) -> K {}\n(K() +++ K() --- K() +++ K()).§\n(K() *** K() + K()).x`,
  'duplicate declarations': `struct A { var known = 1; var known = ""; func f() {}; func f() {} }\nstruct A { var known = 2 }\nclass A { var known = 3 }
    enum E { case a, a; case a(Int); var known: Int }\nlet v = A()\nlet v = A()\nfunc g<T, T>(t: T, t: T) -> A {}\nfunc g<T, T>(t: T, t: T) -> A {}
    func f(a: A, e: E) { a.§; v.§; e.§; E.a.x; let l = a; let l = e; l.§; g(t: 1, t: 1).§ }`,
  'extensions of their own members': `struct A { var known = 1 }\nextension A.B { struct B {} }\nextension C { typealias C = A }
    extension A: A.P { protocol P: A.P {} }\nextension A.D { typealias E = A.D }\nextension A { typealias D = A.E }\nA().§\nA.D.E.x`,
};

test.each(Object.entries(PROGRAMS))('%s: what can be known is offered, in any order of requests', async (_, marked) => {
  const { text, offsets } = unmark(marked);
  const files = [['main.swift', text]] as const;
  const places = offsetsAfter(text, IS_LONG_RUN ? /[.({:] ?/g : /[\w)\]?]\./g);
  const forwards = await withWorkspace(files, (workspace) => {
    const answers = places.map((offset) => answersAt(workspace, 'main.swift', offset));
    for (const offset of offsets) expect(namesAt(workspace, 'main.swift', offset), `at ${offset}`).toContain('known');
    return answers;
  });
  await withWorkspace(files, (workspace) => {
    for (const [index, offset] of [...places.entries()].reverse()) {
      expect(answersAt(workspace, 'main.swift', offset), text.slice(0, offset).slice(-30)).toEqual(forwards[index]);
    }
  });
});
