import {
  type ContainerDeclaration,
  type Declaration,
  type ExtensionDeclaration,
  isTopLevelName,
  type NominalDeclaration,
  type TypeRepr,
} from '../ast/index.js';
import { isUnavailable, type Target } from './availability.js';
import { trim } from './trim.js';

const PUBLIC_LEVELS = ['public', 'open'];
const HIDDEN_LEVELS = ['private', 'fileprivate', 'internal', 'package'];

/** The compiler's stand-in for a condition that clients cannot see. */
const HIDDEN_CONSTRAINT = '_ConstraintThatIsNotPartOfTheAPIOfThisLibrary';

/** The compiler's names for the `==` and `<` that it derives, which clients reach through the protocol. */
const DERIVED_PREFIX = '__derived_';

/** What a client of the module can use, reduced to what the checker reads. */
export function publicApi(declarations: readonly Declaration[], moduleName: string, target: Target): Declaration[] {
  return new ApiFilter(declarations, moduleName, target).filter(declarations, undefined);
}

class ApiFilter {
  /** The module's types that are not public, by path. */
  private readonly hidden = new Map<string, NominalDeclaration>();
  /** Those that stay all the same: a client can use the public members of a `@usableFromInline` protocol's extensions. */
  private readonly kept = new Set<Declaration>();

  constructor(
    declarations: readonly Declaration[],
    private readonly moduleName: string,
    private readonly target: Target,
  ) {
    this.findHidden(declarations, undefined, '');
    for (const declaration of declarations) if (declaration.kind === 'extension') this.keepExtended(declaration);
  }

  filter(declarations: readonly Declaration[], parent: ContainerDeclaration | undefined): Declaration[] {
    return declarations.flatMap((declaration): Declaration[] => {
      const isKept = this.kept.has(declaration);
      if (!isKept && !isPublic(declaration, parent)) return [];
      const trimmed = trim(declaration, this.target);
      // Such an alias marks a type that has moved, as `URLSession` has, and would hide it in its new module.
      if (!parent && trimmed.kind === 'typealias' && isUnavailable(trimmed)) return [];
      if (!('members' in trimmed && 'members' in declaration)) return [trimmed];
      if (trimmed.kind === 'extension') {
        const named = [trimmed.extended, ...(trimmed.requirements ?? []).map(({ constraint }) => constraint)];
        if (named.some((type) => this.isHidden(type))) return [];
      }
      const members = isKept ? [] : this.filter(declaration.members, declaration);
      // An unavailable extension states that the type does not conform.
      const isDenial = trimmed.kind === 'extension' && isUnavailable(trimmed);
      const inherited = isDenial ? [] : this.publicSupertypes(trimmed.inherited ?? [], new Set());
      if (trimmed.kind === 'extension' && members.length === 0 && inherited.length === 0) return [];
      return [{ ...trimmed, members, inherited: inherited.length > 0 ? inherited : undefined }];
    });
  }

  private keepExtended(extension: ExtensionDeclaration): void {
    const path = this.pathOf(extension.extended);
    const type = this.hidden.get(path);
    if (type?.kind !== 'protocol' || !type.attributes?.some(({ name }) => name === 'usableFromInline')) return;
    if (!extension.members.some((member) => isPublic(member, extension))) return;
    this.hidden.delete(path);
    this.kept.add(type);
  }

  /** A hidden protocol gives way to the public ones that it refines. */
  private publicSupertypes(types: readonly TypeRepr[], seen: Set<NominalDeclaration>): TypeRepr[] {
    return types.flatMap((type) => {
      const hidden = this.hidden.get(this.pathOf(type));
      if (!hidden) return [type];
      if (seen.has(hidden)) return [];
      return this.publicSupertypes(hidden.inherited ?? [], seen.add(hidden));
    });
  }

  private findHidden(
    declarations: readonly Declaration[],
    parent: ContainerDeclaration | undefined,
    prefix: string,
  ): void {
    for (const declaration of declarations) {
      if (!('members' in declaration)) continue;
      const path = declaration.kind === 'extension' ? this.pathOf(declaration.extended) : prefix + declaration.name;
      if (declaration.kind !== 'extension' && !isPublic(declaration, parent)) this.hidden.set(path, declaration);
      this.findHidden(declaration.members, declaration, `${path}.`);
    }
  }

  private isHidden(type: TypeRepr): boolean {
    if (type.kind !== 'namedType') return false;
    if (type.name === HIDDEN_CONSTRAINT || this.hidden.has(this.pathOf(type))) return true;
    return type.base !== undefined && this.isHidden(type.base);
  }

  /** The path without this module's name. */
  private pathOf(type: TypeRepr): string {
    if (type.kind !== 'namedType') return '';
    const { base, name } = type;
    return base && !isTopLevelName(type, this.moduleName) ? `${this.pathOf(base)}.${name}` : name;
  }
}

function isPublic(declaration: Declaration, parent: ContainerDeclaration | undefined): boolean {
  const { kind, name, attributes } = declaration;
  if (kind === 'import' || kind === 'deinit' || name.startsWith(DERIVED_PREFIX)) return false;
  if (attributes?.some((attribute) => attribute.name === '_spi') || hasAny(declaration, HIDDEN_LEVELS)) return false;
  if (kind === 'extension' || kind === 'case' || kind === 'operator' || kind === 'precedencegroup') return true;
  if (hasAny(declaration, PUBLIC_LEVELS) || parent?.kind === 'protocol') return true;
  return parent?.kind === 'extension' && hasAny(parent, PUBLIC_LEVELS);
}

function hasAny({ modifiers }: Declaration, wanted: readonly string[]): boolean {
  return modifiers?.some((modifier) => wanted.includes(modifier)) ?? false;
}
