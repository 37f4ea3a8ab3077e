import { onTestFinished } from 'vitest';
import { createWorkspace, type WorkspaceOptions } from '../../src/node/index.js';
import { withCursor } from '../support/folders.js';

export async function newWorkspace(options: WorkspaceOptions = {}) {
  const problems: string[] = [];
  const workspace = await createWorkspace({ onProblem: (message) => problems.push(message), ...options });
  onTestFinished(() => workspace.dispose());
  /** Opens a text with a `|`, and gives the arguments of a request there. */
  const open = (marked: string, path = 'main.swift') => {
    const { text, position } = withCursor(marked);
    workspace.open(path, text);
    return [path, position] as const;
  };
  const names = (marked: string, path?: string) =>
    workspace.complete(...open(marked, path)).items.map(({ name }) => name);
  return { workspace, problems, open, names };
}
