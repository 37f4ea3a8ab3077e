// Prints the share of the Swift files under some folders that parse and lower with no error, and where the others fail.
// Usage: npm run measure:grammar -- FOLDER...
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { walk } from '../src/ast/index.js';
import { lowerTree } from '../src/lower/lower.js';
import { bundledParser } from '../src/node/assets.js';
import { maskConditions } from '../src/syntax/mask.js';
import { firstErrorOffset } from '../src/syntax/parser.js';

function fail(message: string): never {
  console.error(`${message}\nUsage: npm run measure:grammar -- FOLDER...`);
  process.exit(2);
}

function swiftFiles(folder: string): string[] {
  if (!statSync(folder, { throwIfNoEntry: false })?.isDirectory()) fail(`${folder} is not a folder`);
  const found = readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile() && /\.swift(interface)?$/.test(entry.name))
    .map((entry) => join(entry.parentPath, entry.name));
  return found.length ? found : fail(`${folder} holds no Swift file`);
}

// npm runs a script in the package's root, but a path means what it did where it was typed.
const folders = process.argv.slice(2).map((folder) => resolve(process.env.INIT_CWD ?? '.', folder));
if (folders.length === 0) fail('No folder is given');
const files = folders.flatMap(swiftFiles);
const parser = await bundledParser();
const spent = { parse: 0, outline: 0, full: 0 };

function timed<Result>(phase: keyof typeof spent, run: () => Result): Result {
  const before = process.cpuUsage();
  const result = run();
  const { user, system } = process.cpuUsage(before);
  spent[phase] += (user + system) / 1e6;
  return result;
}

/** Where the tree or the AST first has an error. */
function firstError(text: string): number | undefined {
  const tree = timed('parse', () => parser.parse(text));
  let offset = firstErrorOffset(tree);
  timed('outline', () => lowerTree(tree, text, 'outline'));
  for (const statement of timed('full', () => lowerTree(tree, text, 'full'))) {
    walk(statement, ({ kind, start }) => {
      if (kind === 'error' || kind === 'errorType') offset ??= start;
      return offset === undefined;
    });
  }
  tree.delete();
  return offset;
}

let [clean, length] = [0, 0];
for (const file of files) {
  const text = maskConditions(readFileSync(file, 'utf8'));
  length += text.length;
  const offset = firstError(text);
  if (offset === undefined) clean++;
  else {
    const line = text.slice(0, offset).split('\n').length;
    console.log(`${file}:${line}: ${text.split('\n')[line - 1]?.trim().slice(0, 160) ?? ''}`);
  }
}
console.log(`${clean} of ${files.length} files have no error (${((100 * clean) / files.length).toFixed(2)}%)`);
for (const [phase, seconds] of Object.entries(spent)) {
  console.log(`${phase}: ${(length / 1e6 / seconds).toFixed(1)} million characters per CPU second`);
}
