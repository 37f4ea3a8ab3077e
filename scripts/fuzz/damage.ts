import fc from 'fast-check';

/** Strings and comments are split too, so that damage reaches their delimiters. */
const TOKENS = /[\p{L}\p{N}_$]+|"""|\/\*|\*\/|\\\(|[-+*=<>!&|?]+|\S/gu;
const LINES = /.*\n|.+/g;

/** Picks are large numbers, which are taken modulo the number of choices. */
export const picks = fc.noBias(fc.nat());

export const damages = fc.record({
  action: fc.constantFrom('cut', 'delete', 'double', 'swap'),
  unit: fc.constantFrom('token', 'token', 'line'),
  pick: picks,
});

export type Damage = typeof damages extends fc.Arbitrary<infer Value> ? Value : never;

export interface Change {
  readonly range: { readonly start: number; readonly end: number };
  readonly text: string;
}

/** The edit that does the damage to this text. */
export function changeFor(text: string, { action, unit, pick }: Damage): Change {
  if (action === 'cut') return { range: { start: pick % (text.length + 1), end: text.length }, text: '' };
  const parts = [...text.matchAll(unit === 'token' ? TOKENS : LINES)];
  const part = parts[pick % parts.length];
  if (!part) return { range: { start: 0, end: 0 }, text: '' };
  const next = parts[(pick % parts.length) + 1];
  const [start, end] = [part.index, part.index + part[0].length];
  if (action === 'double') return { range: { start, end: start }, text: part[0] + (/\w$/.test(part[0]) ? ' ' : '') };
  if (action === 'delete' || !next) return { range: { start, end }, text: '' };
  return { range: { start, end: next.index + next[0].length }, text: next[0] + text.slice(end, next.index) + part[0] };
}

export function applied(text: string, { range, text: inserted }: Change): string {
  return text.slice(0, range.start) + inserted + text.slice(range.end);
}

/** How far from the damage a request counts as near it. */
const NEAR = 60;

/** Two picks in three are near the damage, where faults are likeliest. */
export function offsetFor(text: string, { range }: Change, pick: number): number {
  const rest = Math.floor(pick / 3);
  const distance = pick % 3 === 1 ? NEAR : NEAR / 10;
  if (pick % 3 === 0) return rest % (text.length + 1);
  return Math.min(text.length, Math.max(0, range.start - distance + (rest % (2 * distance + 1))));
}
