import type { ClientCapabilities } from 'vscode-languageserver';
import { CompletionItemKind, InsertTextFormat } from 'vscode-languageserver-types';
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

/** What an item's JSON holds wherever it is offered. */
interface Fragments {
  readonly fields: string;
  readonly filterText: string;
  readonly newText: string;
}

const quote = JSON.stringify;

/** Writes completion lists for one client. The engine shares items between answers, so each is encoded once. */
export class CompletionEncoder {
  private readonly fragments = new WeakMap<RankedItem, Fragments>();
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

  encode({ items, isIncomplete, rangeOf, erasedBy }: Completions, isIndexing: boolean): RawJson {
    this.latest = items;
    const firstData = ++this.listNumber * DATA_STRIDE;
    const usualRange = quote(rangeOf(0));
    const usualEdit = `,"textEdit":{"range":${usualRange},"newText":`;
    let text = `{"isIncomplete":${isIncomplete || isIndexing},`;
    if (this.hasDefaultRange) text += `"itemDefaults":{"editRange":${usualRange}},`;
    text += '"items":[';
    items.forEach((item, index) => {
      const { fields, filterText, newText } = this.fragmentsOf(item);
      text += `${index ? ',' : ''}${fields},"sortText":"${DATA_STRIDE + index}"`;
      if (item.entity && !item.system) text += `,"data":${firstData + index}`;
      if (item.erase) {
        // A client filters by all the text from the start of the range.
        text += `,"filterText":${quote(erasedBy(item) + item.name)}`;
        text += `,"textEdit":{"range":${quote(rangeOf(item.erase))},"newText":${newText}}}`;
      } else
        text += this.hasDefaultRange
          ? `${filterText},"textEditText":${newText}}`
          : `${filterText}${usualEdit}${newText}}}`;
    });
    return new RawJson(`${text}]}`);
  }

  /** The item that `data` stands for, if it is from the latest list. */
  itemFor(data: unknown): RankedItem | undefined {
    return typeof data === 'number' ? this.latest[data - this.listNumber * DATA_STRIDE] : undefined;
  }

  private fragmentsOf(item: RankedItem): Fragments {
    let fragments = this.fragments.get(item);
    if (fragments) return fragments;
    const isSnippet = this.hasSnippets && item.insert !== item.plainInsert;
    let fields = `{"label":${quote(item.label)},"kind":${KINDS[item.kind]}`;
    if (item.type) fields += `,"detail":${quote(item.type)}`;
    if (item.deprecated) fields += this.hasTags ? ',"tags":[1]' : ',"deprecated":true';
    if (isSnippet) fields += `,"insertTextFormat":${InsertTextFormat.Snippet}`;
    const filterText = `,"filterText":${quote(item.name)}`;
    fragments = { fields, filterText, newText: quote(isSnippet ? item.insert : item.plainInsert) };
    this.fragments.set(item, fragments);
    return fragments;
  }
}
