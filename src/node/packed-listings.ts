import type { Listing } from '../ast/index.js';

/** A file's listings in a small fraction of the memory of their objects. */
export interface PackedListings {
  /** One on each line. */
  readonly names: string;
  /** Each distinct listing without its name. */
  readonly forms: readonly Omit<Listing, 'name'>[];
  /** For each name, the index of its form. */
  readonly indexes: readonly number[];
}

export function packListings(listings: readonly Listing[]): PackedListings {
  const known = new Map<string, number>();
  const forms: Omit<Listing, 'name'>[] = [];
  const indexes = listings.map(({ kind, root, isExported }) => {
    const key = `${kind} ${isExported} ${root ?? ''}`;
    const index = known.get(key) ?? forms.push({ kind, root, isExported }) - 1;
    known.set(key, index);
    return index;
  });
  return { names: listings.map(({ name }) => name).join('\n'), forms, indexes };
}

export function unpackListings({ names, forms, indexes }: PackedListings): Listing[] {
  const split = names.split('\n');
  return indexes.map((formIndex, index) => {
    const { kind, root, isExported } = forms[formIndex] as Omit<Listing, 'name'>;
    return { kind, name: split[index] as string, root, isExported };
  });
}
