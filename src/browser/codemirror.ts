import { autocompletion, type CompletionContext, type CompletionResult } from '@codemirror/autocomplete';
import { type ChangeSet, EditorState, type Extension, Facet } from '@codemirror/state';
import { EditorView, logException, ViewPlugin } from '@codemirror/view';
import type { CompletionItem, CompletionList, TextChange } from '../ide/api.js';
import { matchedRanges, optionOf } from './codemirror-options.js';

/** What the editor needs of a workspace, be it on the page or in a worker. */
interface EditorWorkspace {
  open(path: string, text: string): void | Promise<void>;
  edit(path: string, changes: readonly TextChange[]): void | Promise<void>;
  close(path: string): void | Promise<void>;
  complete(path: string, offset: number): CompletionList | Promise<CompletionList>;
  documentation(item: CompletionItem): string | undefined | Promise<string | undefined>;
}

interface Binding {
  readonly workspace: EditorWorkspace;
  readonly path: string;
}

/** Typing opens the list in a name (not a number), after a dot (not a range), a call's parenthesis, `@` or `#`. */
const TRIGGER = /(?:(?<![\p{L}\p{N}_])[\p{L}_$][\p{L}\p{M}\p{N}_]*|(?<!\.)\.|[\p{L}\p{N}_>)\]?!]\(|[@#])$/u;
const TRIGGER_REACH = 100;

const binding = Facet.define<Binding, Binding | undefined>({ combine: (values) => values[0] });

const theme = EditorView.baseTheme({
  '.cm-swiftDocumentation': { whiteSpace: 'pre-wrap' },
  '.cm-completionIcon-deprecated + .cm-completionLabel': { textDecoration: 'line-through' },
});

/** Keeps the editor's text open in `workspace` as `path`, and adds Swift completion to the editor. */
export function swiftCompletion(workspace: EditorWorkspace, path: string): Extension {
  const languageData = [{ autocomplete: swiftCompletionSource }];
  return [
    binding.of({ workspace, path }),
    synchronization({ workspace, path }),
    EditorState.languageData.of(() => languageData),
    autocompletion(),
    theme,
  ];
}

/** The source that `swiftCompletion` adds, to list among others in the `override` of `autocompletion`. */
export async function swiftCompletionSource(context: CompletionContext): Promise<CompletionResult | null> {
  const { state, pos: offset, explicit } = context;
  const bound = state.facet(binding);
  if (!bound) throw new Error('swiftCompletionSource needs swiftCompletion(workspace, path) among the extensions');
  if (!explicit && !TRIGGER.test(state.sliceDoc(Math.max(0, offset - TRIGGER_REACH), offset))) return null;
  const { items, prefix } = await bound.workspace.complete(bound.path, offset);
  if (items.length === 0) return null;
  const from = offset - prefix.length;
  const wordColumn = from - state.doc.lineAt(offset).from;
  const options = items.map((item) => ({
    ...optionOf(item, wordColumn - item.range.start.character),
    info: async () => documentationElement(await bound.workspace.documentation(item)),
  }));
  // Without filtering or `validFor`, CodeMirror keeps this order and asks again for each letter.
  return { from, options, filter: false, getMatch: ({ displayLabel = '' }) => matchedRanges(prefix, displayLabel) };
}

function synchronization({ workspace, path }: Binding): Extension {
  return ViewPlugin.define((view) => {
    const watch = (sent: void | Promise<void>): void =>
      void Promise.resolve(sent).catch((error: unknown) => logException(view.state, error, 'swift-complete'));
    watch(workspace.open(path, view.state.doc.toString()));
    return {
      update({ docChanged, changes }) {
        if (docChanged) watch(workspace.edit(path, textChangesOf(changes)));
      },
      destroy: () => watch(workspace.close(path)),
    };
  });
}

/** CodeMirror's offsets are all in the old text. Taken from the last change to the first, each is still right. */
function textChangesOf(changes: ChangeSet): TextChange[] {
  const textChanges: TextChange[] = [];
  changes.iterChanges((start, end, _newStart, _newEnd, inserted) => {
    textChanges.push({ range: { start, end }, text: inserted.toString() });
  });
  return textChanges.reverse();
}

function documentationElement(text: string | undefined): HTMLElement | null {
  if (!text) return null;
  return Object.assign(document.createElement('div'), { className: 'cm-swiftDocumentation', textContent: text });
}
