import fc from 'fast-check';
import { expect, test } from 'vitest';
import { FIRST_STATE, scanPiece } from '../../src/syntax/scanner.js';
import { unchangedLines } from '../../src/syntax/unchanged-lines.js';

const MEMBER = `func total(of items: [Item]) -> Double {
    enum Step { case first,
        await }
    var sum = 0.0 // so far
    for item in items where item.name != "a \\(b("c")) d" {
        sum += item.price
            .rounded() / 2
        _ = /a{/
    }
    return sum
}
let next = 1
`;
const WITH_LONG_STRING = MEMBER.replace('0.0', '"""\n    \\(a +\n        b + c)\n    """');
const INSERTS = [
  '',
  'x',
  '.',
  ',',
  ' ',
  '\n',
  '\r\n',
  '\n    ',
  '{',
  '}',
  '(',
  '"',
  '"""',
  '/*',
  '*/',
  '//',
  '/',
  '#if a',
];

const scan = (text: string, unchanged?) => scanPiece(text, 0, FIRST_STATE, () => true, 0, unchanged);

function edit(text: string, start: number, end: number, inserted: string) {
  const unchanged = unchangedLines(scan(text), { start, end, shift: inserted.length - (end - start) });
  return { text: text.slice(0, start) + inserted + text.slice(end), unchanged };
}

test('the lines around an edit are not lexed again', () => {
  const start = MEMBER.indexOf('item.price');
  const { text, unchanged } = edit(MEMBER, start, start + 'item'.length, 'product');
  const kept = new Set([...unchanged!.before, ...unchanged!.after]);
  const lexed = scan(text, unchanged).tokens.filter((token) => !kept.has(token));
  expect(lexed.map((token) => token.text).join(' ')).toBe('sum += product . price }');
});

test('after any edits, a scan that takes unchanged lines is that of the text alone', () => {
  const edits = fc.tuple(fc.integer({ min: 1, max: MEMBER.length }), fc.nat(12), fc.constantFrom(...INSERTS));
  const property = fc.property(
    fc.constantFrom(MEMBER, WITH_LONG_STRING),
    fc.array(edits, { minLength: 1, maxLength: 3 }),
    (text, steps) => {
      for (const [start, length, inserted] of steps) {
        const edited = edit(text, Math.min(start, text.length), Math.min(start + length, text.length), inserted);
        text = edited.text;
        const [{ reach, ...reusing }, { reach: needed, ...fresh }] = [scan(text, edited.unchanged), scan(text)];
        expect(reusing).toEqual(fresh);
        expect(reach).toBeGreaterThanOrEqual(needed);
      }
    },
  );
  fc.assert(property, { numRuns: 3000, seed: 1 });
});
