import { posix, win32 } from 'node:path';

/**
 * The path of a `file:` URI, however a client spells it. Any other URI stands for itself.
 * `fileURLToPath` would throw on a stray `%` or a host, and keeps the case of a drive letter, on which clients differ.
 */
export function pathOf(uri: string, platform = process.platform): string | undefined {
  const [, host = '', encoded] = /^file:(?:\/\/(?![a-z]:)([^/\\]*))?(.*)$/is.exec(uri) ?? [];
  if (encoded === undefined) return undefined;
  const decoded = encoded.replace(/(%[\da-f]{2})+/gi, (run) => Buffer.from(run.replaceAll('%', ''), 'hex').toString());
  const [, drive, rest = decoded] = /^[/\\]*([a-z]):(.*)$/is.exec(decoded) ?? [];
  const server = host && host !== 'localhost' ? `//${host}` : '';
  const isWindows = platform === 'win32';
  const start = drive ? `${isWindows ? '' : '/'}${drive.toUpperCase()}:` : server;
  const path = isWindows
    ? win32.normalize(start + rest)
    : posix.normalize(start + (drive ? rest.replaceAll('\\', '/') : rest));
  return path.replace(/(?<=[^:/\\])[/\\]$/, '');
}
