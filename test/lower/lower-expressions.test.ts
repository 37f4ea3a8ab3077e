import { lowersTo } from './print.js';

lowersTo('suffixes and prefixes attach to their own operand', [
  ['a + b.c(d)', '‹a + b.c(d)›'],
  ['a * b[0]', '‹a * b[INTEGER]›'],
  ['a ?? b.c { }', '‹a ?? b.c(^fn{})›'],
  ['!a.b()', '‹!a.b()›'],
  ['f(&a.b)', 'f(‹& a.b›)'],
  ['try? a.b().c', '‹try? a.b().c›'],
  ['try await a + b', '‹try ‹await ‹a + b›››'],
  ['x = try! f() ?? -y', '‹x = ‹try! f()› ?? ‹-y››'],
  ['a == b && c != d', '‹a == b && c != d›'],
  ['a ? b : c ? d : e', '‹a ? b : c ? d : e›'],
  ['a as? B ?? c as! [D] is E', '‹a as? B ?? c as! [D] is E›'],
  ['a?.b!.c?[0]?()', 'a?.b!.c?[INTEGER]?()'],
  ['x! += 1', '‹x! += INTEGER›'],
  ['t.0.1', 't.0.1'],
  ['-.pi * -1', '‹‹-.pi› * INTEGER›'],
  ['a[1...] + a[..<n] + a[...]', '‹a[‹INTEGER...›] + a[‹..<n›] + a[...]›'],
  ['0..<n', '‹INTEGER ..< n›'],
  ['a.b...c.d', '‹a.b ... c.d›'],
  ['xs.reduce(0, +).sorted(by: <)', 'xs.reduce(INTEGER, +).sorted(by: <)'],
  ['a .== b', '‹a .== b›'],
  ['a √ b', '‹a √ b›'],
  ['a*b+π*🐶', '‹a * b + π * 🐶›'],
  ['f(consume a, copy b, unsafe c)', 'f(‹consume a›, ‹copy b›, ‹unsafe c›)'],
  ['f(repeat each xs)', 'f(‹repeat ‹each xs››)'],
]);

lowersTo('a line that starts with an operator', [
  ['a\n  & b\n  * c\n  < d\n  ..< e\n  / f', '‹a & b * c < d ..< e / f›'],
  ['a\n  // why\n  .b\n  /* and */ .c()', 'a.b.c()'],
  ['a\n  ? b\n  : c', '‹a ? b : c›'],
  ['a\n  as B', '‹a as B›'],
  ['a\n-b\n!c\n(d)\n[e]', 'a; ‹-b›; ‹!c›; (d); [e]'],
  ['a +// why\n b', '‹a + b›'],
]);

lowersTo('generic arguments and comparisons', [
  ['Foo<Int>.bar', 'Foo<Int>.bar'],
  ['Foo<[A: B], (C) -> D?>(x)', 'Foo<[A: B], ‹(C) -> D?›>(x)'],
  ['Foo <Int>(x)', 'Foo<Int>(x)'],
  ['Foo< A, B > { }', 'Foo<A, B>(^fn{})'],
  ['Set<Set<Int>>()', 'Set<Set<Int>>()'],
  ['f(a<b, c>d)', 'f(‹a < b›, ‹c > d›)'],
  ['a<b && c>d', '‹a < b && c > d›'],
  ['a < b', '‹a < b›'],
  ['a<<b', '‹a << b›'],
  ['InlineArray<3, Int>(repeating: 0)', 'InlineArray<3, Int>(repeating: INTEGER)'],
]);

lowersTo('calls', [
  ['f(where : a,\nfor : b,\nlet : c)', 'f(where: a, for: b, let: c)'],
  ['f(a) { } label: { }', 'f(a, ^fn{}, ^label: fn{})'],
  ['f { }\nlabel: { }', 'f(^fn{}, ^label: fn{})'],
  ['f { } throws: { } else: { }', 'f(^fn{}, ^throws: fn{}, ^else: fn{})'],
  ['f(for: a, in: b, default: c, is: d, `let`: e, _: g)', 'f(for: a, in: b, default: c, is: d, let: e, g)'],
  ['f(a, b,)', 'f(a, b)'],
  ['[Int]()', '[Int]()'],
  ['[String: [Int]].self', '[String: [Int]].self'],
  ['a[b, c: d] { }', 'a[b, c: d, ^fn{}]'],
  ['move(to:_:)', 'move(to:_:)'],
  ['a.move(to:)', 'a.move(to:)'],
  ['x = .init(a:)', '‹x = .init(a:)›'],
  ['super.init()', 'super.init()'],
  ['Swift::print(a as Swift::Int)', 'Swift.print(‹a as Swift.Int›)'],
]);

lowersTo('types among expressions', [
  ['(any P).self', '(type‹‹any P››).self'],
  ['[any P & Q]()', '[type‹‹any ‹P & Q›››]()'],
  ['[(Int, inout A) async throws -> [B]?]()', '[type‹‹(Int, inout A) async throws -> [B]?››]()'],
  ['[@Sendable () -> Void]()', '[type‹‹@Sendable () -> Void››]()'],
  ['[(_ a: Int) -> Void]()', '[type‹‹(Int) -> Void››]()'],
  ['Int?.none', 'Int?.none'],
]);

lowersTo('literals', [
  [
    '[1, 0xff, 0b1, 0o7, 1_0.5e3, 0x1p2, true, nil, (), [:]]',
    '[INTEGER, INTEGER, INTEGER, INTEGER, FLOAT, FLOAT, BOOLEAN, NIL, (), [:]]',
  ],
  [
    '["", "a", "ab", "\\n", "\\u{1F600}", "👨‍👩‍👧", "\\r\\n", #"\\n"#]',
    '[STRING, CHARACTER, STRING, CHARACTER, CHARACTER, CHARACTER, CHARACTER, STRING]',
  ],
  ['"a \\(b) /* \\(c, d: "\\(e)") // f"', '"(b)(c, d: "(e)")"'],
  ['"""\n  a "b" \\(c) \\\n  """', '"(c)"'],
  ['#"a \\(b) \\#(c) "d""#', '"(c)"'],
  ['#"""\n\\#(f(#"""\n\\#(a)\n"""#))\n"""#', '"(f("(a)"))"'],
  ['"\\r\\n"', 'CHARACTER'],
  ['"\\n\\n"', 'STRING'],
  ['"e\\u{301}"', 'CHARACTER'],
  ['##"a"#\\##(#"b"#)"##', '"(CHARACTER)"'],
  ['[/a\\/(b)/, #/a/b/#, ##/a/#/##]', '[REGEX, REGEX, REGEX]'],
  ['#"""\n"#a" \\#(#line) "#\n"""#', '"(#line)"'],
  ['a / b / c', '‹a / b / c›'],
  ['f(/A.b, /C.d)', 'f(‹/A.b›, ‹/C.d›)'],
  ['[a: 1, b: 2,]', '[a: INTEGER, b: INTEGER]'],
]);

lowersTo('closures', [
  ['{ $0 + $1 }', 'fn{‹$0 + $1›}'],
  ['{ a, _ in a }', 'fn(a, _){a}'],
  ['{ () in }', 'fn(){}'],
  [
    '{ @MainActor [weak self, unowned(safe) a, b = c[0]] (d: inout Int, _ e: A...) async throws(E) -> [F] in g }',
    'fn[weak self=self, a=a, b=c[INTEGER]](d: inout Int, e: A...) async throws:E -> [F]{g}',
  ],
  ['{ a.in(b) }', 'fn{a.in(b)}'],
  ['{ [a, b].c }', 'fn{[a, b].c}'],
  ['{ for a in b { } }', 'fn{for let a in b {}}'],
  ['{ (a, b) -> Int in a }', 'fn(a, b) -> Int{a}'],
  ['{ @Sendable in a }', 'fn{a}'],
]);

lowersTo('key paths', [
  ['\\.a?.b[0]!', '‹\\.a?.b[INTEGER]!›'],
  ['\\A.B.c', '‹\\A.B.c›'],
  ['\\A<B>.[0]', '‹\\A<B>[INTEGER]›'],
  ['\\[Int].count', '‹\\[Int].count›'],
  ['f(\\.self, \\.[0], \\.?.a)', 'f(‹\\.self›, ‹\\[INTEGER]›, ‹\\?.a›)'],
  ['\\.a…', '‹‹\\.a›…›'],
  ['\\.a == b', '‹‹\\.a› == b›'],
]);

lowersTo('macros and placeholders', [
  ['#file', '#file'],
  ['#selector(getter: A.b)', '#selector(getter: A.b)'],
  ['#expect<Int>(a) { }', '#expect<Int>(a, ^fn{})'],
  ['#iffy(a)', '#iffy(a)'],
  ['@available(iOS 17, *) #Preview { }', '#Preview(^fn{})'],
  ['f(<#name#>, <#T##x##[Int]#>, <#T##() -> Void#>)', 'f(PLACEHOLDER, PLACEHOLDER:[Int], PLACEHOLDER:‹() -> Void›)'],
  ['a + <#b#>', '‹a + PLACEHOLDER›'],
]);

lowersTo('contextual keywords are names', [
  [
    'open(a); lazy.b; actor = c; async { }; prefix(1); optional?.a',
    'open(a); lazy.b; ‹actor = c›; async(^fn{}); prefix(INTEGER); optional?.a',
  ],
  ['copy.a(consume, each, any(b), some, unsafe)', 'copy.a(consume, each, any(b), some, unsafe)'],
  [
    'yield(a); macro(b); default_value; else_; _$id; $a.b; `class`.`self`',
    'yield(a); macro(b); default_value; else_; _$id; $a.b; class.self',
  ],
]);

lowersTo('the cursor', [
  ['__cursor__', '__cursor__'],
  ['a?.__cursor__', 'a?.__cursor__'],
  ['f(.__cursor__, b: __cursor__)', 'f(.__cursor__, b: __cursor__)'],
  ['a as __cursor__.__cursor__', '‹a as __cursor__.__cursor__›'],
  ['\\A.b.__cursor__', '‹\\A.b.__cursor__›'],
  ['\\__cursor__', '‹\\__cursor__›'],
  ['#__cursor__', '#__cursor__'],
  ['"\\(a.__cursor__)"', '"(a.__cursor__)"'],
  ['Array<__cursor__>()', 'Array<__cursor__>()'],
]);
