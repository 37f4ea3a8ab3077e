import type { Cursor } from '../../ast/index.js';
import type { CompletionItem } from '../api.js';
import { trackedCache } from '../cache.js';
import type { Candidate, Place } from '../candidate.js';
import type { Context } from '../context.js';
import { plainText, snippetText } from './snippet.js';

const lastingItems = trackedCache<CompletionItem | undefined>(undefined);

/** Turns the chosen candidates into items for one cursor. */
export class Renderer {
  private readonly place: Place;
  /** Tell apart the items of one lasting candidate: without the mark of a fitting type, and with it. */
  private readonly keys: readonly [string, string];

  constructor(
    private readonly context: Context,
    private readonly cursor: Cursor,
    private readonly indentation: string,
  ) {
    const { allowsTrailingClosure, position } = context;
    this.place = { ahead: aheadOf(cursor.after), allowsTrailingClosure, isPattern: position === 'pattern' };
    const key = Object.values(this.place).join();
    this.keys = [key, `${key},convertible`];
  }

  render(candidate: Candidate, convertible: boolean): CompletionItem {
    const build = (): CompletionItem => this.build(candidate, convertible);
    if (!candidate.isLasting) return build();
    return lastingItems(this.context.lookup, candidate, this.keys[convertible ? 1 : 0], build) ?? build();
  }

  /** A lasting candidate inserts one line, so its item does not depend on the indentation. */
  private build(candidate: Candidate, convertible: boolean): CompletionItem {
    const { name, kind, context, lead, entity } = candidate;
    const { label = name, type = '', snippet = [name] } = candidate.describe?.(this.place) ?? {};
    const whole = lead.text ? [lead.text, ...snippet] : snippet;
    let [insert, plainInsert] = [snippetText(whole), plainText(whole)];
    if (insert.includes('\n')) {
      const margin = /^[ \t]*/.exec(this.cursor.before)?.[0] ?? '';
      insert = insert.replaceAll('\t', this.indentation);
      plainInsert = plainInsert.replaceAll('\t', this.indentation).replaceAll('\n', `\n${margin}`);
    }
    return {
      name,
      label,
      type,
      kind,
      context,
      convertible,
      system: candidate.isSystem,
      deprecated: candidate.isDeprecated,
      insert,
      plainInsert,
      erase: lead.erase,
      entity,
    };
  }
}

function aheadOf(after: string): Place['ahead'] {
  if (after.startsWith('(')) return 'parenthesis';
  if (after.startsWith(':')) return 'colon';
  return /^\s*\{/.test(after) ? 'brace' : 'other';
}
