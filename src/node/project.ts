import { type Conditions, Sources } from '../ide/index.js';
import type { SwiftParser } from '../syntax/parser.js';
import { packageFile } from './assets.js';
import { modulesOf } from './layout.js';
import { readSource, unlessUnreadable } from './read-source.js';
import { Scan } from './scan.js';
import { openSdkStore } from './sdk-store.js';

export interface Settings {
  readonly conditions?: Conditions | undefined;
  readonly sdkFolders?: readonly string[] | undefined;
}

export class Project {
  readonly sources: Sources;

  constructor(
    parser: SwiftParser,
    { conditions, sdkFolders }: Settings,
    private readonly onProblem: (message: string) => void,
  ) {
    const indexes = openSdkStore({ bundledFolder: packageFile('sdk'), folders: sdkFolders, onProblem });
    this.sources = new Sources({ parser, indexes, conditions, onProblem });
  }

  setFolders(folders: readonly string[], maxDepth?: number): void {
    const modules = folders.flatMap(modulesOf);
    this.sources.setModules(modules);
    for (const path of new Scan(modules, this.onProblem, maxDepth).files.keys()) {
      unlessUnreadable(() => this.sources.setFile(path, readSource(path)), this.onProblem);
    }
  }
}
