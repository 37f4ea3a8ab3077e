import { existsSync, mkdirSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { cacheFolder } from '../node/cache-folder.js';
import { crypto } from '../node/lazy-modules.js';
import type { DocumentParameters } from './session.js';

const READ_ONLY = 0o444;

/** Saves a printed interface where any editor can open it, and returns its path. Each text has a folder of its own. */
export function saveInterface(fileName: string, text: string): string {
  const folder = join(cacheFolder('interfaces'), crypto().createHash('sha1').update(text).digest('hex').slice(0, 12));
  // A module's name comes from an index, which anyone may have made.
  const path = join(folder, fileName.replace(/[^\p{L}\p{N}_.]/gu, '_'));
  if (existsSync(path)) return path;
  mkdirSync(folder, { recursive: true });
  const unfinished = `${path}.${process.pid}`;
  writeFileSync(unfinished, text, { mode: READ_ONLY });
  renameSync(unfinished, path);
  return path;
}

/** An editor opens an interface as Swift, but its declarations must not join the user's module. */
export function isAboutInterface({ textDocument }: DocumentParameters): boolean {
  return typeof textDocument?.uri === 'string' && textDocument.uri.endsWith('.swiftinterface');
}
