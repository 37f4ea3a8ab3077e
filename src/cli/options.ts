import { statSync } from 'node:fs';
import { resolve } from 'node:path';
import { parseArgs } from 'node:util';
import type { Settings } from '../node/project.js';
import { accessing } from '../node/read-source.js';
import { UsageError } from './terminal.js';

const OPTIONS = {
  json: { type: 'boolean' },
  limit: { type: 'string' },
  platform: { type: 'string' },
  define: { type: 'string', short: 'D', multiple: true },
  sdk: { type: 'string', multiple: true },
} as const;

export interface QueryOptions {
  readonly operand: string;
  readonly isJson: boolean;
  readonly limit: number | undefined;
  readonly settings: Settings;
}

/** The arguments of `at` and `markers`, which take one operand each. */
export function parseQuery(args: readonly string[], usage: string): QueryOptions {
  const { values, positionals } = parseArgs({ args: [...args], options: OPTIONS, allowPositionals: true });
  const [operand, ...extra] = positionals;
  if (operand === undefined || extra.length) throw new UsageError(`Usage: swift-complete ${usage}`);
  const { json = false, limit, platform, define, sdk } = values;
  if (limit !== undefined && !/^[1-9]\d*$/.test(limit)) {
    throw new UsageError(`--limit takes a whole number above 0, not '${limit}'`);
  }
  for (const folder of sdk ?? []) accessing(folder, () => statSync(folder));
  return {
    operand,
    isJson: json,
    limit: limit === undefined ? undefined : Number(limit),
    settings: { conditions: { platform, flags: define }, sdkFolders: sdk?.map((folder) => resolve(folder)) },
  };
}
