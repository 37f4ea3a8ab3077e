import { readModuleIndex } from '../sdk/index.js';
import type { Entity } from '../types/index.js';
import type { CompletionItem, Range, Workspace } from './api.js';
import { completionsAt, type RankedItem } from './completions.js';
import { documentationOf } from './locations.js';
import { isCount } from './places.js';
import { signaturesAt } from './signature-help.js';
import type { FileView, Sources } from './sources.js';
import { definitionAt, hoverAt } from './subjects.js';
import { symbolsOf } from './symbols.js';

export function missingImportsOf({ sources, unit }: FileView): string[] {
  const names = new Set(unit.imports.map(({ name }) => name));
  return [...names].filter(
    (name) => name && name !== unit.module.name && !sources.graph.resolveImport(name, unit.module),
  );
}

/** Naming the fields is many times faster than a rest pattern, which would take a fifth of a short request. */
function plainItem(item: RankedItem, range: Range): CompletionItem {
  const { name, label, type, kind, context, convertible, system, deprecated, insert, plainInsert } = item;
  return { name, label, type, kind, context, convertible, system, deprecated, insert, plainInsert, range };
}

/** The public face of some sources. Everything that it returns is plain data. */
export function workspaceOf(sources: Sources): Workspace {
  const entities = new WeakMap<CompletionItem, Entity>();
  return {
    open: (path, text) => sources.open(path, text),
    edit: (path, changes) => sources.edit(path, changes),
    close: (path) => sources.close(path),
    setFile: (path, text) => sources.setFile(path, text),
    removeFile: (path) => sources.removeFile(path),
    setModules: (modules) => sources.setModules(structuredClone(modules)),
    addIndex(bytes) {
      sources.indexes.add(readModuleIndex(bytes));
      sources.graph.reloadIndexes();
    },
    complete(path, place, { limit, isCancelled } = {}) {
      if (limit !== undefined && limit !== Infinity && !isCount(limit)) {
        throw new RangeError(`The limit must be a whole number from 0 on, or Infinity, not ${limit}`);
      }
      const { items, isIncomplete, prefix, rangeOf, editAfterBase } = completionsAt(sources.viewAt(path, place), {
        limit,
        isCancelled,
      });
      const plainItems = items.map((ranked) => {
        const { entity, erase, afterBase } = ranked;
        const plain = plainItem(ranked, rangeOf(erase));
        const additionalEdit = afterBase && editAfterBase(afterBase);
        const item = additionalEdit ? { ...plain, additionalEdit } : plain;
        if (entity) entities.set(item, entity);
        return item;
      });
      return { items: plainItems, isIncomplete, prefix };
    },
    documentation: (item) => documentationOf(entities.get(item)),
    signatureHelp: (path, place) => signaturesAt(sources.viewAt(path, place)),
    hover: (path, place) => hoverAt(sources.viewAt(path, place)),
    definition: (path, place) => definitionAt(sources.viewAt(path, place)),
    symbols: (path) => symbolsOf(sources.view(path).document),
    missingImports: (path) => missingImportsOf(sources.view(path)),
    dispose: () => sources.dispose(),
  };
}
