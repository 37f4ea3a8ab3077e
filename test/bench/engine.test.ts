import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test, vi } from 'vitest';
import { measure } from '../../bench/engine/measure.js';
import { comparison, readRun, resultTable, writeRun } from '../../bench/engine/run.js';
import { SUITE_NAMES, SUITES } from '../../bench/engine/suites.js';
import { percentiles } from '../../bench/support/statistics.js';
import { generateFile } from '../../bench/swift/generate.js';
import { parser } from '../support/parser.js';
import { findIndex } from '../support/program.js';
import { temporaryFolder } from './support.js';

describe.each([false, true])('with broken text: %s', (isBroken) => {
  const file = generateFile({ lines: 600, seed: 1, isBroken });
  const indexes = { find: findIndex, list: () => [] };

  test.each(SUITE_NAMES)('each case of %s gives the right result at each site', (suite) => {
    const { steps, dispose } = SUITES[suite]({ ...file, parser, indexes, isBroken });
    const wrong = Object.entries(steps).filter(([, step]) => !file.sites.every(() => step((work) => work())));
    dispose?.();
    expect(wrong.map(([name]) => name)).toEqual([]);
  });
});

test('wrong results are counted, and an exception is not lost', async () => {
  vi.spyOn(console, 'log').mockImplementation(() => undefined);
  const [right, wrong] = await measure(
    'two',
    { right: (time) => time(() => true), wrong: (time) => time(() => false) },
    0.01,
  );
  expect(right).toMatchObject({ name: 'right', wrong: 0 });
  expect(wrong!.wrong).toBe(wrong!.samples);
  const throwing = () => {
    throw new RangeError('too deep');
  };
  await expect(measure('one', { throwing }, 0.01)).rejects.toThrow('too deep');
});

test('percentiles are measured times, by nearest rank', () => {
  const times = Array.from({ length: 200 }, (_, index) => 200 - index);
  expect(percentiles(times)).toEqual({ samples: 200, p50: 100, p95: 190, p99: 198 });
  expect(percentiles([7])).toEqual({ samples: 1, p50: 7, p95: 7, p99: 7 });
  expect(percentiles([])).toBeUndefined();
});

const result = (name: string, p50: number, lines = 1000) =>
  ({ suite: 'parse', name, text: 'valid', lines, samples: 9, wrong: 0, p50, p95: 2 * p50, p99: 3 * p50 }) as const;
const runOf = (...results: ReturnType<typeof result>[]) => ({ date: 'May', machine: 'M', seed: 1, results });

test('the table has a column for each size', () => {
  expect(resultTable([result('a', 0.12345), { ...result('a', 1234.5, 10_000), wrong: 1 }])).toContain(
    [
      '| Suite | Case | Text  |          1,000 lines |                  10,000 lines |',
      '| ----- | ---- | ----- | -------------------: | ----------------------------: |',
      '| parse | a    | valid | 0.123 / 0.247 / 0.37 | 1,235 / 2,469 / 3,704 (wrong) |',
    ].join('\n'),
  );
});

test('a comparison pairs cases by name and size', () => {
  const before = runOf(result('a', 1), result('b', 4), result('c', 1), result('d', 1, 500));
  const text = comparison(before, {
    ...runOf(result('c', 1.05), result('b', 1), result('a', 2), result('d', 9)),
    seed: 2,
  });
  expect(text).toMatch(/\| a .* 2× slower/);
  expect(text).toMatch(/\| b .* 4× faster/);
  expect(text).toMatch(/\| c .* the same/);
  expect(text).not.toContain('| d ');
  expect(text).toContain('another seed: 1');
});

test('a saved run is read back, and any other file is refused with the cause', () => {
  const path = join(temporaryFolder(), 'run.json');
  const reading = (text: string) => () => (writeFileSync(path, text), readRun(path));
  const saved = writeRun(runOf(result('a', 1)));
  expect(() => readRun(path)).toThrow(/cannot read the saved run .*no such file/);
  expect(reading(saved)()).toMatchObject(runOf(result('a', 1)));
  expect(reading(saved.slice(0, 50))).toThrow('cannot read');
  expect(reading('null')).toThrow('is not a saved run');
  expect(reading(saved.replace('"version": 1', '"version": 2'))).toThrow('format version 2');
  expect(reading(saved.replace('"p50"', '"median"'))).toThrow('is damaged');
});
