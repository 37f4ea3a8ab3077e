import { Language, Parser, type Node, type ParseState, type Tree, type TreeCursor } from 'web-tree-sitter';
import { startRuntimeOnce, type WasmSource } from './runtime.js';

export type { Node as SyntaxNode, Tree, TreeCursor };

export interface ParserOptions {
  /** `tree-sitter-swift.wasm` */
  readonly grammar: WasmSource;
  /** `web-tree-sitter.wasm`, when it does not lie beside the module that it belongs to, as after bundling. */
  readonly runtime?: WasmSource;
}

/** Called now and then during a long piece of work, which it may end by throwing. */
export type Checkpoint = () => void;

export interface SwiftParser {
  /** `previous` must have been told of the edits. A tree lives in wasm memory: `delete` it. */
  parse(text: string, previous?: Tree, checkpoint?: Checkpoint): Tree;
}

const MIN_STALL = 100;
const CHARACTERS_PER_CHECK = 5;

export async function loadParser({ grammar, runtime }: ParserOptions): Promise<SwiftParser> {
  await startRuntimeOnce(runtime);
  const parser = new Parser().setLanguage(await Language.load(grammar));
  return {
    parse(text, previous, checkpoint) {
      const checkProgress = stallCheck(text);
      let failure: unknown;
      // An exception must not unwind through wasm.
      const progressCallback = (state: ParseState): boolean => {
        try {
          checkProgress(state);
          checkpoint?.();
          return false;
        } catch (error) {
          failure = error;
          return true;
        }
      };
      const tree = parser.parse(text, previous, { progressCallback });
      if (tree) return tree;
      parser.reset();
      throw failure;
    },
  };
}

/**
 * The grammar supplies missing tokens, which are empty, so a fault in it could do that until wasm has no memory left.
 * Tree-sitter asks every hundred steps. Closing all that is open takes fewer than twenty for each character.
 */
function stallCheck({ length }: string): (state: ParseState) => void {
  let [offset, repeats] = [-1, 0];
  return ({ currentOffset }) => {
    repeats = currentOffset === offset ? repeats + 1 : 0;
    offset = currentOffset;
    if (repeats > MIN_STALL + length / CHARACTERS_PER_CHECK)
      throw new Error('The Swift parser made no progress, and was stopped');
  };
}

/** Whether a node of this type shows a syntax error. Only `ERROR` is tree-sitter's own; the rest are the grammar's. */
export function isErrorNode(type: string): boolean {
  return /^(?:missing|ERROR$|bare_dot$|skipped$|stray_character$|orphan_clause$)/.test(type);
}

export function hasErrors({ rootNode, language }: Tree): boolean {
  return rootNode.hasError || rootNode.descendantsOfType(language.types.filter(isErrorNode)).length > 0;
}
