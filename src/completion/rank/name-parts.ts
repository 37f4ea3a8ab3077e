/** Shorter parts, such as `is` and `to`, are in too many names. */
const PART = /[A-Z]{3,}(?![a-z])|[A-Za-z][a-z]{2,}/g;
const MAX_REMEMBERED = 50_000;

const remembered = new Map<string, readonly string[]>();

const singular = (word: string): string =>
  word.length > 3 && word.endsWith('s') && !word.endsWith('ss') ? word.slice(0, -1) : word;

/** The words that a name is made of, in lower case and singular: `url` and `session` for `URLSessions`. */
export function partsOf(name: string): readonly string[] {
  let parts = remembered.get(name);
  if (parts) return parts;
  if (remembered.size === MAX_REMEMBERED) remembered.clear();
  parts = (name.match(PART) ?? []).map((part) => singular(part.toLowerCase()));
  remembered.set(name, parts);
  return parts;
}

/** The share of a name's parts that are in the expected name or type, in the line, and in the function's name. */
export interface PartShares {
  readonly expected: number;
  readonly line: number;
  readonly enclosing: number;
}

const NO_SHARES: PartShares = { expected: 0, line: 0, enclosing: 0 };

/** The parts of the names around a cursor, to compare other names with. */
export class NameParts {
  private readonly parts = new Map<string, { -readonly [Source in keyof PartShares]: 0 | 1 }>();

  constructor(names: Readonly<Record<keyof PartShares, readonly string[]>>) {
    this.add(names.expected, 'expected');
    this.add(names.line, 'line');
    this.add(names.enclosing, 'enclosing');
  }

  sharesOf(name: string): PartShares {
    const parts = partsOf(name);
    let expected = 0;
    let line = 0;
    let enclosing = 0;
    for (let index = 0; index < parts.length; index++) {
      const found = this.parts.get(parts[index] as string);
      if (!found) continue;
      expected += found.expected;
      line += found.line;
      enclosing += found.enclosing;
    }
    if (expected + line + enclosing === 0) return NO_SHARES;
    return { expected: expected / parts.length, line: line / parts.length, enclosing: enclosing / parts.length };
  }

  private add(names: readonly string[], source: keyof PartShares): void {
    for (const name of names) {
      for (const part of partsOf(name)) {
        const sources = this.parts.get(part) ?? { expected: 0, line: 0, enclosing: 0 };
        sources[source] = 1;
        this.parts.set(part, sources);
      }
    }
  }
}
