import type { ModuleIndex } from '../ast/index.js';

/** Where indexes are found on demand. */
export interface IndexSource {
  find(moduleName: string): ModuleIndex | undefined;
  list(): readonly { readonly name: string }[];
}

/** The indexes that were handed in, and then those of a source. */
export class Indexes {
  private readonly added = new Map<string, ModuleIndex>();

  constructor(public source: IndexSource | undefined) {}

  add(index: ModuleIndex): void {
    this.added.set(index.name, index);
  }

  readonly find = (name: string): ModuleIndex | undefined => this.added.get(name) ?? this.source?.find(name);

  names(): string[] {
    return [...this.added.keys(), ...(this.source?.list() ?? []).map(({ name }) => name)];
  }
}
