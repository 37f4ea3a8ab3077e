/** Tree-sitter's WebAssembly runtime, which the parsers of all languages share. */
import { Parser } from 'web-tree-sitter';

/** A WebAssembly file: its bytes, or where to get them. */
export type WasmSource = Uint8Array | URL | string;

/** What Emscripten adds to the options that it is started with. */
interface Memory {
  readonly HEAP_DATA_VIEW: DataView;
  getValue: (address: number, type?: string) => number;
  setValue: (address: number, value: number, type?: string) => void;
}

/** The runtime is one per realm, and starting it twice at once would make two. */
let started: Promise<void> | undefined;

export function startRuntimeOnce(source: WasmSource | undefined): Promise<void> {
  return (started ??= startRuntime(source).catch((error: unknown) => {
    started = undefined;
    throw error;
  }));
}

async function startRuntime(source: WasmSource | undefined): Promise<void> {
  const options =
    source === undefined
      ? {}
      : source instanceof Uint8Array
        ? { wasmBinary: source }
        : { locateFile: () => String(source) };
  await Parser.init(options);
  // The options stay bare if the program has started the runtime before.
  if ('HEAP_DATA_VIEW' in options) accessIntegersDirectly(options as unknown as Memory);
}

/**
 * Each step through a tree passes up to eight integers through these two functions, which first parse the name of the
 * type. Sparing them that takes two fifths off `lower` in `npm run bench`.
 */
function accessIntegersDirectly(memory: Memory): void {
  const { getValue, setValue } = memory;
  memory.getValue = (address, type) =>
    type === 'i32' ? memory.HEAP_DATA_VIEW.getInt32(address, true) : getValue(address, type);
  memory.setValue = (address, value, type) =>
    type === 'i32' ? memory.HEAP_DATA_VIEW.setInt32(address, value, true) : setValue(address, value, type);
}
