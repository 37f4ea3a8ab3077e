import { parseArgs } from 'node:util';
import { bundledParser } from '../node/assets.js';

export async function runServer(args: readonly string[]): Promise<number> {
  parseArgs({ args: [...args], options: { stdio: { type: 'boolean' }, clientProcessId: { type: 'string' } } });
  const [parser, { serve }] = await Promise.all([bundledParser(), import('../lsp/server.js')]);
  process.exit(await serve(process.stdin, process.stdout, parser));
}
