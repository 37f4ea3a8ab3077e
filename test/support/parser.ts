import { readFileSync } from 'node:fs';
import { loadParser } from '../../src/syntax/parser.js';

export const parser = await loadParser({
  grammar: readFileSync(new URL('../../wasm/tree-sitter-swift.wasm', import.meta.url)),
});
