import { isTopLevelName } from '../ast/index.js';
import type { AvailabilityTarget, Declaration, ModuleIndex, Outline, SourceFile } from '../ast/index.js';
import { Entity, NONE } from '../types/index.js';
import type { ModuleIdentity, Origin } from '../types/index.js';
import type { Tracker } from './memo.js';
import { NameTable } from './name-table.js';

export type Module = SourceModule | SystemModule;

/** Names for the tracker that no declaration can have. */
export const IMPORTS = '#imports';
const TOP_LEVEL = '#top-level';
export const EXTENDED_ALIASES = '#extended-aliases';
export const ALL_MEMBERS = '#all';

/** A module from an SDK index. It never changes, so nothing that is read from it is tracked. */
export class SystemModule implements ModuleIdentity, Origin {
  readonly isSystem = true;
  readonly module = this;
  readonly name: string;
  private readonly declared = new Map<string, readonly Entity[]>();
  private readonly extended = new Map<string, readonly Entity[]>();

  private aliased: readonly Entity[] | undefined = undefined;

  constructor(readonly index: ModuleIndex) {
    this.name = index.name;
  }

  declarations(name: string): readonly Entity[] {
    return this.declared.get(name) ?? this.wrap(this.declared, name, this.index.declarations(name));
  }

  extensions(name: string): readonly Entity[] {
    return this.extended.get(name) ?? this.wrap(this.extended, name, this.index.extensions(name));
  }

  /** Its extensions that name one of its type aliases. Aliases from C are many, and never extended so. */
  aliasExtensions(): readonly Entity[] {
    return (this.aliased ??= this.index
      .names()
      .filter(({ kind, isFromC }) => kind === 'typealias' && !isFromC)
      .flatMap(({ name }) => this.extensions(name))
      .filter(extendsTopLevelName));
  }

  private wrap(cache: Map<string, readonly Entity[]>, name: string, found: readonly Declaration[]): readonly Entity[] {
    if (!found.length) return NONE;
    const entities = found.map((declaration) => new Entity(declaration, undefined, this));
    cache.set(name, entities);
    return entities;
  }
}

function extendsTopLevelName({ declaration, origin }: Entity): boolean {
  const extended = declaration.kind === 'extension' ? declaration.extended : undefined;
  return extended?.kind !== 'namedType' || isTopLevelName(extended, origin.module.name);
}

function extendsQualifiedName({ declaration }: Entity): boolean {
  return declaration.kind === 'extension' && declaration.extended.kind === 'namedType' && !!declaration.extended.base;
}

/** A source file in its module. */
export class FileUnit implements Origin {
  outline: Outline = NONE;
  entities: readonly Entity[] = NONE;

  constructor(
    readonly module: SourceModule,
    /** Files are ordered by it, so that answers do not depend on the order in which they were added. */
    readonly path: string,
    public source: SourceFile,
  ) {}

  get imports(): Entity[] {
    return this.entities.filter((entity) => entity.kind === 'import');
  }
}

/** The program, as a source module sees it and tells it of changes. */
export interface ModuleHost {
  readonly tracker: Tracker;
  readonly target: AvailabilityTarget;
  /** The set of modules that some file imports has changed. */
  importsChanged(): void;
  isTypeAlias(name: string): boolean;
}

/** A module made of source files, indexed by top-level name. */
export class SourceModule implements ModuleIdentity {
  readonly isSystem = false;
  readonly files = new Set<FileUnit>();
  /** The source modules that it may import, by name. Any, when this is not set. */
  dependencies: readonly string[] | undefined = undefined;
  /** Modules with the same value here see each other's `package` declarations. */
  package: string | undefined = undefined;
  readonly declared = new NameTable(inOrder);
  readonly extended = new NameTable(inOrder);
  readonly imported = new NameTable(inOrder);
  private readonly qualified = new Set<Entity>();

  constructor(
    readonly name: string,
    readonly host: ModuleHost,
  ) {}

  addFile(path: string, source: SourceFile): FileUnit {
    const file = new FileUnit(this, path, source);
    this.files.add(file);
    this.update(file);
    return file;
  }

  removeFile(file: FileUnit): void {
    this.adopt(file, NONE);
    this.files.delete(file);
  }

  /** Takes in the file's current outline. It costs nothing when the outline is the same object as before. */
  update(file: FileUnit): void {
    const { outline } = file.source;
    if (outline !== file.outline) this.adopt(file, outline);
  }

  declarations(name: string): readonly Entity[] {
    this.host.tracker.watch(name);
    return this.declared.get(name);
  }

  extensions(name: string): readonly Entity[] {
    this.host.tracker.watch(name);
    return this.extended.get(name);
  }

  /** The extensions of the form `extension A.B`, by file and place. */
  qualifiedExtensions(): Entity[] {
    return inOrder(this.qualified) ?? [...this.qualified];
  }

  /** Every top-level declaration, by file and place. */
  allDeclarations(): Entity[] {
    this.host.tracker.watch(TOP_LEVEL);
    const files = [...this.files].sort(byPath);
    return files.flatMap((file) => file.entities.filter((entity) => this.tableFor(entity) === this.declared));
  }

  private adopt(file: FileUnit, outline: Outline): void {
    const isNew = !file.entities.length;
    file.outline = outline;
    file.entities = this.reconcile(file.entities, outline, undefined, file, (entity, isAdded) => {
      const table = this.tableFor(entity);
      const isFirstOrLast = isAdded ? table.add(entity) : table.remove(entity);
      if (entity.kind === 'import') {
        if (isFirstOrLast || entity.attribute('_exported')) this.host.importsChanged();
        else if (!isNew) this.host.tracker.touch(IMPORTS);
      } else if (entity.kind !== 'extension') this.host.tracker.touch(TOP_LEVEL);
      const isAliased =
        entity.kind === 'typealias'
          ? this.extended.has(entity.name)
          : entity.kind === 'extension' && this.host.isTypeAlias(entity.name);
      const isQualified = extendsQualifiedName(entity);
      if (isQualified && isAdded) this.qualified.add(entity);
      else if (isQualified) this.qualified.delete(entity);
      if (isAliased || isQualified) this.host.tracker.touch(EXTENDED_ALIASES);
    });
  }

  private tableFor({ kind }: Entity): NameTable {
    return kind === 'import' ? this.imported : kind === 'extension' ? this.extended : this.declared;
  }

  /** The entities for `declarations`, keeping each old one that still stands, and touching the names of the rest. */
  private reconcile(
    old: readonly Entity[],
    declarations: readonly Declaration[],
    parent: Entity | undefined,
    file: FileUnit,
    changed: (entity: Entity, isAdded: boolean) => void,
  ): Entity[] {
    let [head, oldEnd, newEnd] = [0, old.length, declarations.length];
    const keeps = (entity?: Entity, declaration?: Declaration): boolean => this.keep(entity, declaration, file);
    while (head < oldEnd && head < newEnd && keeps(old[head], declarations[head])) head++;
    for (; oldEnd > head && newEnd > head && keeps(old[oldEnd - 1], declarations[newEnd - 1]); oldEnd--) newEnd--;
    const replaced = new Map(old.slice(head, oldEnd).map((entity) => [entity.declaration, entity]));
    const added: Entity[] = [];
    const middle = declarations.slice(head, newEnd).map((declaration) => {
      const kept = replaced.get(declaration);
      if (kept && replaced.delete(declaration)) return kept;
      const entity = new Entity(declaration, parent, file);
      added.push(entity);
      return entity;
    });
    for (const entity of replaced.values()) changed(entity, false);
    for (const entity of added) changed(entity, true);
    const touch = ({ name }: Entity): void =>
      parent ? this.host.tracker.touch(parent.name, name) : this.host.tracker.touch(name);
    replaced.forEach(touch);
    added.forEach(touch);
    return old.slice(0, head).concat(middle, old.slice(oldEnd));
  }

  /** Moves `entity` on to `declaration`, if that is the same or differs only in its members. */
  private keep(entity: Entity | undefined, declaration: Declaration | undefined, file: FileUnit): boolean {
    if (!entity || !declaration) return false;
    if (entity.declaration === declaration) return true;
    if (!('members' in declaration) || !hasSameHeader(entity.declaration, declaration)) return false;
    const touchList = (): void => this.host.tracker.touch(entity.name, ALL_MEMBERS);
    entity.children = this.reconcile(entity.members, declaration.members, entity, file, touchList);
    entity.declaration = declaration;
    return true;
  }
}

function hasSameHeader(left: Declaration, right: Declaration): boolean {
  if (left.kind !== right.kind || left.name !== right.name) return false;
  return JSON.stringify({ ...left, members: 0 }) === JSON.stringify({ ...right, members: 0 });
}

function byPath(left: FileUnit, right: FileUnit): number {
  return left.path < right.path ? -1 : Number(left.path > right.path);
}

/** By file and place. Nothing while a file is still taking in its outline. */
function inOrder(entities: ReadonlySet<Entity>): Entity[] | undefined {
  const files = [...new Set([...entities].map((entity) => entity.origin as FileUnit))].sort(byPath);
  const ordered = files.flatMap((file) => file.entities.filter((entity) => entities.has(entity)));
  return ordered.length === entities.size ? ordered : undefined;
}
