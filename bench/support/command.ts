import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';

/** A fault that the user can mend. It is shown as one line, without a stack. */
export class UsageError extends Error {}

function isUsersFault(error: unknown): error is Error {
  if (error instanceof UsageError) return true;
  const { code, syscall } = error as NodeJS.ErrnoException;
  return syscall !== undefined || (typeof code === 'string' && code.startsWith('ERR_PARSE_ARGS'));
}

/** Runs a command that resolves to its exit code. Bad input exits with 2. */
export async function runCommand(name: string, help: string, main: (args: string[]) => Promise<number>): Promise<void> {
  const args = process.argv.slice(2);
  if (args.includes('--help') || args.includes('-h')) return print(help);
  try {
    process.exitCode = await main(args);
  } catch (error) {
    if (!isUsersFault(error)) throw error;
    note(`${name}: ${error.message.replaceAll('\n', ' ')}`);
    process.exitCode = 2;
  }
}

/** Results go to standard output, and all else to standard error. */
export const print = (text: string): void => void process.stdout.write(`${text}\n`);
export const note = (text: string): void => void process.stderr.write(`${text}\n`);

/** npm runs a script in the package's root, but a path means what it did where it was typed. */
export const userPath = (path: string): string => resolve(process.env['INIT_CWD'] ?? '', path);

export function saveText(path: string, text: string): void {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text);
  note(`Saved ${path}`);
}

export function wholeNumber(flag: string, text: string, least: number, most = Number.MAX_SAFE_INTEGER): number {
  const value = /^\d+k?$/.test(text) ? Number(text.replace('k', '000')) : NaN;
  if (value >= least && value <= most) return value;
  const range = most === Number.MAX_SAFE_INTEGER ? `of at least ${least}` : `from ${least} to ${most}`;
  throw new UsageError(`--${flag} takes a whole number ${range}, not '${text}'`);
}

/** A day: longer times overflow a timer. */
const MAX_SECONDS = 86_400;

export function seconds(flag: string, text: string): number {
  if (Number(text) > 0 && Number(text) <= MAX_SECONDS) return Number(text);
  throw new UsageError(`--${flag} takes a number of seconds above 0 and up to ${MAX_SECONDS}, not '${text}'`);
}

/** The names in a list with commas, or all of them if there is no list. */
export function choices<Name extends string>(flag: string, text: string | undefined, all: readonly Name[]): Name[] {
  const given = text?.split(',') ?? all;
  const unknown = given.find((name) => !all.some((known) => known === name));
  if (unknown !== undefined) throw new UsageError(`--${flag} takes some of ${all.join(', ')}, not '${unknown}'`);
  return all.filter((name) => given.includes(name));
}
