import { statSync } from 'node:fs';
import { resolve } from 'node:path';
import type { Conditions, Workspace } from '../ide/api.js';
import { workspaceOf } from '../ide/index.js';
import { bundledParser } from './assets.js';
import { surveyFolders } from './layout.js';
import { Project } from './project.js';
import { accessing } from './read-source.js';

export type * from '../ide/api.js';
export { WorkspaceError } from '../ide/errors.js';

export interface WorkspaceOptions {
  /** Packages, or folders that are one module each. Their files are read once, and named by their absolute paths. */
  readonly folders?: readonly string[] | undefined;
  readonly conditions?: Conditions | undefined;
  /** Searched for module indexes before the user's own folder and the bundled one. */
  readonly sdkFolders?: readonly string[] | undefined;
  /** Whether the outlines of the folders' files are kept between runs. They are, unless this is false. */
  readonly cache?: boolean | undefined;
  /** Told of each file that is passed over, and why. The default writes to standard error. */
  readonly onProblem?: ((message: string) => void) | undefined;
}

/** A workspace with the bundled standard library and Foundation. It is ready when its folders are indexed. */
export async function createWorkspace(options: WorkspaceOptions = {}): Promise<Workspace> {
  const { conditions, sdkFolders, cache, onProblem = console.warn } = options;
  const folders = (options.folders ?? []).map((folder) => resolve(folder));
  for (const folder of folders) accessing(folder, () => statSync(folder));
  const project = new Project(
    await bundledParser(),
    { conditions, sdkFolders, cache },
    { onProblem, onError: console.error },
  );
  project.load(surveyFolders(folders));
  await project.indexer.finished();
  return {
    ...workspaceOf(project.sources),
    dispose() {
      project.indexer.writeCache();
      project.dispose();
    },
  };
}
