import { ARRAY_TAG, OBJECT_TAG, type Shape, SHARED_TAG, SHARED_TRUE, STRING_TAG, TAG_BITS } from './format.js';

/**
 * Equal values under these keys are stored and decoded once. Declarations, parameters and generic parameters are not
 * among them, since the checker tells those apart by identity.
 */
const SHARED_KEYS: ReadonlySet<string> = new Set([
  'accessors',
  'attributes',
  'base',
  'bound',
  'constraint',
  'element',
  'extended',
  'key',
  'modifiers',
  'result',
  'subject',
  'thrownType',
  'type',
  'value',
  'wrapped',
]);

/** Each `some P` is a type of its own, however it is spelled. */
const OPAQUE_MARK = '"prefix":"some"';

/** Encodes plain data as the values of an index file. */
export class ValueWriter {
  /** Offset 0 stands for no value. */
  readonly bytes: number[] = [0];
  readonly sharedOffsets: number[] = [0];
  readonly shapes: Shape[] = [];
  private readonly stringNumbers = new Map<string, number>();
  private readonly shapeNumbers = new Map<string, number>();
  private readonly sharedNumbers = new Map<string, number>();

  constructor(firstStrings: readonly string[]) {
    for (const text of firstStrings) this.stringNumber(text);
  }

  get strings(): string[] {
    return [...this.stringNumbers.keys()];
  }

  /** Returns the offset that the value can be read at. */
  add(value: unknown): number {
    const encoded: number[] = [];
    this.encode(value, encoded);
    const offset = this.bytes.length;
    for (const byte of encoded) this.bytes.push(byte);
    return offset;
  }

  private encode(value: unknown, output: number[]): void {
    if (typeof value === 'string') {
      writeWord(STRING_TAG, this.stringNumber(value), output);
    } else if (value === true) {
      writeWord(SHARED_TAG, SHARED_TRUE, output);
    } else if (Array.isArray(value)) {
      writeWord(ARRAY_TAG, value.length, output);
      for (const element of value) this.encode(element, output);
    } else if (typeof value === 'object' && value !== null) {
      this.encodeObject(value as Record<string, unknown>, output);
    } else {
      throw new Error(`An index cannot hold the value ${String(value)}`);
    }
  }

  private encodeObject(object: Record<string, unknown>, output: number[]): void {
    const keys = Object.keys(object)
      .filter((key) => key !== 'kind' && object[key] !== undefined && object[key] !== false)
      .sort();
    writeWord(OBJECT_TAG, this.shapeNumber([(object.kind as string | undefined) ?? '', ...keys]), output);
    for (const key of keys) {
      const shared = SHARED_KEYS.has(key) ? this.sharedNumber(object[key]) : undefined;
      if (shared === undefined) this.encode(object[key], output);
      else writeWord(SHARED_TAG, shared, output);
    }
  }

  private sharedNumber(value: unknown): number | undefined {
    const spelling = JSON.stringify(value);
    if (spelling.includes(OPAQUE_MARK)) return undefined;
    return numbered(this.sharedNumbers, spelling, () => this.sharedOffsets.push(this.add(value)) - 1);
  }

  private shapeNumber(shape: Shape): number {
    return numbered(this.shapeNumbers, shape.join(), () => this.shapes.push(shape) - 1);
  }

  private stringNumber(text: string): number {
    return numbered(this.stringNumbers, text, () => this.stringNumbers.size);
  }
}

function numbered(numbers: Map<string, number>, key: string, next: () => number): number {
  let number = numbers.get(key);
  if (number === undefined) numbers.set(key, (number = next()));
  return number;
}

function writeWord(tag: number, payload: number, output: number[]): void {
  let word = (payload << TAG_BITS) | tag;
  for (; word > 0x7f; word >>>= 7) output.push((word & 0x7f) | 0x80);
  output.push(word);
}
