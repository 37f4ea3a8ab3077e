import { readFileSync } from 'node:fs';
import { UsageError } from '../support/command.js';
import { type Cell, figure, table } from '../support/report.js';
import type { Measurement } from './measure.js';

const FORMAT = 'swift-complete-bench';
/** Raise it when a field changes, or when the same case and seed no longer mean the same work. */
const VERSION = 1;
/** Two runs on one quiet machine differ by less than this share. */
const NOISE = 0.1;

export const TEXTS = ['valid', 'broken'] as const;

export interface Result extends Measurement {
  readonly suite: string;
  readonly text: (typeof TEXTS)[number];
  readonly lines: number;
}

export interface Run {
  readonly date: string;
  readonly machine: string;
  readonly seed: number;
  readonly results: readonly Result[];
}

export const writeRun = (run: Run): string =>
  `${JSON.stringify({ format: FORMAT, version: VERSION, ...run }, null, 2)}\n`;

function isResult(value: unknown): value is Result {
  const { suite, name, text, lines, p50, p95 } = (value ?? {}) as Record<string, unknown>;
  return (
    [suite, name, text].every((field) => typeof field === 'string') &&
    [lines, p50, p95].every((field) => typeof field === 'number')
  );
}

export function readRun(path: string): Run {
  let saved: Partial<Run & { format: unknown; version: unknown }> | null;
  try {
    saved = JSON.parse(readFileSync(path, 'utf8')) as typeof saved;
  } catch (error) {
    throw new UsageError(`cannot read the saved run ${path}: ${(error as Error).message}`);
  }
  if (saved?.format !== FORMAT) throw new UsageError(`${path} is not a saved run: make one with --save`);
  if (saved.version !== VERSION) {
    throw new UsageError(`${path} has format version ${String(saved.version)}, and only ${VERSION} can be compared`);
  }
  if (!Array.isArray(saved.results) || !saved.results.every(isResult)) {
    throw new UsageError(`${path} is damaged: its results lack fields`);
  }
  return saved as Run;
}

const labelsOf = ({ suite, name, text }: Result): string[] => [suite, name, text];
const rowKey = (result: Result): string => labelsOf(result).join('\n');
const caseKey = (result: Result): string => `${rowKey(result)}\n${result.lines}`;

/** A row for each case and a column for each size. */
export function resultTable(results: readonly Result[]): string {
  const sizes = [...new Set(results.map(({ lines }) => lines))];
  const byCase = new Map(results.map((result) => [caseKey(result), result]));
  const cellOf = (result: Result | undefined): Cell =>
    result && [result.p50, result.p95, result.p99].map(figure).join(' / ') + (result.wrong ? ' (wrong)' : '');
  const rows = [...new Map(results.map((result) => [rowKey(result), result])).values()].map((result) => [
    ...labelsOf(result),
    ...sizes.map((lines) => cellOf(byCase.get(caseKey({ ...result, lines })))),
  ]);
  const header = ['Suite', 'Case', 'Text', ...sizes.map((lines) => `${figure(lines)} lines`)];
  return `Milliseconds, as p50 / p95 / p99.\n\n${table(header, rows, 3)}`;
}

export function comparison(saved: Run, run: Run): string {
  const before = new Map(saved.results.map((result) => [caseKey(result), result]));
  const pairs = run.results.flatMap((now) => {
    const then = before.get(caseKey(now));
    return then ? [{ now, then, factor: now.p50 / then.p50 }] : [];
  });
  if (!pairs.length) return `The run of ${saved.date} has none of these cases at these sizes.\n`;
  const rows = pairs.map(({ now, then, factor }) => [
    ...labelsOf(now),
    ...[now.lines, then.p50, now.p50, changeOf(factor), then.p95, now.p95],
  ]);
  const header = ['Suite', 'Case', 'Text', 'Lines', 'p50 before', 'p50 now', 'Change', 'p95 before', 'p95 now'];
  const mean = Math.exp(pairs.reduce((sum, { factor }) => sum + Math.log(factor), 0) / pairs.length);
  const sentences = [`Against the run of ${saved.date}, the geometric mean of the medians is ${changeOf(mean)}.`];
  if (saved.machine !== run.machine) sentences.push(`That run was on another machine: ${saved.machine}.`);
  if (saved.seed !== run.seed) sentences.push(`That run had another seed: ${saved.seed}.`);
  return `${sentences.join(' ')}\n\n${table(header, rows, 3)}`;
}

function changeOf(factor: number): string {
  if (factor > 1 + NOISE) return `${figure(factor)}× slower`;
  return factor < 1 / (1 + NOISE) ? `${figure(1 / factor)}× faster` : 'the same';
}
