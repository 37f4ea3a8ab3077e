import type { BrowserWorkspace, WorkspaceOptions } from './api.js';
import { startWorkspace } from './workspace.js';

export type * from '../ide/api.js';
export { WorkspaceError } from '../ide/errors.js';
export type * from './api.js';

/** A workspace on the calling thread. It is ready when the parser and the standard library are fetched. */
export async function createWorkspace(options: WorkspaceOptions = {}): Promise<BrowserWorkspace> {
  return (await startWorkspace(options)).workspace;
}
