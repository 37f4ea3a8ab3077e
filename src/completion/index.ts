import type { Lookup } from '../lookup/index.js';
import type { RankedList, CompletionRequest } from './api.js';
import { once } from './cache.js';
import type { Candidate } from './candidate.js';
import { analyzeContext } from './context.js';
import type { Context } from './context.js';
import { baseExpression } from './providers/base-expression.js';
import { candidatesFor } from './providers/index.js';
import { Judge } from './rank/relevance.js';
import { select } from './rank/select.js';
import { Renderer } from './render/item.js';

export type * from './api.js';
export { itemKind } from './declarations.js';

/** People browse the members of a type, but type on to find one of the thousands of names in scope. */
const MEMBER_LIMIT = 200;
const NAME_LIMIT = 100;
const DEFAULT_INDENTATION = '    ';

/** What stays the same while one word is typed. */
interface Session {
  readonly revision: number;
  readonly context: Context;
  readonly candidates: readonly Candidate[];
}

const lastSessions = new WeakMap<Lookup, Session>();

/** The items that fit at a cursor and match its prefix, ranked. */
export function complete(request: CompletionRequest): RankedList {
  const { cursor, usage, indentation = (): undefined => undefined } = request;
  if (cursor.site.kind === 'nothing') return { items: [], isIncomplete: false };
  const { context, candidates } = sessionFor(request);
  const limit = request.limit ?? (context.kind === 'value' || context.kind === 'type' ? NAME_LIMIT : MEMBER_LIMIT);
  const { chosen, isIncomplete } = select(candidates, cursor.prefix, new Judge(context, usage), limit);
  const renderer = new Renderer(
    context,
    cursor,
    once(() => indentation() ?? DEFAULT_INDENTATION),
  );
  return {
    items: chosen.map(({ candidate, fit }) =>
      renderer.render(candidate, fit === 'convertible' && context.expectation.marks(candidate)),
    ),
    isIncomplete,
    base: baseExpression(context),
  };
}

function sessionFor(request: CompletionRequest): Session {
  const { lookup, cursor, isCancelled } = request;
  const { revision } = lookup.tracker;
  const last = lastSessions.get(lookup);
  const isSamePlace = last?.context.focus === cursor.focus && last.context.site.kind === cursor.site.kind;
  if (isSamePlace && last.revision === revision) return last;
  const context = analyzeContext(request);
  const session = { revision, context, candidates: context.expectation.withReferences(candidatesFor(context)) };
  // A cancelled analysis may be partial.
  if (!isCancelled?.()) lastSessions.set(lookup, session);
  return session;
}
