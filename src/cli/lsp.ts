import { parseArgs } from 'node:util';
import { bundledParser } from '../node/assets.js';
import { keepHeapSmall } from './heap.js';

const OPTIONS = { stdio: { type: 'boolean' }, clientProcessId: { type: 'string' } } as const;

export async function runServer(args: readonly string[]): Promise<number> {
  const { clientProcessId } = parseArgs({ args: [...args], options: OPTIONS }).values;
  // Standard output is the protocol's, whatever a dependency wants to print.
  console.log = console.info = console.debug = console.error;
  // The grammar compiles on other threads while the server's code loads.
  const [parser, { serve }] = await Promise.all([bundledParser(), import('../lsp/server.js')]);
  const { stdin: input, stdout: output } = process;
  keepHeapSmall();
  const code = await serve({
    input,
    output,
    parser,
    clientProcessId: clientProcessId ? Number(clientProcessId) : undefined,
  });
  await new Promise((flushed) => output.write('', flushed));
  process.exit(code);
}
