import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { loadParser, type SwiftParser } from '../syntax/parser.js';

/** The bundles lie as deep in the package as this file does, so one path serves both. */
export function packageFile(path: string): string {
  return fileURLToPath(new URL(`../../${path}`, import.meta.url));
}

let loading: Promise<SwiftParser> | undefined;

/** One parser serves the thread: a loaded grammar can never be freed. */
export function bundledParser(): Promise<SwiftParser> {
  return (loading ??= loadParser({ grammar: readFileSync(packageFile('wasm/tree-sitter-swift.wasm')) }));
}

export function packageVersion(): string {
  return (JSON.parse(readFileSync(packageFile('package.json'), 'utf8')) as { version: string }).version;
}
