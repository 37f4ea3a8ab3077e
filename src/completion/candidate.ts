import { newSlot, type Lookup, type Slot } from '../lookup/index.js';
import { HOLE } from '../types/index.js';
import type { Entity, Type } from '../types/index.js';
import type { RankedItem, ItemContext, ItemKind, Tally } from './api.js';
import { lettersOf } from './rank/match.js';
import type { Snippet } from './render/snippet.js';

/** What the text around the cursor means for an insertion. */
export interface Surroundings {
  /** What already follows the word. */
  readonly ahead: 'parenthesis' | 'brace' | 'colon' | 'operand' | 'other';
  readonly allowsTrailingClosure: boolean;
  /** In a pattern: whether each new name needs its own `let`, or has one before the whole pattern. */
  readonly pattern: 'unbound' | 'bound' | undefined;
}

/** The texts of an item. The label and the snippet are its name unless given. */
export interface Description {
  readonly label?: string;
  readonly type?: string;
  readonly snippet?: Snippet | ((surroundings: Surroundings) => Snippet);
}

/** A candidate's description, and the item rendered from it for each distinct `Surroundings`. */
export interface Rendering {
  readonly description: Description;
  readonly items: (RankedItem | undefined)[];
}

/** Text that an insertion puts before the name, in place of `erase` characters. */
export interface Lead {
  readonly text: string;
  readonly erase: number;
  /** Text to insert right after the base expression, when that does not touch the dot: the `?` of `user\n  .name`. */
  readonly afterBase?: string | undefined;
}

/** How an item's type relates to the expected types. `void`: it returns nothing where a value is wanted. */
export type TypeFit = 'convertible' | 'unknown' | 'unrelated' | 'void';

/** What a provider knows of how often its item is wanted at such a place. */
export type Likelihood = 'favoured' | 'ordinary' | 'rare';

/**
 * - `plain`: a declaration, a keyword or a literal. `template`: a statement or declaration with its skeleton.
 * - `postfix`: a statement built around the expression before the dot. `chain`: a path of members from a name in scope.
 * - `unimported`: a name from a module that the file does not import yet.
 */
export type Form = 'plain' | 'template' | 'postfix' | 'chain' | 'unimported';

/** A set of names too large to score in full, such as a module's top-level ones. Ranking picks the likely ones. */
export interface NameGroup {
  readonly listed: readonly Candidate[];
  /** Those that are held back until their first letter is typed. It is given in lower case. */
  readonly withInitial: (letter: string) => readonly Candidate[];
  /** Those of the held-back names that are spelled exactly so. */
  readonly heldBack?: ((word: string) => readonly Candidate[]) | undefined;
  /** Whether the cursor's place can use one of them. */
  readonly accepts: (name: Candidate) => boolean;
}

/** Values computed from a cached candidate. The slots are emptied when a declaration that they depend on changes. */
export interface Memory {
  readonly type: Slot<Type>;
  readonly rendering: Slot<Rendering | undefined>;
  tally: Tally | undefined;
}

/** Something that may be offered. It is cheap to make: types and texts are computed only for those that need them. */
export interface Candidate {
  readonly name: string;
  /** The identifier that `name` starts with, and the same in lower case. */
  readonly word: string;
  readonly foldedWord: string;
  /** A bit set of the characters in `name`, which rules out most prefixes in one test. */
  readonly letters: number;
  readonly kind: ItemKind;
  readonly form: Form;
  /** The number of members that a chain goes through. */
  readonly depth: number;
  /** The module that must be imported for it. */
  readonly importedModule: string | undefined;
  readonly context: ItemContext;
  readonly entity: Entity | undefined;
  readonly likelihood: Likelihood;
  readonly isSystem: boolean;
  readonly isDeprecated: boolean;
  /** Present if the candidate is cached across requests. */
  readonly memory: Memory | undefined;
  /** It is held back until something is typed. */
  readonly needsPrefix: boolean;
  readonly lead: Lead;
  /** The type of the expression that it inserts. */
  readonly valueType: (() => Type) | undefined;
  /** Set when the fit does not follow from `valueType` and the cursor's expected types. */
  readonly fit: TypeFit | undefined;
  readonly describe: (() => Description) | undefined;
  /** Set on a stand-in: a bare name that is ranked in place of its declarations, and replaced by them if it is shown. */
  readonly expand: (() => readonly Candidate[]) | undefined;
  /** Set on a candidate that only carries a group of names. */
  readonly group: NameGroup | undefined;
  /** For a call: the function as a value, such as `draw(_:)`. */
  readonly reference: (() => Candidate) | undefined;
}

export type CandidateFields = Pick<Candidate, 'name' | 'kind'> & {
  readonly [Key in Exclude<keyof Candidate, 'word' | 'foldedWord' | 'letters' | 'memory'>]?: Candidate[Key] | undefined;
} & { readonly isCached?: boolean | undefined };

export const NO_LEAD: Lead = { text: '', erase: 0 };

export function candidate(fields: CandidateFields): Candidate {
  const { name } = fields;
  const end = name.search(/[(:<[ ]|\b\??\./);
  const word = end < 0 ? name : name.slice(0, end);
  return {
    name,
    word,
    foldedWord: word.toLowerCase(),
    letters: lettersOf(name),
    kind: fields.kind,
    form: fields.form ?? 'plain',
    depth: fields.depth ?? 0,
    importedModule: fields.importedModule,
    context: fields.context ?? 'none',
    entity: fields.entity,
    likelihood: fields.likelihood ?? 'ordinary',
    isSystem: fields.isSystem ?? false,
    isDeprecated: fields.isDeprecated ?? false,
    memory: fields.isCached ? newMemory() : undefined,
    needsPrefix: fields.needsPrefix ?? false,
    lead: fields.lead ?? NO_LEAD,
    valueType: fields.valueType,
    fit: fields.fit,
    describe: fields.describe,
    expand: fields.expand,
    group: fields.group,
    reference: fields.reference,
  };
}

/** A copy that is ranked as rare or needs a prefix. It shares the original's `memory`. */
export function demoted(old: Candidate, how: 'rare' | 'needsPrefix'): Candidate {
  return {
    name: old.name,
    word: old.word,
    foldedWord: old.foldedWord,
    letters: old.letters,
    kind: old.kind,
    form: old.form,
    depth: old.depth,
    importedModule: old.importedModule,
    context: old.context,
    entity: old.entity,
    likelihood: how === 'rare' ? how : old.likelihood,
    isSystem: old.isSystem,
    isDeprecated: old.isDeprecated,
    memory: old.memory,
    needsPrefix: how === 'needsPrefix' || old.needsPrefix,
    lead: old.lead,
    valueType: old.valueType,
    fit: old.fit,
    describe: old.describe,
    expand: old.expand,
    group: old.group,
    reference: old.reference,
  };
}

/** The slots come from a function, since V8 builds nested object literals on a slow path. */
function newMemory(): Memory {
  return { type: newSlot(), rendering: newSlot(), tally: undefined };
}

/** The type of the expression that a candidate inserts. A hole where it has none. */
export function typeOfCandidate(lookup: Lookup, { valueType, memory }: Candidate): Type {
  if (!valueType) return HOLE;
  return memory ? lookup.tracker.remember(memory.type, valueType, HOLE) : valueType();
}

/** A keyword for each of the words, which are separated by spaces. */
export function keywords(words: string, fields: Partial<CandidateFields> = {}): Candidate[] {
  return words
    .trim()
    .split(/\s+/)
    .map((name) => candidate({ ...fields, name, kind: 'keyword' }));
}

/** Replaces each group by its listed names. */
export function ungrouped(candidates: readonly Candidate[]): Candidate[] {
  return joined(candidates.map((each) => each.group?.listed.filter(each.group.accepts) ?? [each]));
}

/** Concatenates lists. Unlike `flat` and spreading, it copies whole blocks. */
export function joined(lists: readonly (readonly Candidate[])[]): Candidate[] {
  return ([] as Candidate[]).concat(...lists);
}
