import { loadParser, type SwiftParser } from '../syntax/parser.js';

// Bundlers find an asset only by this exact form, so each address is written out.
// The bundles lie as deep in the package as this file does, and the build puts tree-sitter's runtime beside them.
const RUNTIME = new URL('./web-tree-sitter.wasm', import.meta.url);
const GRAMMAR = new URL('../../wasm/tree-sitter-swift.wasm', import.meta.url);

export const INDEX_URLS: ReadonlyMap<string, URL> = new Map([
  ['Dispatch', new URL('../../sdk/Dispatch.swiftindex', import.meta.url)],
  ['Foundation', new URL('../../sdk/Foundation.swiftindex', import.meta.url)],
  ['FoundationEssentials', new URL('../../sdk/FoundationEssentials.swiftindex', import.meta.url)],
  ['FoundationInternationalization', new URL('../../sdk/FoundationInternationalization.swiftindex', import.meta.url)],
  ['FoundationNetworking', new URL('../../sdk/FoundationNetworking.swiftindex', import.meta.url)],
  ['Glibc', new URL('../../sdk/Glibc.swiftindex', import.meta.url)],
  ['Swift', new URL('../../sdk/Swift.swiftindex', import.meta.url)],
  ['_Concurrency', new URL('../../sdk/_Concurrency.swiftindex', import.meta.url)],
  ['_StringProcessing', new URL('../../sdk/_StringProcessing.swiftindex', import.meta.url)],
]);

/** Fetches a file and reads it. Whichever step fails, the error says what the file is and where it was sought. */
export async function download<Result>(what: string, url: URL, read: (bytes: Uint8Array) => Result): Promise<Result> {
  try {
    const response = await fetch(url);
    if (!response.ok) throw new Error(`the server answered ${response.status} ${response.statusText}`.trim());
    // The server of a single-page application sends its page in place of any file that it lacks.
    if (response.headers.get('content-type')?.startsWith('text/html')) throw new Error('the server sent a web page');
    return read(new Uint8Array(await response.arrayBuffer()));
  } catch (cause) {
    const reason = cause instanceof Error ? cause.message : String(cause);
    throw new Error(`Cannot load ${what} from ${url.href}: ${reason}`, { cause });
  }
}

let loading: Promise<SwiftParser> | undefined;

/** One parser serves the thread: a loaded grammar can never be freed. */
export function downloadedParser(): Promise<SwiftParser> {
  return (loading ??= Promise.all([
    download('the Swift grammar', GRAMMAR, checkedWasm),
    download("tree-sitter's runtime", RUNTIME, checkedWasm),
  ])
    .then(([grammar, runtime]) => loadParser({ grammar, runtime }))
    .catch((error: unknown) => {
      loading = undefined;
      throw error;
    }));
}

function checkedWasm(bytes: Uint8Array): Uint8Array {
  if (!WebAssembly.validate(bytes as BufferSource)) throw new Error('the file is damaged, or is not WebAssembly');
  return bytes;
}
