// Prints the share of the Swift files under some folders that parse and lower with no error, and where the others fail.
// Usage: npm run measure:grammar -- FOLDER...
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { walk } from '../src/ast/index.js';
import { lowerTree } from '../src/lower/lower.js';
import { maskConditions } from '../src/syntax/mask.js';
import { firstErrorOffset, loadParser } from '../src/syntax/parser.js';

const folders = process.argv.slice(2);
if (folders.length === 0) {
  console.error('Usage: npm run measure:grammar -- FOLDER...');
  process.exit(2);
}

const parser = await loadParser({ grammar: readFileSync(new URL('../wasm/tree-sitter-swift.wasm', import.meta.url)) });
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

const files = folders.flatMap((folder) =>
  readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile() && /\.swift(interface)?$/.test(entry.name))
    .map((entry) => join(entry.parentPath, entry.name)),
);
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
console.log(`${clean} of ${files.length} files have no error (${((100 * clean) / (files.length || 1)).toFixed(2)}%)`);
for (const [phase, seconds] of Object.entries(spent)) {
  console.log(`${phase}: ${(length / 1e6 / seconds).toFixed(1)} million characters per CPU second`);
}
