import type { Attribute } from './declaration.js';

export type Availability = 'available' | 'deprecated' | 'unavailable';

/** What `@available` is evaluated against. Deployment targets are not compared: the system counts as the newest. */
export interface AvailabilityTarget {
  /** As `@available` names it: `macOS`, `iOS`, `Linux`. */
  readonly platform: string;
  /** The language mode: `5.10`, `6.0`. */
  readonly swiftVersion: string;
}

export const DEFAULT_TARGET: AvailabilityTarget = { platform: 'Linux', swiftVersion: '6.0' };

/** Apple's headers give this version for what is to be deprecated one day. */
const FAR_FUTURE = 100000;

/** A `message` or a `renamed` may hold any word, and may stand before other clauses. */
const STRING_LITERALS = /"""[^]*?"""|"(?:\\.|[^"\\])*"/g;

/** The gravest thing that any `@available` among the attributes says for the target. */
export function availabilityOn(target: AvailabilityTarget, attributes: readonly Attribute[]): Availability {
  let result: Availability = 'available';
  for (const { name, text } of attributes) {
    const own = name === 'available' && text ? verdict(text, target) : 'available';
    if (own === 'unavailable') return own;
    if (own === 'deprecated') result = own;
  }
  return result;
}

function verdict(text: string, { platform, swiftVersion }: AvailabilityTarget): Availability {
  const [domain = '', ...clauses] = text
    .replace(STRING_LITERALS, '')
    .split(',')
    .map((clause) => clause.trim());
  const shorthand = /^swift\s+([\d.]+)$/.exec(domain)?.[1];
  if (shorthand !== undefined) return isAtLeast(swiftVersion, shorthand.split('.')) ? 'available' : 'unavailable';
  if (domain !== '*' && domain !== 'swift' && (domain === 'OSX' ? 'macOS' : domain) !== platform) return 'available';
  const versions = new Map(clauses.map((clause) => [/^\w*/.exec(clause)?.[0], /[\d.]*$/.exec(clause)?.[0] ?? '']));
  if (domain === 'swift') {
    const has = (clause: string): boolean =>
      versions.has(clause) && isAtLeast(swiftVersion, (versions.get(clause) ?? '').split('.'));
    if (has('unavailable') || has('obsoleted') || (versions.has('introduced') && !has('introduced')))
      return 'unavailable';
    return has('deprecated') ? 'deprecated' : 'available';
  }
  if (versions.has('unavailable') || versions.has('obsoleted')) return 'unavailable';
  const isDeprecated = versions.has('deprecated') && parseInt(versions.get('deprecated') || '0') < FAR_FUTURE;
  return isDeprecated ? 'deprecated' : 'available';
}

/** `bound` holds the numbers of a version, the major one first. */
export function isAtLeast(version: string, bound: readonly string[]): boolean {
  const own = version.split('.').map(Number);
  const differences = bound.map((part, position) => (own[position] ?? 0) - Number(part));
  return (differences.find((difference) => difference !== 0) ?? 0) >= 0;
}
