import { figure } from '../support/report.js';
import type { SizeResult } from './file-size.js';

const [WIDTH, HEIGHT] = [760, 440];
const PLOT = { left: 84, right: 724, top: 84, bottom: 380 };
/** Room between the plot's sides and the outermost points, for their labels. */
const INSET = 44;
/** Told apart with any kind of colour vision. */
const COLOURS = ['#0b62b3', '#c25400'];
const [INK, FAINT_INK, GRID] = ['#1f2328', '#59636e', '#e1e4e8'];
const DASHES = { valid: 'none', unclosed: '5 4' } as const;

type Scale = (value: number) => number;

function logScale(low: number, high: number, from: number, to: number): Scale {
  const share: Scale = (value) => (low === high ? 0.5 : Math.log(value / low) / Math.log(high / low));
  return (value) => Math.round(from + share(value) * (to - from));
}

const escaped = (text: string): string => text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);

const label = (x: number, y: number, text: string, anchor: string, fill = FAINT_INK, more = ''): string =>
  `<text x="${x}" y="${y}" text-anchor="${anchor}" fill="${fill}"${more}>${escaped(text)}</text>`;

const line = (points: readonly (readonly number[])[], stroke: string, width = 1, dashes = 'none'): string =>
  `<polyline points="${points.join(' ')}" fill="none" stroke="${stroke}" stroke-width="${width}" stroke-dasharray="${dashes}"/>`;

const level = (y: number, from: number, to: number): number[][] => [from, to].map((x) => [x, y]);

const duration = (ms: number): string => (ms < 1000 ? `${figure(ms)} ms` : `${figure(ms / 1000)} s`);

function legend(servers: readonly string[]): string[] {
  const entries = [
    ...servers.map((text, index) => ({ text, colour: COLOURS[index] ?? INK, dashes: DASHES.valid })),
    { text: 'with unclosed brackets', colour: FAINT_INK, dashes: DASHES.unclosed },
  ];
  return entries.flatMap(({ text, colour, dashes }, index) => {
    const x = PLOT.left + index * 190;
    return [line(level(58, x, x + 24), colour, 2, dashes), label(x + 32, 62, text, 'start', INK)];
  });
}

function curves(results: readonly SizeResult[], colour: string, x: Scale, y: Scale): string[] {
  const lines = (['valid', 'unclosed'] as const).map((kind) => {
    const points = results.flatMap(({ lines, [kind]: { times } }) => (times ? [[x(lines), y(times.p50)]] : []));
    return line(points, colour, 2, DASHES[kind]);
  });
  const marks = results.flatMap(({ lines, valid, unclosed }) => {
    if (!valid.times) return label(x(lines), PLOT.top + 18, 'no answer', 'middle', colour);
    const { p50 } = valid.times;
    // The label goes to the side that the dashed line is not on.
    const offset = y(unclosed.times?.p50 ?? p50) < y(p50) - 4 ? 20 : -11;
    const dot = `<circle cx="${x(lines)}" cy="${y(p50)}" r="4" fill="${colour}"/>`;
    return [dot, label(x(lines), y(p50) + offset, duration(p50), 'middle', colour, ' font-weight="600"')];
  });
  return [...lines, ...marks];
}

/** The median of an edit with its completion against the file's size, with both axes logarithmic. */
export function latencyChart(results: readonly SizeResult[]): string {
  const servers = [...new Set(results.map(({ server }) => server))];
  const sizes = [...new Set(results.map(({ lines }) => lines))];
  const medians = results.flatMap(({ valid, unclosed }) => [valid, unclosed].flatMap(({ times }) => times?.p50 ?? []));
  const powers = (medians.length ? medians : [1]).map(Math.log10);
  // The lowest point keeps some room for a label below it.
  const [low, high] = [Math.floor(Math.min(...powers) - 0.2), Math.ceil(Math.max(...powers))];
  const ticks = Array.from({ length: high - low + 1 }, (_, index) => 10 ** (low + index));
  const x = logScale(Math.min(...sizes), Math.max(...sizes), PLOT.left + INSET, PLOT.right - INSET);
  const y = logScale(10 ** low, 10 ** high, PLOT.bottom, PLOT.top);
  const title = 'Median time from an edit to its completion list';
  const ofServer = (name: string): SizeResult[] => results.filter(({ server }) => server === name);
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${HEIGHT}" viewBox="0 0 ${WIDTH} ${HEIGHT}" role="img" font-family="system-ui, sans-serif" font-size="13">`,
    `<title>${title}</title>`,
    `<rect width="${WIDTH}" height="${HEIGHT}" fill="#fff"/>`,
    label(PLOT.left, 32, title, 'start', INK, ' font-size="17" font-weight="600"'),
    ...legend(servers),
    ...ticks.map((ms) => line(level(y(ms), PLOT.left, PLOT.right), GRID)),
    ...ticks.map((ms) => label(PLOT.left - 10, y(ms) + 4, duration(ms), 'end')),
    ...sizes.map((lines) => label(x(lines), PLOT.bottom + 20, figure(lines), 'middle')),
    label((PLOT.left + PLOT.right) / 2, PLOT.bottom + 44, 'Lines in the file (both axes are logarithmic)', 'middle'),
    ...servers.flatMap((name, index) => curves(ofServer(name), COLOURS[index] ?? INK, x, y)),
    '</svg>\n',
  ].join('\n');
}
