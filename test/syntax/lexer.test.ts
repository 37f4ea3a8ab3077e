import { expect, test } from 'vitest';
import { Lexer } from '../../src/syntax/lexer.js';

const tokensOf = (text) =>
  new Lexer(text)
    .all()
    .map((token) => token.text)
    .join(' · ');

test.each([
  ['a /* b /* nested */ c */ d // e', 'a · d'],
  ['"a \\" // b" c', '"a \\" // b" · c'],
  ['"a\\(f("}"))b"', '" · a · \\( · f · ( · "}" · ) · ) · b · "'],
  ['#"a\\(b)"c"# d', '#"a\\(b)"c"# · d'],
  ['#""""# #"""a"#\n#"""#', '#""""# · #"""a"# · #"""#'],
  ['#"""\n  "#\n  """# a', '#"""\n  "#\n  """# · a'],
  ['#"a\\#(b)"#', '#" · a · \\#( · b · ) · "#'],
  ['"""\n  "{\n  """ a', '"""\n  "{\n  """ · a'],
  ['A::b.C::d(e:: 1)', 'A · . · b · . · d · ( · e · : · : · 1 · )'],
  ['x = /a{"/', 'x · = · /a{"/'],
  ['#/a/{/#', '#/a/{/#'],
  ['a / b / c', 'a · / · b · / · c'],
  ['f(1, /) + g(/)', 'f · ( · 1 · , · / · ) · + · g · ( · / · )'],
  ['t.0.1 + 1.5e-3 + 1...2', 't · . · 0 · . · 1 · + · 1.5e-3 · + · 1 · ... · 2'],
  ['a?.b ..< <#T##c##Int#>', 'a · ? · . · b · ..< · <#T##c##Int#>'],
  ['\ufeff#!/usr/bin/swift\nlet größe = `class` + 🐶', 'let · größe · = · `class` · + · 🐶'],
  ['<<<<<<< ours\na\n=======\nb\n>>>>>>> theirs', 'a · b'],
])('%j', (text, tokens) => {
  expect(tokensOf(text)).toBe(tokens);
});

test.each([
  ['"open\nnext', '" · open · " · next'],
  ['"a\\(f(b\nnext', '" · a · \\( · f · ( · b · ) · ) · " · next'],
  ['"a\\(b." + c', '" · a · \\( · b · . · ) · " · + · c'],
  ['  x = """\n  text\n}', 'x · = · """ · \n  text · """ · }'],
  ['  /* open\n  more\n}', '}'],
])('what is unclosed ends nearby: %j', (text, tokens) => {
  expect(tokensOf(text)).toBe(tokens);
});

test('a keyword is a plain word as a member or a label', () => {
  const kinds = new Lexer('for x.for (for:').all().filter(({ text }) => text === 'for');
  expect(kinds.map(({ kind }) => kind)).toEqual(['keyword', 'word', 'word']);
});
