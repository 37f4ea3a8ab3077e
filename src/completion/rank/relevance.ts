import { hasSameShape, isStored } from '../../lookup/index.js';
import type { Entity } from '../../types/index.js';
import type { Usage, WordTallies } from '../api.js';
import type { Candidate, TypeFit } from '../candidate.js';
import type { Context } from '../context.js';
import { baseExpression, isNamed } from '../providers/base-expression.js';
import { coveredCases } from '../providers/switch-cases.js';
import { Demands } from './demands.js';
import { NameParts } from './name-parts.js';
import { nearbyCode, NearbyUse } from './nearby.js';
import type { Nearby } from './nearby.js';
import { PublicUse } from './public-use.js';
import type { Relevance, Role, Signals } from './score.js';

/** Shorter names are parts of too many others. */
const MIN_NAME_PART = 3;
const NO_CASES: ReadonlySet<string> = new Set();
const NOT_NEARBY = new NearbyUse();
/** A share of the nearby uses below one in this many is as good as none. */
const SHARE_RESOLUTION = 100;
/** Added to the total, so that a share of a few dissimilar uses counts for little. */
const SIMILARITY_SMOOTHING = 30;

export const doublings = (count: number): number => (count === 0 ? 0 : Math.log2(1 + count));

/** Gathers the facts that rank each candidate at one cursor. */
export class RelevanceContext {
  readonly words: WordTallies | undefined;
  readonly isMember: boolean;
  readonly nearby: Nearby;
  readonly publicUse: PublicUse;
  private readonly role: Role;
  private readonly demands: Demands;
  private readonly covered: ReadonlySet<string>;
  private readonly overriding: Entity | undefined;
  private readonly computing: Entity | undefined;
  private readonly nextDeclared: string | undefined;
  private readonly nameParts: NameParts;

  constructor(
    readonly context: Context,
    usage: Usage | undefined,
    candidates: readonly Candidate[],
  ) {
    const { kind, path, position, scope, expectation } = context;
    const around = position === 'pattern' ? path.findLast((step) => step.kind === 'switch') : undefined;
    const member = scope.body?.entity;
    this.words = usage?.words;
    this.isMember = kind === 'member' || kind === 'implicitMember';
    this.nearby = nearbyCode(usage);
    this.publicUse = new PublicUse(context, this.nearby.cues);
    this.role = roleAt(context);
    this.demands = new Demands(context, this.nearby.next);
    this.covered = around ? coveredCases(around) : NO_CASES;
    this.overriding = isNamed(baseExpression(context), 'super') ? member : undefined;
    this.computing = member?.kind === 'variable' && !isStored(member) ? member : undefined;
    this.nextDeclared = nextDeclared(candidates, this.nearby);
    const enclosing = member ? [member.name] : [];
    this.nameParts = new NameParts({ expected: expectation.names, line: this.nearby.lineWords, enclosing });
  }

  relevanceOf(candidate: Candidate, prefix: string, match: number, typeFit: TypeFit): Relevance {
    const { word, kind, entity } = candidate;
    // A chain is scored as its root, which does not fit, unless it is asked for by its last member.
    const followsRoot = candidate.form === 'chain' && candidate.foldedWord.startsWith(prefix.toLowerCase());
    return {
      role: this.roleOf(candidate),
      signals: this.signalsOf(candidate, prefix, followsRoot ? 'unrelated' : typeFit),
      match,
      isExact: word === prefix && prefix !== '',
      form: candidate.form,
      depth: candidate.depth,
      isDeprecated: candidate.isDeprecated,
      isInternal: this.isInternal(candidate),
      mutatesConstant: this.demands.isBaseConstant && kind === 'method' && entity?.has('mutating') === true,
      isRecursive: !this.isMember && entity !== undefined && entity === this.computing,
      isCovered: kind === 'case' ? this.covered.has(word) : kind === 'module' && candidate.likelihood === 'rare',
      isOverridden: this.overriding?.name === word && entity !== undefined && hasSameShape(entity, this.overriding),
      isThrowable: this.isThrowable(candidate),
    };
  }

  private signalsOf(candidate: Candidate, prefix: string, typeFit: TypeFit): Signals {
    const { word, kind, context, isSystem } = candidate;
    const { demands, nearby, publicUse } = this;
    const near = nearby.uses.get(word) ?? NOT_NEARBY;
    const shares = this.nameParts.sharesOf(word);
    const origin = this.originOf(candidate);
    return {
      kind,
      scope: context === 'currentModule' || context === 'otherModule' ? 'topLevel' : context,
      origin,
      likelihood: candidate.likelihood,
      sdkLength: isSystem ? doublings(word.length) : 0,
      isUntypedKeyword: kind === 'keyword' && prefix === '' ? 1 : 0,
      typeFit,
      useFit: demands.useFitOf(candidate),
      asyncFit: demands.asyncFitOf(candidate),
      throwsFit: demands.throwsFitOf(candidate),
      nextFit: demands.nextFitOf(candidate),
      keywordFit: demands.keywordFitOf(candidate),
      nameFit: this.nameFitOf(candidate),
      partsExpected: shares.expected,
      partsInLine: near.isInLine ? 0 : shares.line,
      partsInFunction: shares.enclosing,
      nearbyUses: doublings(near.count),
      closenessBefore: near.closenessBefore,
      closenessOfMention: near.closenessOfMention,
      matchAfter: doublings(near.matchAfter),
      similarity: doublings((SHARE_RESOLUTION * near.similarity) / (SIMILARITY_SMOOTHING + nearby.similarity)),
      afterSameWord: doublings((SHARE_RESOLUTION * near.afterSameWord) / (1 + nearby.afterSameWord)),
      lastUse: lastUseOf(near),
      isEnclosing: word === this.context.scope.body?.entity?.name ? 1 : 0,
      isNextDeclared: word === this.nextDeclared ? 1 : 0,
      workspaceUses: kind === 'keyword' ? 0 : doublings(this.usesOf(candidate)),
      publicAfter: publicUse.after.share(word),
      publicInside: publicUse.inside.share(word),
      publicLine: publicUse.line.share(word),
      publicBetween: kind === 'keyword' ? publicUse.between.share(word) : 0,
      // How often a member is called says nothing of whether its stub is wanted.
      declarationUses:
        origin === 'countedSdk' && this.context.site.kind !== 'declaration' ? publicUse.declarationUses(candidate) : 0,
      receiverShare: origin === 'countedSdk' ? publicUse.receiver.share(word) : 0,
      estimatedUses: origin === 'otherSdk' ? publicUse.anywhere.uses(word) : 0,
    };
  }

  private roleOf({ kind, form }: Candidate): Role {
    if (form === 'postfix' || this.isMember) return this.role;
    if (kind === 'keyword') return 'keyword';
    return kind === 'pattern' && this.context.kind === 'value' ? 'label' : this.role;
  }

  private originOf(candidate: Candidate): Signals['origin'] {
    const { entity, isSystem } = candidate;
    if (isSystem) return this.publicUse.covers(candidate) ? 'countedSdk' : 'otherSdk';
    return !entity ? 'none' : entity.origin === this.context.file ? 'file' : 'workspace';
  }

  private usesOf({ word, memory }: Candidate): number {
    const { words, isMember } = this;
    if (!words || !memory) return words?.count(word, isMember) ?? 0;
    const tally = memory.tally?.owner === words ? memory.tally : (memory.tally = words.tallyOf(word));
    return isMember ? tally.asMember : tally.asName;
  }

  private isInternal({ word, isSystem, entity }: Candidate): boolean {
    if (word.startsWith('_')) return entity !== undefined && entity.origin.module !== this.context.lookup.module;
    // `self()` is a method of every `NSObject`, and `swift_…` an entry point of the runtime.
    return isSystem && (word === 'self' || word.startsWith('swift_'));
  }

  isThrowable({ entity }: Candidate): boolean {
    const { position, lookup } = this.context;
    if (position !== 'thrownType' || !entity?.isNominal) return false;
    const error = lookup.standard.entity('Error');
    return error !== undefined && lookup.conformances.declaredBy(entity).has(error);
  }

  nameFitOf({ foldedWord, kind }: Candidate): Signals['nameFit'] {
    const { name } = this.context.expectation;
    if (!name || kind === 'keyword' || kind === 'pattern') return 'none';
    if (name === foldedWord) return kind === 'variable' || kind === 'property' ? 'same' : 'part';
    if (name.length < MIN_NAME_PART || foldedWord.length < MIN_NAME_PART) return 'none';
    return foldedWord.endsWith(name) || name.endsWith(foldedWord) ? 'part' : 'none';
  }
}

function roleAt({ kind, site, position }: Context): Role {
  if (kind === 'member' || kind === 'implicitMember' || kind === 'type') return kind;
  if (kind !== 'value' || (site.kind !== 'code' && site.kind !== 'accessor')) return 'other';
  return position === 'statement' ? 'statement' : 'expression';
}

function lastUseOf(near: NearbyUse): Signals['lastUse'] {
  if (near === NOT_NEARBY) return 'none';
  if (near.isAssigned) return 'assigned';
  if (near.isInLine) return 'inLine';
  if (near.isInEarlierLine) return 'inEarlierLine';
  return near.isUnused ? 'declaration' : 'other';
}

/** Cases are matched, and properties set and encoded, in the order of their declarations. Providers keep that order. */
function nextDeclared(candidates: readonly Candidate[], { uses }: Nearby): string | undefined {
  let [closest, next]: [number, string | undefined] = [0, undefined];
  for (let index = 0; index < candidates.length - 1; index++) {
    const { kind, word, isSystem } = candidates[index] as Candidate;
    const use = isSystem || (kind !== 'case' && kind !== 'property') ? undefined : uses.get(word);
    if (!use || use.matchBefore === 0 || use.closenessBefore <= closest) continue;
    const following = candidates[index + 1] as Candidate;
    [closest, next] = [
      use.closenessBefore,
      following.kind === kind && following.word !== word ? following.word : undefined,
    ];
  }
  return next;
}
