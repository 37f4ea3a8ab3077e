import type { Heading } from '../ast/index.js';

/** A file's headings in a small fraction of the memory of their objects. */
export interface PackedHeadings {
  /** One on each line. */
  readonly names: string;
  /** Each distinct heading without its name. */
  readonly forms: readonly Omit<Heading, 'name'>[];
  /** For each name, the index of its form. */
  readonly indexes: readonly number[];
}

export function packHeadings(headings: readonly Heading[]): PackedHeadings {
  const known = new Map<string, number>();
  const forms: Omit<Heading, 'name'>[] = [];
  const indexes = headings.map(({ kind, root, isExported }) => {
    const key = `${kind} ${isExported} ${root ?? ''}`;
    const index = known.get(key) ?? forms.push({ kind, root, isExported }) - 1;
    known.set(key, index);
    return index;
  });
  return { names: headings.map(({ name }) => name).join('\n'), forms, indexes };
}

export function unpackHeadings({ names, forms, indexes }: PackedHeadings): Heading[] {
  const split = names.split('\n');
  return indexes.map((formIndex, index) => {
    const { kind, root, isExported } = forms[formIndex] as Omit<Heading, 'name'>;
    return { kind, name: split[index] as string, root, isExported };
  });
}
