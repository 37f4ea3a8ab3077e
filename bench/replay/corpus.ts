import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { basename, join } from 'node:path';
import type { Files } from '../lsp/folder.js';
import { UsageError } from '../support/command.js';

const MANIFEST = /^Package(@.*)?\.swift$/;

/** Each file's path, and its path from `name` on. Hidden folders, links and manifests are left out. */
function swiftFiles(path: string, name: string): { path: string; name: string }[] {
  if (!statSync(path).isDirectory()) return name.endsWith('.swift') ? [{ path, name }] : [];
  return readdirSync(path, { withFileTypes: true })
    .filter((entry) => !entry.name.startsWith('.') && !entry.isSymbolicLink() && !MANIFEST.test(entry.name))
    .flatMap((entry) => swiftFiles(join(path, entry.name), `${name}/${entry.name}`))
    .sort((a, b) => (a.name < b.name ? -1 : 1));
}

/** The Swift files at or under the paths, as one module. The compiler needs their names to differ without folders. */
export function readCorpus(paths: readonly string[], isJoined: boolean): Files {
  const files = new Map<string, string>();
  const seen = new Set<string>();
  for (const root of paths) {
    if (!existsSync(root)) throw new UsageError(`${root} does not exist`);
    const found = swiftFiles(root, basename(root));
    if (!found.length) throw new UsageError(`${root} holds no Swift files`);
    for (const { path, name } of found.filter(({ path }) => !seen.has(path))) {
      seen.add(path);
      let flat = name.replaceAll(/[/ ]/g, '_').replace(/^\.+/, '');
      while (files.has(flat)) flat = `_${flat}`;
      const text = readFileSync(path, 'utf8');
      files.set(flat, text.replace(/^\uFEFF/, '').replaceAll(/\r\n?/g, '\n'));
    }
  }
  return isJoined ? new Map([['Joined.swift', [...files.values()].join('\n')]]) : files;
}
