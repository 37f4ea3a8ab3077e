import { NONE, type Entity } from '../types/index.js';

/** Up to this many entities of one name wait in a list to be ordered. Thousands of extensions may share a name. */
const FEW = 8;

/** The entities of a name that have changed since they were last put in order. */
interface Unordered {
  readonly entities: readonly Entity[] | Set<Entity>;
}

/** Top-level entities by name. A list that was given out never changes. */
export class NameTable {
  private readonly entries = new Map<string, readonly Entity[] | Unordered>();

  constructor(private readonly inOrder: (entities: ReadonlySet<Entity>) => Entity[] | undefined) {}

  get(name: string): readonly Entity[] {
    const entry = this.entries.get(name) ?? NONE;
    if (!('entities' in entry)) return entry;
    const ordered = this.inOrder(new Set(entry.entities));
    if (ordered) this.entries.set(name, ordered);
    return ordered ?? [...entry.entities];
  }

  has(name: string): boolean {
    return this.entries.has(name);
  }

  names(): Iterable<string> {
    return this.entries.keys();
  }

  /** Returns whether it is the first of its name. */
  add(entity: Entity): boolean {
    const { name } = entity;
    const entry = this.entries.get(name);
    const known = entry && 'entities' in entry ? entry.entities : entry;
    if (!known) this.entries.set(name, [entity]);
    else if (known instanceof Set) known.add(entity);
    else this.entries.set(name, { entities: known.length < FEW ? known.concat(entity) : new Set(known).add(entity) });
    return !known;
  }

  /** Returns whether it was the last of its name. */
  remove(entity: Entity): boolean {
    const entry = this.entries.get(entity.name) ?? NONE;
    const known = 'entities' in entry ? entry.entities : entry;
    const entities = known instanceof Set ? known : new Set(known);
    entities.delete(entity);
    if (entities.size > 0) this.entries.set(entity.name, { entities });
    else this.entries.delete(entity.name);
    return entities.size === 0;
  }
}
