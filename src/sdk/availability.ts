import { type Attribute, availabilityOn, type Declaration } from '../ast/index.js';

/** The builder reduces each `@available` that matters on the index's platform to one of these texts. */
const UNAVAILABLE = '*, unavailable';
const DEPRECATED = '*, deprecated';

/** What an index is built for. */
export interface Target {
  /** As `@available` names it: `macOS`, `iOS`, `Linux`. */
  readonly platform: string;
}

/** The language mode that clients are taken to use, which is the compiler's default. */
const LANGUAGE_VERSION = '5.10';

export function isUnavailable(declaration: Declaration): boolean {
  return declaration.attributes?.some(({ name, text }) => name === 'available' && text === UNAVAILABLE) ?? false;
}

export function isDeprecated(declaration: Declaration): boolean {
  return declaration.attributes?.some(({ name, text }) => name === 'available' && text === DEPRECATED) ?? false;
}

/** The one `@available` that says what all of a declaration's come to on the target, if they restrict it at all. */
export function reduceAvailability(attributes: readonly Attribute[], target: Target): Attribute | undefined {
  const availability = availabilityOn({ platform: target.platform, swiftVersion: LANGUAGE_VERSION }, attributes);
  if (availability === 'available') return undefined;
  return { name: 'available', text: availability === 'deprecated' ? DEPRECATED : UNAVAILABLE, hasArguments: true };
}
