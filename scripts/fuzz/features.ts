import { createContext, Script } from 'node:vm';
import type { Workspace } from '../../src/node/index.js';

export const FEATURES = ['complete', 'hover', 'definition', 'signatureHelp', 'symbols'] as const;
export type Feature = (typeof FEATURES)[number];

/** No request is meant to come near this, however busy the machine is. */
const HANG_MS = 30_000;

const context = createContext({});
const call = new Script('work()');

/** Throws where the work would hang. A timer could not stop it, since it is synchronous. */
export function unlessHung<Result>(work: () => Result): Result {
  context.work = work;
  return call.runInContext(context, { timeout: HANG_MS, displayErrors: false }) as Result;
}

export function ask(workspace: Workspace, feature: Feature, path: string, offset: number): unknown {
  return unlessHung(() => workspace[feature](path, offset));
}
