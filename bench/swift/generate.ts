import type { Position } from '../../src/ide/api.js';
import { EXTRAS } from './extras.js';
import { EDITED_SIGNATURE, featureCore, featureName, MARKS } from './feature.js';
import { Random } from './random.js';

/** The longest feature fits into so many lines. */
export const MIN_LINES = 250;
/** In broken text, one feature in so many has a half-typed line. */
const DAMAGE_EVERY = 5;
const DAMAGES = ['history.append(String(', 'if history.isEmpty {', 'let kept = history.filter { $0.', 'print("left'];

/** The places in one feature where benchmarks type. The lines are empty. */
export interface Site {
  readonly name: string;
  /** In a method of a subclass, after its local variables. */
  readonly bodyLine: number;
  /** Between the members of that subclass. */
  readonly memberLine: number;
  /** After the last parameter of a method that the body can call. */
  readonly signature: Position;
}

export interface GeneratedFile {
  readonly text: string;
  readonly sites: readonly Site[];
}

export interface GeneratorOptions {
  /** Exactly how many lines the file has: at least `MIN_LINES`. */
  readonly lines: number;
  readonly seed: number;
  /** The same file, but with half-typed lines in some methods that have no site. */
  readonly isBroken?: boolean;
  /** How many features the module's earlier files hold. This file's names differ from theirs, and it uses them. */
  readonly firstFeature?: number;
}

export function generateFile({ lines: size, seed, isBroken, firstFeature = 0 }: GeneratorOptions): GeneratedFile {
  const random = new Random(seed + firstFeature);
  const lines: string[] = [];
  const sites: Site[] = [];
  for (let index = firstFeature; ; index++) {
    const name = featureName(index);
    const other = featureName(random.between(0, Math.max(0, index - 1)));
    const extras = random.some(EXTRAS, random.between(2, 5)).map((extra) => extra(name, other, random));
    const feature = [featureCore(name, random), ...extras].join('\n').split('\n');
    if (lines.length + feature.length > size) break;
    const damage = isBroken && index % DAMAGE_EVERY === 0 ? DAMAGES[(index / DAMAGE_EVERY) % DAMAGES.length] : '';
    sites.push(siteIn(feature, name, lines.length));
    for (const line of feature) {
      if (line === MARKS.damage && damage) lines.push(`        ${damage}`);
      else lines.push(line.startsWith('<') ? '' : line);
    }
  }
  while (lines.length < size) lines.push(`private let limit${size - lines.length} = ${random.between(1, 9999)}`);
  return { text: `${lines.join('\n')}\n`, sites };
}

function siteIn(feature: readonly string[], name: string, firstLine: number): Site {
  const signatureLine = feature.findIndex((line) => EDITED_SIGNATURE.test(line));
  return {
    name,
    bodyLine: firstLine + feature.indexOf(MARKS.body),
    memberLine: firstLine + feature.indexOf(MARKS.member),
    signature: { line: firstLine + signatureLine, character: feature[signatureLine]?.lastIndexOf(')') ?? 0 },
  };
}

/** The files of one module, with about `lines` lines in all. */
export function generateModule(lines: number, linesPerFile: number, seed: number): GeneratedFile[] {
  let firstFeature = 0;
  return Array.from({ length: Math.max(1, Math.round(lines / linesPerFile)) }, () => {
    const file = generateFile({ lines: linesPerFile, seed, firstFeature });
    firstFeature += file.sites.length;
    return file;
  });
}
