import { IMPLICIT_MODULES } from '../ast/index.js';
import { NONE } from '../types/index.js';
import type { Entity, Origin } from '../types/index.js';
import { isVisibleFrom } from './access.js';
import { isUsableType } from './availability.js';
import { FileUnit } from './file-unit.js';
import type { Lookup } from './lookup.js';
import { IMPORTS } from './modules.js';
import type { Module, SystemModule } from './modules.js';

/** Imports, and the top-level names that they bring into a file. */
export class Globals {
  /** Every module whose extensions count. As in Swift, one file's import shows members to the whole module. */
  readonly modules: readonly Module[];
  /** The modules whose top-level names a file sees: its own first, `Swift` last. */
  readonly visibleModules: (origin: Origin) => readonly Module[];

  constructor(private readonly lookup: Lookup) {
    this.modules = this.closure([lookup.module], (module) =>
      module.isSystem ? module.index.reexports : [...module.imported.names()].sort(),
    );
    this.visibleModules = lookup.tracker.memo((origin: Origin) => this.findVisible(origin), NONE);
  }

  /** The top-level declarations called `name` that code in `origin` can use, the nearest module's first. */
  named(name: string, origin: Origin): Entity[] {
    const found: Entity[] = [];
    for (const module of this.visibleModules(origin)) {
      for (const entity of module.declarations(name)) if (isVisibleFrom(entity, origin)) found.push(entity);
    }
    return found;
  }

  typeNamed(name: string, origin: Origin): Entity | undefined {
    for (const module of this.visibleModules(origin)) {
      const found = module.declarations(name).find((entity) => isUsableType(entity) && isVisibleFrom(entity, origin));
      if (found) return found;
    }
    return undefined;
  }

  moduleNamed(name: string, origin: Origin): Module | undefined {
    const visible = this.visibleModules(origin).find((module) => module.name === name);
    return visible ?? (origin.module.isSystem ? this.modules.find((module) => module.name === name) : undefined);
  }

  /** `Module.name`, which also finds what the module re-exports. */
  inModule(module: Module, name: string, origin: Origin): Entity[] {
    const modules = this.withReexports([module]);
    return modules.flatMap((each) => each.declarations(name)).filter((entity) => isVisibleFrom(entity, origin));
  }

  withReexports(modules: readonly Module[]): Module[] {
    return this.closure(modules, (module) =>
      module.isSystem ? module.index.reexports : [...module.reexported.names()].sort(),
    );
  }

  private findVisible(origin: Origin): readonly Module[] {
    if (!(origin instanceof FileUnit)) {
      const module = origin as SystemModule;
      return this.withReexports([module, ...this.resolve(module.index.imports ?? NONE, module)]);
    }
    this.lookup.tracker.watch(IMPORTS);
    const names = origin.imports.map((entity) => entity.name);
    return this.withReexports([origin.module, ...this.resolve(names, origin.module)]);
  }

  private resolve(names: readonly string[], importer: Module): Module[] {
    return names.flatMap((name) => this.lookup.program.resolveImport(name, importer) ?? []);
  }

  private closure(start: readonly Module[], next: (module: Module) => readonly string[]): Module[] {
    const modules = new Set(start);
    for (const module of modules) for (const other of this.resolve(next(module), module)) modules.add(other);
    for (const name of IMPLICIT_MODULES) {
      const module = this.lookup.program.systemModule(name);
      if (module && module !== start[0]) modules.delete(module);
      if (module) modules.add(module);
    }
    return [...modules];
  }
}
