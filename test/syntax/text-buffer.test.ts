import fc from 'fast-check';
import { expect, test } from 'vitest';
import { differenceOf, TextBuffer } from '../../src/syntax/text-buffer.js';

test('positions count UTF-16 units, with any kind of line break', () => {
  const buffer = new TextBuffer('a😀\r\nb\rc\nd');
  expect(buffer.lineCount).toBe(4);
  expect([3, 5, 7, 9].map((offset) => buffer.positionAt(offset))).toEqual([
    { line: 0, character: 3 },
    { line: 1, character: 0 },
    { line: 2, character: 0 },
    { line: 3, character: 0 },
  ]);
});

test('positions outside the text are clamped', () => {
  const buffer = new TextBuffer('ab\r\n\ncd');
  const offsetAt = (line, character) => buffer.offsetAt({ line, character });
  expect([offsetAt(0, 99), offsetAt(1, 99), offsetAt(9, 0), offsetAt(-1, 1), offsetAt(2, -4)]).toEqual([2, 4, 7, 0, 5]);
  expect(buffer.positionAt(99)).toEqual({ line: 2, character: 2 });
});

const piece = fc.constantFrom('', '\r', '\n', '\r\n', 'word', 'x'.repeat(2047), 'line\r\n'.repeat(900));
const text = fc.array(piece, { maxLength: 5 }).map((pieces) => pieces.join(''));

test('after any edits it agrees with a plain string', () => {
  const edit = fc.tuple(fc.nat(), fc.constantFrom(0, 1, 5000), text);
  const property = fc.property(text, fc.array(edit), (expected, edits) => {
    const buffer = new TextBuffer(expected);
    for (const [at, length, inserted] of edits) {
      const start = at % (expected.length + 1);
      const end = Math.min(start + length, expected.length);
      buffer.replace(start, end, inserted);
      expected = expected.slice(0, start) + inserted + expected.slice(end);
      const lines = expected.split(/\r\n?|\n/);
      const line = at % lines.length;
      const lineStart = buffer.offsetAt({ line, character: 0 });
      expect(buffer.lineCount).toBe(lines.length);
      expect(buffer.slice(lineStart, buffer.offsetAt({ line, character: Infinity }))).toBe(lines[line]);
      expect(buffer.positionAt(lineStart)).toEqual({ line, character: 0 });
    }
    expect(buffer.text).toBe(expected);
  });
  fc.assert(property, { seed: 1, numRuns: 60 });
});

test('the difference of two texts is their changed middle', () => {
  const long = 'x'.repeat(5000);
  expect(differenceOf(`${long}ab${long}`, `${long}c${long}`)).toEqual({ start: 5000, end: 5002, text: 'c' });
  expect(differenceOf('aa', 'aaa')).toEqual({ start: 2, end: 2, text: 'a' });
});
