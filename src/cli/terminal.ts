/** A mistake in how the command was called. It is shown as one line, with no stack. */
export class UsageError extends Error {}

/** Shows control characters, and those that reorder a line, as escapes that a terminal does not obey. */
export function printable(text: string): string {
  const escape = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return text.replace(/[\p{Cc}\u2028-\u202e\u2066-\u2069]/gu, escape);
}

export function warn(message: string): void {
  process.stderr.write(`swift-complete: ${printable(message)}\n`);
}

/** JSON leaves some control characters as they are, and reads their escapes as the same text. */
export function printJson(value: unknown): void {
  process.stdout.write(`${printable(JSON.stringify(value))}\n`);
}

export const TERMINAL = { onProblem: warn, onError: console.error };
