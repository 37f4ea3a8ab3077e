import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { onTestFinished } from 'vitest';

export type Files = Record<string, string | Uint8Array>;

export function writeFiles(root: string, files: Files) {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(root, name)), { recursive: true });
    writeFileSync(join(root, name), content);
  }
}

/** A folder with these files, which lasts for one test. */
export function folderWith(files: Files = {}) {
  const root = realpathSync(mkdtempSync(join(tmpdir(), 'swift-complete-')));
  onTestFinished(() => rmSync(root, { recursive: true, force: true, maxRetries: 5 }));
  writeFiles(root, files);
  return root;
}

/** An environment in which the command sees nothing of the user's. */
export function environmentIn(home = folderWith()) {
  return { ...process.env, XDG_CACHE_HOME: join(home, 'cache'), XDG_DATA_HOME: join(home, 'data') };
}

/** The text without its `|`, and where that stood. */
export function withCursor(marked: string) {
  const offset = marked.indexOf('|');
  const lines = marked.slice(0, offset).split(/\r\n?|\n/);
  const position = { line: lines.length - 1, character: lines.at(-1)!.length };
  return { text: marked.replace('|', ''), offset, position };
}
