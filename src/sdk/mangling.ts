/* As much of Swift's name mangling as it takes to name a type that a symbol graph gives only by its identifier. */

/** The standard library's types that have a letter of their own, as `Si` is `Int`. */
const STANDARD_TYPES: Readonly<Record<string, string>> = {
  a: 'Array',
  b: 'Bool',
  D: 'Dictionary',
  d: 'Double',
  f: 'Float',
  h: 'Set',
  I: 'DefaultIndices',
  i: 'Int',
  J: 'Character',
  N: 'ClosedRange',
  n: 'Range',
  O: 'ObjectIdentifier',
  P: 'UnsafePointer',
  p: 'UnsafeMutablePointer',
  q: 'Optional',
  R: 'UnsafeBufferPointer',
  r: 'UnsafeMutableBufferPointer',
  S: 'String',
  s: 'Substring',
  u: 'UInt',
  V: 'UnsafeRawPointer',
  v: 'UnsafeMutableRawPointer',
  W: 'UnsafeRawBufferPointer',
  w: 'UnsafeMutableRawBufferPointer',
};

/** The module that an identifier starts with: `Dispatch` in `s:8Dispatch0A5QueueC`. */
export function moduleOfIdentifier(identifier: string): string | undefined {
  return identifier.startsWith('s:') ? new NameReader(identifier.slice(2)).name() : undefined;
}

/** The path of the nominal type that an identifier stands for: `Dispatch.DispatchQueue` for `s:8Dispatch0A5QueueC`. */
export function typeOfIdentifier(identifier: string): string | undefined {
  if (identifier.startsWith('c:')) return /\w+$/.exec(identifier)?.[0];
  const reader = new NameReader(identifier.slice(2));
  const standard = reader.take(/^S./);
  const first = standard ? STANDARD_TYPES[standard.charAt(1)] : reader.take(/^s/) ? 'Swift' : reader.name();
  if (first === undefined) return undefined;
  const path = standard ? ['Swift', first] : [first];
  while (reader.rest) {
    const name = reader.name();
    // A name before `E` is the module of an extension, which is no part of the path.
    const kind = reader.take(/^[CEOV]/);
    if (name === undefined || !kind) return undefined;
    if (kind !== 'E') path.push(name);
  }
  return path.join('.');
}

class NameReader {
  /** A later name may refer to these by a letter. */
  private readonly words: string[] = [];

  constructor(public rest: string) {}

  take(pattern: RegExp): string {
    const taken = pattern.exec(this.rest)?.[0] ?? '';
    this.rest = this.rest.slice(taken.length);
    return taken;
  }

  name(): string | undefined {
    if (!this.take(/^0/)) return this.literal();
    let name = '';
    for (;;) {
      const letters = this.take(/^[a-z]*[A-Z]?/);
      for (const letter of letters.toLowerCase()) name += this.words[letter.charCodeAt(0) - 'a'.charCodeAt(0)] ?? '';
      const isLast = /[A-Z]/.test(letters);
      if (isLast && this.take(/^0/)) return name;
      const literal = this.literal();
      if (literal === undefined) return undefined;
      name += literal;
      if (isLast) return name;
    }
  }

  private literal(): string | undefined {
    const length = Number(this.take(/^[1-9]\d*/));
    if (length === 0 || length > this.rest.length) return undefined;
    const text = this.rest.slice(0, length);
    this.rest = this.rest.slice(length);
    this.words.push(...(text.match(/[A-Z]+[^A-Z_]*|[a-z][^A-Z_]*/g) ?? []).filter((word) => word.length > 1));
    return text;
  }
}
