import { basename } from 'node:path';
import type { ModuleDescription } from '../ide/index.js';

/** The modules of a workspace folder. */
export function modulesOf(folder: string): ModuleDescription[] {
  return [{ name: basename(folder).replace(/[^\p{L}\p{N}_]/gu, '_'), paths: [folder], group: folder }];
}
