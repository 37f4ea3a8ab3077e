import type { Entity } from './entity.js';

/**
 * An interface type speaks of generic parameters; a contextual type, as a body sees it, has archetypes in their place.
 * Sugar is a field and not a kind, so no switch has to look through it.
 */
export type Type =
  | NominalType
  | ExistentialType
  | TupleType
  | FunctionType
  | Metatype
  | ParameterType
  | DependentType
  | Archetype
  | OpaqueType
  | PackType
  | ExpansionType
  | ModuleType
  | TypeVariable
  | Hole;

/** Bits of `Type.flags`: what a type holds at any depth, so that a traversal can pass over the rest. */
export const HAS_VARIABLE = 1;
export const HAS_PARAMETER = 2;
export const HAS_HOLE = 4;
export const HAS_PLACEHOLDER = 8;
export const HAS_SUGAR = 16;
/** `Span<Element>.Index` is an `Int`, but it is written with a generic parameter. */
export const HAS_PARAMETER_IN_SUGAR = 32;
/** A type with neither of these bits is left as it is by any substitution. */
export const SUBSTITUTABLE = HAS_PARAMETER | HAS_PARAMETER_IN_SUGAR;

/** The name that a type was written with. */
export interface Alias {
  readonly name: string;
  readonly parent: Type | undefined;
  readonly arguments: readonly Type[];
  /** Absent where the name is the long form of sugar, as in `Array<Int>`. */
  readonly entity?: Entity | undefined;
}

interface TypeBase {
  readonly flags: number;
  /** How many types it is made of. Programs whose types grow without end are cut off by it. */
  readonly size: number;
  readonly alias: Alias | undefined;
  /** Kept by `canonical`. */
  interned: Type | undefined;
}

/** A struct, class, enum or actor; inside an existential, a protocol with its primary associated types. */
export interface NominalType extends TypeBase {
  readonly kind: 'nominal';
  readonly entity: Entity;
  readonly arguments: readonly Type[];
  readonly parent: NominalType | undefined;
}

/** `any P & Q`, also where it is written as a constraint. `Any` has no members; a member may be a class. */
export interface ExistentialType extends TypeBase {
  readonly kind: 'existential';
  readonly members: readonly NominalType[];
  readonly isClassBound: boolean;
}

export interface TupleElement {
  readonly label?: string | undefined;
  readonly type: Type;
}

export interface TupleType extends TypeBase {
  readonly kind: 'tuple';
  readonly elements: readonly TupleElement[];
}

/** Labels, names and defaults describe a declaration; they take no part in a type's identity. */
export interface FunctionParameter {
  /** For a variadic parameter, the element type. For an autoclosure, the function type. */
  readonly type: Type;
  readonly label?: string | undefined;
  readonly name?: string | undefined;
  readonly isInout?: boolean | undefined;
  readonly isVariadic?: boolean | undefined;
  readonly hasDefault?: boolean | undefined;
  /** In a function type: the words before its type, such as `borrowing` and `sending`. */
  readonly specifiers?: readonly string[] | undefined;
  /** Its optional type is written with `!`. */
  readonly isImplicitlyUnwrapped?: boolean | undefined;
}

export interface FunctionTraits {
  readonly isAsync?: boolean | undefined;
  readonly throws?: 'throws' | 'rethrows' | undefined;
  readonly attributes?: readonly string[] | undefined;
}

export interface FunctionType extends TypeBase {
  readonly kind: 'function';
  readonly parameters: readonly FunctionParameter[];
  readonly result: Type;
  readonly traits: FunctionTraits;
  readonly thrown: Type | undefined;
}

export interface Metatype extends TypeBase {
  readonly kind: 'metatype';
  readonly instance: Type;
}

/** A generic parameter, or `Self` in a protocol or class. There is one object for each. */
export interface ParameterType extends TypeBase {
  readonly kind: 'parameter';
  readonly name: string;
  readonly owner: Entity;
  readonly isPack: boolean;
  /** The `P` of a parameter written as `some P`. */
  opaqueConstraint: Type | undefined;
}

/** `T.Element` */
export interface DependentType extends TypeBase {
  readonly kind: 'dependent';
  readonly base: Type;
  readonly name: string;
}

/** What is known of a type that is otherwise hidden. */
export interface Bounds {
  /** With all that they inherit. */
  readonly protocols: readonly Entity[];
  readonly superclass: NominalType | undefined;
  readonly isClassBound: boolean;
}

/** A generic parameter, or an associated type of one, inside its generic context. Equal types share one object. */
export interface Archetype extends TypeBase {
  readonly kind: 'archetype';
  /** The parameter or opaque type that it stands for, or the dependent type with an archetype as its base. */
  readonly path: Type;
  bounds(): Bounds;
  /** The associated type of this name, if one of its protocols has it. */
  nested(name: string): Type | undefined;
}

/** A result written as `some P`. */
export interface OpaqueType extends TypeBase {
  readonly kind: 'opaque';
  /** Tells one `some P` from another. */
  readonly identity: object;
  readonly constraint: Type;
}

/** The arguments of a parameter pack. */
export interface PackType extends TypeBase {
  readonly kind: 'pack';
  readonly elements: readonly Type[];
}

/** `repeat pattern` */
export interface ExpansionType extends TypeBase {
  readonly kind: 'expansion';
  readonly pattern: Type;
}

/** The type of `Swift` in `Swift.min`. */
export interface ModuleType extends TypeBase {
  readonly kind: 'module';
  readonly name: string;
}

/** An unknown of one constraint system. None outlives it. */
export interface TypeVariable extends TypeBase {
  readonly kind: 'variable';
  binding: Type | undefined;
  /** The generic parameter that it was opened from. */
  readonly origin: ParameterType | undefined;
}

/** A type that is not known. It matches anything. */
export interface Hole extends TypeBase {
  readonly kind: 'hole';
  /** What to print for it: a name that was not found, or the generic parameter that was not inferred. */
  readonly name: string | undefined;
  /** The protocols that whatever fills it must conform to. */
  readonly protocols: readonly Entity[];
  /** What its associated types must be, by name. */
  readonly associated: readonly (readonly [string, Type])[];
}

export type Requirement =
  | { readonly kind: 'conformance'; readonly subject: Type; readonly protocol: Entity }
  | { readonly kind: 'superclass' | 'sameType'; readonly subject: Type; readonly type: Type }
  | { readonly kind: 'class'; readonly subject: Type };

export type Substitution = ReadonlyMap<ParameterType, Type>;
