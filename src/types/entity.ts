import {
  type Attribute,
  type Availability,
  type Declaration,
  isMarkedStatic,
  type Parameter,
  type SourceFile,
} from '../ast/index.js';
import type { Type } from './type.js';

export interface ModuleIdentity {
  readonly name: string;
  /** Read from an SDK index, not from source. */
  readonly isSystem: boolean;
}

/** The file, or the SDK module, that a declaration comes from. */
export interface Origin {
  readonly module: ModuleIdentity;
  readonly source?: SourceFile;
}

/** A declaration in its place. A type's entity outlives edits to its members, so types and caches can refer to it. */
export class Entity {
  readonly name: string;
  readonly kind: Declaration['kind'];
  readonly isClass: boolean;
  readonly isNominal: boolean;
  readonly isType: boolean;
  /** Reached through the type and not through a value of it. */
  readonly isStatic: boolean;
  /** Kept by `hasSameShape`. */
  shape: string | undefined = undefined;
  /** Kept by `availability`. */
  availability: Availability | undefined = undefined;
  /** Kept by `accessLevel`, `parametersOf`, `Generics` and `Scope`, each of which is asked thousands of times. */
  access: string | undefined = undefined;
  parameters: readonly Parameter[] | undefined = undefined;
  generics: object | undefined = undefined;
  ownScope: object | undefined = undefined;
  /** The entities of `declaration.members`, once asked for. */
  children: Entity[] | undefined = undefined;

  constructor(
    public declaration: Declaration,
    /** The type or extension that it is a member of. */
    readonly parent: Entity | undefined,
    readonly origin: Origin,
    /** The type of an entity with no signature in the source: a local variable or a synthesized member. */
    readonly computeType: (() => Type) | undefined = undefined,
  ) {
    const { name, kind } = declaration;
    this.name = name;
    this.kind = kind;
    this.isClass = kind === 'class' || kind === 'actor';
    this.isNominal = this.isClass || kind === 'struct' || kind === 'enum' || kind === 'protocol';
    this.isType = this.isNominal || kind === 'typealias' || kind === 'associatedtype';
    this.isStatic = kind === 'case' || kind === 'init' || this.isType || isMarkedStatic(declaration);
  }

  get members(): readonly Entity[] {
    const { declaration } = this;
    this.children ??= 'members' in declaration ? declaration.members.map((m) => new Entity(m, this, this.origin)) : [];
    return this.children;
  }

  has(modifier: string): boolean {
    return this.declaration.modifiers?.includes(modifier) ?? false;
  }

  attribute(name: string): Attribute | undefined {
    const { attributes } = this.declaration;
    for (let index = 0; attributes && index < attributes.length; index++)
      if (attributes[index]?.name === name) return attributes[index];
    return undefined;
  }
}

export function isOperatorName(name: string): boolean {
  const letter = name.charCodeAt(0) | 32;
  if (letter >= 97 && letter <= 122) return false;
  return /^[-/=+!*%<>&|^~?.\u00a1-\u00a7\u00a9\u00ab\u00ac\u00ae\u00b0\u00b1\u00b6\u00bb\u00bf\u00d7\u00f7\u2016-\u2027\u2030-\u203e\u2190-\u23ff\u2500-\u2775\u2794-\u2bff]/.test(
    name,
  );
}

/** The owner of generic parameters that no declaration has. */
export const NOBODY = new Entity({ kind: 'protocol', name: '', members: [] }, undefined, {
  module: { name: '', isSystem: true },
});
