import { type Declaration, isTopLevelName, type NamedTypeRepr } from '../ast/index.js';

/**
 * An index files an extension under the name of its type, but an interface may name a generic alias instead:
 * `extension LazyMapCollection` for `LazyMapSequence`. The compiler has already spelled out the alias's conditions.
 */
export function withoutExtendedAliases(declarations: readonly Declaration[], moduleName: string): Declaration[] {
  const aliased = new Map<string, NamedTypeRepr>();
  for (const declaration of declarations) {
    if (declaration.kind === 'typealias' && declaration.genericParameters && declaration.type?.kind === 'namedType') {
      aliased.set(declaration.name, { ...declaration.type, arguments: undefined });
    }
  }
  return declarations.map((declaration) => {
    if (declaration.kind !== 'extension' || declaration.extended.kind !== 'namedType') return declaration;
    const extended = isTopLevelName(declaration.extended, moduleName) ? aliased.get(declaration.name) : undefined;
    return extended ? { ...declaration, name: extended.name, extended } : declaration;
  });
}
