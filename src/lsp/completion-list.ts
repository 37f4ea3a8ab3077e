import type { ClientCapabilities } from 'vscode-languageserver';
import { CompletionItemKind, CompletionItemTag, InsertTextFormat } from 'vscode-languageserver-types';
import type { Completions, ItemKind, RankedItem } from '../ide/index.js';
import { RawJson } from './protocol.js';

const KINDS: Readonly<Record<ItemKind, CompletionItemKind>> = {
  keyword: CompletionItemKind.Keyword,
  literal: CompletionItemKind.Value,
  operator: CompletionItemKind.Operator,
  module: CompletionItemKind.Module,
  pattern: CompletionItemKind.Snippet,
  struct: CompletionItemKind.Struct,
  class: CompletionItemKind.Class,
  actor: CompletionItemKind.Class,
  enum: CompletionItemKind.Enum,
  protocol: CompletionItemKind.Interface,
  typealias: CompletionItemKind.TypeParameter,
  associatedtype: CompletionItemKind.TypeParameter,
  genericParameter: CompletionItemKind.TypeParameter,
  function: CompletionItemKind.Function,
  method: CompletionItemKind.Method,
  initializer: CompletionItemKind.Constructor,
  subscript: CompletionItemKind.Method,
  variable: CompletionItemKind.Variable,
  property: CompletionItemKind.Property,
  case: CompletionItemKind.EnumMember,
  macro: CompletionItemKind.Function,
  precedenceGroup: CompletionItemKind.Operator,
};

/** An item's `data` is its list's number times this, plus its place in the list. */
const DATA_STRIDE = 1000;

const quote = JSON.stringify;

/** Most texts need no escapes, and finding that out takes a fraction of a call to `JSON.stringify`. */
const quoted = (text: string): string => (/[^ !#-[\]-~]/.test(text) ? quote(text) : `"${text}"`);

/** Writes completion lists for one client. The engine shares items between its answers, so each is encoded once. */
export class CompletionEncoder {
  private readonly hasSnippets: boolean;
  private readonly hasTags: boolean;
  private readonly hasDefaultRange: boolean;
  private latest: readonly RankedItem[] = [];
  private listNumber = 0;

  constructor({ textDocument }: ClientCapabilities) {
    const { completionItem, completionList } = textDocument?.completion ?? {};
    this.hasSnippets = completionItem?.snippetSupport === true;
    this.hasTags = completionItem?.tagSupport !== undefined;
    this.hasDefaultRange = completionList?.itemDefaults?.includes('editRange') === true;
  }

  encode({ items, isIncomplete, rangeOf, erasedBy, editAfterBase }: Completions, isIndexing: boolean): RawJson {
    this.latest = items;
    const firstData = ++this.listNumber * DATA_STRIDE;
    const usualRange = quote(rangeOf(0));
    const usualEnd = this.hasDefaultRange ? ',"sortText":"' : `,"range":${usualRange}},"sortText":"`;
    let text = `{"isIncomplete":${isIncomplete || isIndexing},`;
    if (this.hasDefaultRange) text += `"itemDefaults":{"editRange":${usualRange}},`;
    text += '"items":[';
    for (let index = 0; index < items.length; index++) {
      const item = items[index] as RankedItem;
      if (index > 0) text += ',';
      // A client filters by all the text from the start of the range.
      if (item.erase)
        text += `${this.openingOf(item, erasedBy(item))},"range":${quote(rangeOf(item.erase))}},"sortText":"`;
      else text += (item.encoded ??= this.openingOf(item, '')) + usualEnd;
      text += DATA_STRIDE + index;
      text += item.entity && !item.system ? `","data":${firstData + index}` : '"';
      const edit = item.afterBase && editAfterBase(item.afterBase);
      text += edit ? `,"additionalTextEdits":[${quote({ range: edit.range, newText: edit.text })}]}` : '}';
    }
    return new RawJson(`${text}]}`);
  }

  /** The item that `data` stands for, if it is from the latest list. */
  itemFor(data: unknown): RankedItem | undefined {
    return typeof data === 'number' ? this.latest[data - this.listNumber * DATA_STRIDE] : undefined;
  }

  /** An item's JSON up to its new text. What follows that depends on the list. */
  private openingOf(item: RankedItem, erased: string): string {
    const isSnippet = this.hasSnippets && item.insert !== item.plainInsert;
    const newText = isSnippet ? item.insert : item.plainInsert;
    let json = `{"label":${quoted(item.label)},"kind":${KINDS[item.kind]},`;
    if (item.type) json += `"detail":${quoted(item.type)},`;
    if (item.deprecated) json += this.hasTags ? `"tags":[${CompletionItemTag.Deprecated}],` : '"deprecated":true,';
    if (isSnippet) json += `"insertTextFormat":${InsertTextFormat.Snippet},`;
    json += `"filterText":${quoted(erased + item.name)},`;
    const hasRange = item.erase > 0 || !this.hasDefaultRange;
    // A sum of strings stays a tree, which each later answer would walk again.
    return [json, hasRange ? '"textEdit":{"newText":' : '"textEditText":', quoted(newText)].join('');
  }
}
