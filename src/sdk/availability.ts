import type { Attribute, Declaration } from '../ast/index.js';

/** The builder reduces each `@available` that matters on the index's platform to one of these texts. */
const UNAVAILABLE = '*, unavailable';
const DEPRECATED = '*, deprecated';

/** What an index is built for. */
export interface Target {
  /** As `@available` names it: `macOS`, `iOS`, `Linux`. */
  readonly platform: string;
}

/** The language mode that clients are taken to use, which is the compiler's default. */
const LANGUAGE_VERSION = [5, 10];

/** Apple's headers give this version for what is to be deprecated one day. */
const FAR_FUTURE = 100000;

/** A `message` or a `renamed` may hold any word, and may stand before other clauses. */
const STRING_LITERALS = /"""[^]*?"""|"(?:\\.|[^"\\])*"/g;

export function isUnavailable(declaration: Declaration): boolean {
  return declaration.attributes?.some(({ name, text }) => name === 'available' && text === UNAVAILABLE) ?? false;
}

export function isDeprecated(declaration: Declaration): boolean {
  return declaration.attributes?.some(({ name, text }) => name === 'available' && text === DEPRECATED) ?? false;
}

/** The one `@available` that says what all of a declaration's come to on the target, if they restrict it at all. */
export function reduceAvailability(attributes: readonly Attribute[], target: Target): Attribute | undefined {
  const verdicts = attributes.filter(({ name }) => name === 'available').map(({ text }) => verdict(text ?? '', target));
  const text = [UNAVAILABLE, DEPRECATED].find((candidate) => verdicts.includes(candidate));
  return text === undefined ? undefined : { name: 'available', text, hasArguments: true };
}

function verdict(text: string, { platform }: Target): string | undefined {
  const [domain = '', ...clauses] = text
    .replace(STRING_LITERALS, '')
    .split(',')
    .map((clause) => clause.trim());
  const versions = new Map(clauses.map((clause) => [/^\w*/.exec(clause)?.[0], /[\d.]*$/.exec(clause)?.[0] ?? '']));
  const shorthand = /^swift\s+([\d.]+)$/.exec(domain)?.[1];
  if (shorthand !== undefined) return isReached(shorthand) ? undefined : UNAVAILABLE;
  if (domain === 'swift') {
    const has = (clause: string): boolean => versions.has(clause) && isReached(versions.get(clause) ?? '');
    if (has('unavailable') || has('obsoleted') || (versions.has('introduced') && !has('introduced')))
      return UNAVAILABLE;
    return has('deprecated') ? DEPRECATED : undefined;
  }
  if (domain !== '*' && (domain === 'OSX' ? 'macOS' : domain) !== platform) return undefined;
  if (versions.has('unavailable') || versions.has('obsoleted')) return UNAVAILABLE;
  return versions.has('deprecated') && parseInt(versions.get('deprecated') || '0') < FAR_FUTURE
    ? DEPRECATED
    : undefined;
}

function isReached(version: string): boolean {
  const parts = version.split('.').map(Number);
  const difference = LANGUAGE_VERSION.map((part, position) => part - (parts[position] ?? 0)).find((step) => step !== 0);
  return (difference ?? 0) >= 0;
}
