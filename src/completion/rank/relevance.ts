import { hasSameShape, isStored } from '../../lookup/index.js';
import type { Entity } from '../../types/index.js';
import type { Usage, WordTallies } from '../api.js';
import type { Candidate, TypeFit } from '../candidate.js';
import type { Context } from '../context.js';
import { baseExpression, isNamed } from '../providers/base-expression.js';
import { coveredCases } from '../providers/switch-cases.js';
import { nearbyWords } from './nearby.js';
import type { NearbyUse } from './nearby.js';
import type { Relevance } from './score.js';

/** Shorter names are parts of too many others. */
const MIN_NAME_PART = 3;
const NO_CASES: ReadonlySet<string> = new Set();

/**
 * Each fact that depends on the cursor's place, as it is where that says nothing. `shortlist` must find the top-level
 * names that any of them favours.
 */
const UNAFFECTED = {
  nameFit: 'none',
  needsAsync: false,
  mutatesConstant: false,
  isRecursive: false,
  isCovered: false,
  isOverridden: false,
  isWantedKind: false,
  distance: undefined,
} as const;

/** Gathers the facts of each candidate at one cursor. */
export class Judge {
  readonly words: WordTallies | undefined;
  readonly isMember: boolean;
  readonly nearby: ReadonlyMap<string, NearbyUse>;
  private readonly covered: ReadonlySet<string>;
  private readonly overriding: Entity | undefined;
  private readonly computing: Entity | undefined;
  private readonly isSynchronous: boolean;
  private readonly isBaseConstant: boolean;

  constructor(
    readonly context: Context,
    usage: Usage | undefined,
  ) {
    const { kind, path, position, scope } = context;
    const node = path.at(-1);
    const isAfterSuper = isNamed(baseExpression(context), 'super');
    const around = position === 'pattern' ? path.findLast((step) => step.kind === 'switch') : undefined;
    this.words = usage?.words;
    this.isMember = kind === 'member' || kind === 'implicitMember';
    this.nearby = nearbyWords(usage, this.isMember);
    this.covered = around ? coveredCases(around) : NO_CASES;
    this.overriding = isAfterSuper ? scope.body?.entity : undefined;
    const base = context.readings[0]?.baseReference?.entity.declaration;
    const isLet = base?.kind === 'variable' && base.isLet === true && base.name !== 'self';
    this.isBaseConstant = node?.kind === 'member' && (isLet || node.base.kind === 'call');
    const member = scope.body?.entity;
    this.computing = member?.kind === 'variable' && !isStored(member) ? member : undefined;
    // A closure becomes asynchronous by what is written in it, and so does top-level code.
    this.isSynchronous = !!scope.body?.entity && !scope.body.isAsync && !scope.body.isClosure;
  }

  private usesOf({ word, memory }: Candidate): number {
    const { words, isMember } = this;
    if (!words || !memory) return words?.count(word, isMember) ?? 0;
    const tally = memory.tally?.owner === words ? memory.tally : (memory.tally = words.tallyOf(word));
    return isMember ? tally.asMember : tally.asName;
  }

  relevanceOf(candidate: Candidate, prefix: string, match: number, typeFit: TypeFit): Relevance {
    const { word, kind, entity } = candidate;
    // A keyword is written far more often than any name, wherever it fits.
    const isCounted = kind !== 'keyword';
    const near = isCounted ? this.nearby.get(word) : undefined;
    return {
      match,
      isExact: word === prefix && prefix !== '',
      typeFit,
      nameFit: this.nameFitOf(candidate),
      kind,
      context: candidate.context,
      likelihood: candidate.likelihood,
      isSystem: candidate.isSystem,
      isDeprecated: candidate.isDeprecated,
      needsAsync: this.isSynchronous && entity !== undefined && isAsync(entity),
      mutatesConstant: this.isBaseConstant && kind === 'method' && entity?.has('mutating') === true,
      isRecursive: !this.isMember && entity !== undefined && entity === this.computing,
      isCovered: kind === 'case' && this.covered.has(word),
      isOverridden: this.overriding?.name === word && entity !== undefined && hasSameShape(entity, this.overriding),
      isWantedKind: this.isWantedKind(candidate),
      length: word.length,
      workspaceUses: isCounted ? this.usesOf(candidate) : 0,
      nearbyUses: near?.count ?? 0,
      distance: near?.distance,
      echo: near?.echo ?? 0,
    };
  }

  relevanceAnywhere(candidate: Candidate, prefix: string, match: number): Relevance {
    return Object.assign(this.relevanceOf(candidate, prefix, match, 'unknown'), UNAFFECTED);
  }

  /** Whether `isWantedKind` may hold. */
  get wantsKind(): boolean {
    return this.context.position === 'constraint' || this.context.position === 'thrownType';
  }

  /** Whether a word other than the expected name may fit that. */
  get wantsNamePart(): boolean {
    return (this.context.expectation.name?.length ?? 0) >= MIN_NAME_PART;
  }

  private isWantedKind({ kind, entity }: Candidate): boolean {
    const { position, lookup } = this.context;
    if (position === 'constraint') return kind === 'protocol' || kind === 'class';
    if (position !== 'thrownType' || !entity?.isNominal) return false;
    const error = lookup.standard.entity('Error');
    return error !== undefined && lookup.conformances.declaredBy(entity).has(error);
  }

  nameFitOf({ foldedWord, kind }: Candidate): Relevance['nameFit'] {
    const { name } = this.context.expectation;
    if (!name || kind === 'keyword' || kind === 'pattern') return 'none';
    if (name === foldedWord) return kind === 'variable' || kind === 'property' ? 'same' : 'part';
    if (name.length < MIN_NAME_PART || foldedWord.length < MIN_NAME_PART) return 'none';
    return foldedWord.endsWith(name) || name.endsWith(foldedWord) ? 'part' : 'none';
  }
}

function isAsync({ declaration }: Entity): boolean {
  if (declaration.kind === 'variable') return declaration.accessors?.[0]?.isAsync === true;
  return (declaration.kind === 'func' || declaration.kind === 'init') && declaration.isAsync === true;
}
