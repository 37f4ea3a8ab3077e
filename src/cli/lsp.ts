import { serve } from '../lsp/server.js';
import { bundledParser } from '../node/assets.js';
import { parseArguments } from './options.js';
import { optimizingEagerly, tuneForServing } from './runtime.js';

const OPTIONS = { stdio: { type: 'boolean' }, clientProcessId: { type: 'string' } } as const;

export async function runServer(args: readonly string[]): Promise<number> {
  const { clientProcessId } = parseArguments({ args: [...args], options: OPTIONS }).values;
  // Standard output is the protocol's, whatever a dependency wants to print.
  console.log = console.info = console.debug = console.error;
  const { stdin: input, stdout: output } = process;
  tuneForServing(input);
  const parser = await bundledParser();
  const code = await serve({
    input,
    output,
    parser,
    whileIdle: optimizingEagerly,
    clientProcessId: clientProcessId ? Number(clientProcessId) : undefined,
  });
  await new Promise((flushed) => output.write('', flushed));
  process.exit(code);
}
