import type { SourceDocument } from '../lower/index.js';

/** How often the current texts of the workspace write each word. */
export class WordCounts {
  private readonly members = new Map<string, number>();
  private readonly names = new Map<string, number>();

  readonly count = (word: string, isMember: boolean): number => (isMember ? this.members : this.names).get(word) ?? 0;

  /** Counts the document's words, and follows its edits. */
  add(document: SourceDocument): void {
    document.forEachUse(this.change);
    document.onUsageChange = this.change;
  }

  remove(document: SourceDocument): void {
    document.forEachUse((word, isMember, count) => this.change(word, isMember, -count));
    document.onUsageChange = undefined;
  }

  private readonly change = (word: string, isMember: boolean, change: number): void => {
    const counts = isMember ? this.members : this.names;
    const count = (counts.get(word) ?? 0) + change;
    if (count > 0) counts.set(word, count);
    else counts.delete(word);
  };
}
