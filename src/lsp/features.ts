import { basename } from 'node:path';
import type * as lsp from 'vscode-languageserver';
import { InlayHintKind, SymbolKind } from 'vscode-languageserver-types';
import * as ide from '../ide/index.js';
import { missingImportMessages } from '../node/file-description.js';
import { CompletionLists } from './completion-list.js';
import type { RequestContext } from './connection.js';
import type { FileStatus } from './file-status.js';
import { saveInterface } from './interface-files.js';
import { markup } from './markup.js';
import { INCREMENTAL_SYNC } from './protocol.js';
import { type DocumentParameters, expectText, type Session } from './session.js';

export const CAPABILITIES: lsp.ServerCapabilities = {
  positionEncoding: 'utf-16',
  textDocumentSync: { openClose: true, change: INCREMENTAL_SYNC, save: true },
  completionProvider: { triggerCharacters: [...ide.TRIGGER_CHARACTERS], resolveProvider: true },
  signatureHelpProvider: { triggerCharacters: [...ide.SIGNATURE_TRIGGER_CHARACTERS] },
  hoverProvider: true,
  definitionProvider: true,
  documentSymbolProvider: true,
  workspaceSymbolProvider: true,
  inlayHintProvider: true,
  workspace: { workspaceFolders: { supported: true, changeNotifications: true } },
};

const SYMBOL_KINDS: Readonly<Record<ide.SymbolKind, SymbolKind>> = {
  struct: SymbolKind.Struct,
  class: SymbolKind.Class,
  actor: SymbolKind.Class,
  enum: SymbolKind.Enum,
  protocol: SymbolKind.Interface,
  extension: SymbolKind.Namespace,
  typealias: SymbolKind.TypeParameter,
  associatedtype: SymbolKind.TypeParameter,
  function: SymbolKind.Function,
  macro: SymbolKind.Function,
  method: SymbolKind.Method,
  subscript: SymbolKind.Method,
  initializer: SymbolKind.Constructor,
  variable: SymbolKind.Variable,
  property: SymbolKind.Property,
  case: SymbolKind.EnumMember,
  operator: SymbolKind.Operator,
  precedenceGroup: SymbolKind.Operator,
};

/** The answers to requests about documents, in the forms that one client understands. */
export class Features {
  private readonly lists: CompletionLists;
  private readonly understood: lsp.TextDocumentClientCapabilities;

  constructor(
    private readonly session: Session,
    capabilities: lsp.ClientCapabilities,
  ) {
    this.lists = new CompletionLists(capabilities);
    this.understood = capabilities.textDocument ?? {};
  }

  completion(parameters: lsp.CompletionParams, { isCancelled }: RequestContext): lsp.CompletionList | undefined {
    const view = this.session.viewAt(parameters);
    const textBefore = view?.document.slice(Math.max(0, view.offset - 2), view.offset) ?? '';
    if (parameters.context?.triggerCharacter && !ide.opensList(textBefore)) return { isIncomplete: false, items: [] };
    return view && this.lists.list(ide.completionsAt(view, { isCancelled }), this.session.project.isIndexing);
  }

  resolve(item: lsp.CompletionItem): lsp.CompletionItem {
    const text = ide.documentationOf(this.lists.itemFor(item.data)?.entity);
    const formats = this.understood.completion?.completionItem?.documentationFormat;
    return text ? { ...item, documentation: markup(formats, undefined, text) } : item;
  }

  signatureHelp(parameters: lsp.SignatureHelpParams, context: RequestContext): lsp.SignatureHelp | undefined {
    const { documentationFormat, parameterInformation } = this.understood.signatureHelp?.signatureInformation ?? {};
    const signatures = (this.askAt(parameters, context, ide.signaturesAt) ?? []).map(
      ({ label, parameters: spans, activeParameter, documentation }): lsp.SignatureInformation => ({
        label,
        parameters: spans.map(([start, end]) => ({
          label: parameterInformation?.labelOffsetSupport ? [start, end] : label.slice(start, end),
        })),
        activeParameter,
        documentation: documentation && markup(documentationFormat, undefined, documentation),
      }),
    );
    return signatures[0] && { signatures, activeSignature: 0, activeParameter: signatures[0].activeParameter };
  }

  hover(parameters: lsp.HoverParams, context: RequestContext): lsp.Hover | undefined {
    const hover = this.askAt(parameters, context, ide.hoverAt);
    const formats = this.understood.hover?.contentFormat;
    return hover && { contents: markup(formats, hover.declaration, hover.documentation), range: hover.range };
  }

  definition(parameters: lsp.DefinitionParams, context: RequestContext): lsp.Location | undefined {
    const location = this.askAt(parameters, context, (place) => ide.definitionAt(place, { interfaces: true }));
    if (!location) return undefined;
    const { path, range, text } = location;
    return { uri: this.session.uriOf(text === undefined ? path : saveInterface(path, text)), range };
  }

  symbols(parameters: lsp.DocumentSymbolParams): lsp.DocumentSymbol[] | lsp.SymbolInformation[] | undefined {
    const view = this.session.view(parameters);
    if (!view) return undefined;
    const symbols = ide.symbolsOf(view.document);
    if (this.understood.documentSymbol?.hierarchicalDocumentSymbolSupport) return symbols.map(nested);
    return flattened(symbols, parameters.textDocument.uri);
  }

  workspaceSymbols({ query }: lsp.WorkspaceSymbolParams, { isCancelled }: RequestContext): lsp.SymbolInformation[] {
    const { project } = this.session;
    project.refresh();
    return ide.workspaceSymbols(project.sources, expectText(query, 'query'), { isCancelled }).map((symbol) => ({
      name: symbol.name,
      kind: SYMBOL_KINDS[symbol.kind],
      containerName: symbol.container || undefined,
      location: { uri: this.session.uriOf(symbol.path), range: symbol.range },
    }));
  }

  inlayHints(parameters: lsp.InlayHintParams, context: RequestContext): lsp.InlayHint[] | undefined {
    const view = this.session.view(parameters);
    const hints = ask(view, context, (file) => ide.inlayHintsIn(file, ide.spanOf(file.document, parameters.range)));
    return hints?.map((hint) => ({ ...hint, kind: InlayHintKind.Type }));
  }

  fileStatus(parameters: DocumentParameters): FileStatus | undefined {
    const view = this.session.view(parameters);
    const description = view && this.session.project.describeFile(view.unit.path);
    if (!description) return undefined;
    const { module, platform, sdk } = description;
    return { module, platform, sdk: sdk && basename(sdk), problems: missingImportMessages(description) };
  }

  /** For the features that keep their answers until the body is edited. */
  private askAt<Answer>(
    parameters: lsp.TextDocumentPositionParams,
    context: RequestContext,
    feature: (view: ide.PlaceView) => Answer,
  ): Answer | undefined {
    this.session.warmUp.stopEditing();
    return ask(this.session.viewAt(parameters), context, feature);
  }
}

/** Nothing for an unknown document, or once the client has cancelled. */
function ask<View extends ide.FileView, Answer>(
  view: View | undefined,
  { isCancelled }: RequestContext,
  feature: (view: View) => Answer,
): Answer | undefined {
  return view?.lookup.tracker.cancellable(isCancelled, () => feature(view));
}

function nested({ name, kind, range, nameRange, children }: ide.DocumentSymbol): lsp.DocumentSymbol {
  return { name, kind: SYMBOL_KINDS[kind], range, selectionRange: nameRange, children: children.map(nested) };
}

function flattened(
  symbols: readonly ide.DocumentSymbol[],
  uri: string,
  containerName?: string,
): lsp.SymbolInformation[] {
  return symbols.flatMap(({ name, kind, range, children }) => [
    { name, kind: SYMBOL_KINDS[kind], location: { uri, range }, containerName },
    ...flattened(children, uri, name),
  ]);
}
