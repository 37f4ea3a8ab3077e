/* The parts of the JSON that `swift-symbolgraph-extract` writes which bear on signatures. */

export interface Constraint {
  readonly kind: string;
  readonly lhs: string;
  readonly rhs: string;
}

interface Version {
  readonly major?: number;
  readonly minor?: number;
}

export interface GraphAvailability {
  readonly domain?: string;
  readonly introduced?: Version;
  readonly deprecated?: Version;
  readonly obsoleted?: Version;
  readonly isUnconditionallyDeprecated?: boolean;
  readonly isUnconditionallyUnavailable?: boolean;
}

export interface GraphSymbol {
  readonly kind: { readonly identifier: string };
  readonly identifier: { readonly precise: string };
  readonly pathComponents: readonly string[];
  readonly declarationFragments?: readonly { readonly spelling: string; readonly preciseIdentifier?: string }[];
  readonly accessLevel?: string;
  readonly spi?: boolean;
  readonly availability?: readonly GraphAvailability[];
  readonly swiftExtension?: { readonly extendedModule?: string; readonly constraints?: readonly Constraint[] };
  readonly location?: { readonly uri?: string; readonly position?: { readonly line?: number } };
}

export interface Relationship {
  readonly kind: string;
  readonly source: string;
  readonly target: string;
  /** The target's qualified name, when another module declares it. */
  readonly targetFallback?: string;
  readonly swiftConstraints?: readonly Constraint[];
}

export interface SymbolGraph {
  readonly module: {
    readonly name: string;
    readonly platform?: { readonly operatingSystem?: { readonly name?: string } };
  };
  readonly symbols: readonly GraphSymbol[];
  readonly relationships: readonly Relationship[];
}

/** A file given to the builder is not what its name says. */
export class BuildInputError extends Error {
  override readonly name = 'BuildInputError';
}

type Check = (value: unknown) => boolean;

const text: Check = (value) => typeof value === 'string';
const optional =
  (check: Check): Check =>
  (value) =>
    value === undefined || check(value);
const list =
  (check: Check): Check =>
  (value) =>
    Array.isArray(value) && value.every(check);
const record =
  (fields: Record<string, Check>): Check =>
  (value) =>
    typeof value === 'object' &&
    value !== null &&
    Object.entries(fields).every(([key, check]) => check((value as Record<string, unknown>)[key]));

const constraints = optional(list(record({ kind: text, lhs: text, rhs: text })));

const SECTIONS: Record<keyof SymbolGraph, Check> = {
  module: record({
    name: text,
    platform: optional(record({ operatingSystem: optional(record({ name: optional(text) })) })),
  }),
  symbols: list(
    record({
      kind: record({ identifier: text }),
      identifier: record({ precise: text }),
      pathComponents: list(text),
      declarationFragments: optional(list(record({ spelling: text, preciseIdentifier: optional(text) }))),
      availability: optional(list(record({ domain: optional(text) }))),
      swiftExtension: optional(record({ extendedModule: optional(text), constraints })),
    }),
  ),
  relationships: list(
    record({ kind: text, source: text, target: text, targetFallback: optional(text), swiftConstraints: constraints }),
  ),
};

export function parseSymbolGraph(json: string): SymbolGraph {
  let graph: unknown;
  try {
    graph = JSON.parse(json);
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
    throw new BuildInputError('not a symbol graph: it is not valid JSON');
  }
  for (const [key, check] of Object.entries(SECTIONS)) {
    if (!record({ [key]: check })(graph)) {
      throw new BuildInputError(`not a symbol graph: "${key}" is missing or malformed`);
    }
  }
  return graph as SymbolGraph;
}

/** Whether C or Objective-C declares it. Swift's own `@objc` declarations have `c:` identifiers that name a module. */
export function isFromC({ identifier: { precise }, swiftExtension }: GraphSymbol): boolean {
  return /^c:(?!@C?M@)/.test(precise) || (/^s:S[oC]/.test(precise) && !swiftExtension);
}
