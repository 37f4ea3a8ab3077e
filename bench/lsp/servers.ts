import { basename } from 'node:path';
import { fileURLToPath } from 'node:url';
import { UsageError, userPath } from '../support/command.js';

export interface Server {
  readonly name: string;
  readonly command: readonly string[];
  /** A peer keeps the user's cache, in which SourceKit-LSP has its SDK modules, as ours has its bundled index. */
  readonly keepsCache: boolean;
}

export const SERVER_FLAGS = { server: { type: 'string' }, peer: { type: 'string' } } as const;

export const SERVER_HELP = `  --server COMMAND    The language server to measure (this checkout's swift-complete)
  --peer COMMAND      A second one to race it against, such as sourcekit-lsp`;

const OWN: Server = {
  name: 'swift-complete',
  command: [process.execPath, fileURLToPath(new URL('../../dist/node/cli.cjs', import.meta.url)), 'lsp'],
  keepsCache: false,
};

/** Splits at spaces outside quotes. No shell is started, so that the process that is measured is the server. */
export function splitCommand(flag: string, text: string): string[] {
  const word = /(?:[^\s'"]|'[^']*'|"[^"]*")+/g;
  const words = text.match(word)?.map((each) => each.replace(/'([^']*)'|"([^"]*)"/g, '$1$2'));
  if (text.replace(word, '').trim()) throw new UsageError(`--${flag} has a quote that is not closed: ${text}`);
  if (!words?.[0]) throw new UsageError(`--${flag} needs a command`);
  return words;
}

function serverOf(flag: 'server' | 'peer', text: string): Server {
  const words = splitCommand(flag, text);
  // A launcher such as xcrun comes before the server's name.
  const known = words.map((word) => basename(word)).find((word) => ['sourcekit-lsp', OWN.name].includes(word));
  const command = words.map((word) => (/^\.\.?\//.test(word) ? userPath(word) : word));
  return { name: known ?? words.map((word) => basename(word)).join(' '), command, keepsCache: flag === 'peer' };
}

export function readServers(flags: { server?: string; peer?: string }): [Server] | [Server, Server] {
  const server = flags.server === undefined ? OWN : serverOf('server', flags.server);
  if (flags.peer === undefined) return [server];
  const peer = serverOf('peer', flags.peer);
  return [server, peer.name === server.name ? { ...peer, name: `${peer.name} (peer)` } : peer];
}
