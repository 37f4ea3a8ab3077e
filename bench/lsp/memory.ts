import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';

/** Resident memory in megabytes. */
export interface Memory {
  readonly now: number;
  readonly peak: number;
}

/** Linux keeps the peak. Elsewhere `ps` tells only the present, and where there is no `ps` nothing is known. */
export function memoryOf(processId: number): Memory | undefined {
  const path = `/proc/${processId}/status`;
  if (existsSync(path)) {
    const status = readFileSync(path, 'utf8');
    const [now, peak] = [/VmRSS:\s*(\d+)/, /VmHWM:\s*(\d+)/].map((field) => Number(field.exec(status)?.[1]) / 1024);
    return now && peak ? { now, peak } : undefined;
  }
  const now = Number(spawnSync('ps', ['-o', 'rss=', '-p', String(processId)], { encoding: 'utf8' }).stdout) / 1024;
  return now ? { now, peak: now } : undefined;
}
