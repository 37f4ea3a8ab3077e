import { availableParallelism, cpus, machine, totalmem, type } from 'node:os';

/** A number is a figure. Nothing is a figure that could not be measured. */
export type Cell = string | number | undefined;

const MISSING = '–';

/** Three digits, but all those before the point. */
export function figure(value: number | undefined): string {
  if (value === undefined || !Number.isFinite(value)) return MISSING;
  return value.toLocaleString('en-US', value < 100 ? { maximumSignificantDigits: 3 } : { maximumFractionDigits: 0 });
}

export function ratio(dividend: number | undefined, divisor: number | undefined): string | undefined {
  return dividend === undefined || !divisor ? undefined : `${figure(dividend / divisor)}×`;
}

/** A Markdown table that also reads well in a terminal. The first `labels` columns are text, and the rest figures. */
export function table(header: readonly string[], rows: readonly (readonly Cell[])[], labels = 1): string {
  const textOf = (cell: Cell): string => (typeof cell === 'string' ? cell.replaceAll('|', '\\|') : figure(cell));
  const texts = [header, ...rows].map((row) => header.map((_, column) => textOf(row[column])));
  const widths = header.map((_, column) => Math.max(3, ...texts.map((row) => row[column]?.length ?? 0)));
  const padded = texts.map((row) =>
    row.map((text, column) => text[column < labels ? 'padEnd' : 'padStart'](widths[column] ?? 0)),
  );
  const rule = widths.map((width, column) => '-'.repeat(width - 1) + (column < labels ? '-' : ':'));
  return padded
    .toSpliced(1, 0, rule)
    .map((row) => `| ${row.join(' | ')} |\n`)
    .join('');
}

export function describeMachine(): string {
  const processor = cpus()[0]?.model.trim() ?? 'an unknown processor';
  const memory = `${Math.round(totalmem() / 2 ** 30)} GB`;
  return `${processor}, ${availableParallelism()} cores, ${memory}, ${type()} ${machine()}, Node ${process.versions.node}`;
}
