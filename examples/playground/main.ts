import { EditorState } from '@codemirror/state';
import { EditorView } from '@codemirror/view';
import { createWorkerWorkspace } from 'swift-complete/worker';
import { byId } from './dom.js';
import { editorExtensions } from './editor.js';
import { largeFile } from './large-file.js';
import { resetLatency, timed } from './latency.js';
import sample from './Sample.swift?raw';

const LARGE_FILE_LINES = 50_000;
/** In pixels, below the cursor. */
const ROOM_FOR_LIST = 290;

/** In each text, the cursor starts on the line that holds only spaces. */
const FILES = [
  { button: byId('sample'), path: 'Sample.swift', text: () => sample },
  { button: byId('large'), path: 'Large.swift', text: () => largeFile(LARGE_FILE_LINES) },
] as const;

type File = (typeof FILES)[number];

function showProblem(problem: unknown): void {
  byId('problem').textContent = problem instanceof Error ? problem.message : String(problem);
}

async function start(): Promise<void> {
  const workspace = timed(await createWorkerWorkspace({ onProblem: showProblem }));
  const view = new EditorView({ parent: byId('editor') });
  const setAside = new Map<File, EditorState>();
  let current: File | undefined;

  function newState({ path, text }: File): EditorState {
    const doc = text();
    const blank = /^ +$/m.exec(doc);
    return EditorState.create({
      doc,
      selection: { anchor: blank ? blank.index + blank[0].length : 0 },
      extensions: [
        editorExtensions(workspace, path),
        EditorView.exceptionSink.of(showProblem),
        EditorView.updateListener.of(showStatus),
      ],
    });
  }

  function showStatus(): void {
    byId('status').textContent = `${current?.path} · ${view.state.doc.lines.toLocaleString('en')} lines`;
  }

  function show(file: File): void {
    if (current) setAside.set(current, view.state);
    current = file;
    for (const { button } of FILES) button.ariaPressed = String(button === file.button);
    resetLatency();
    view.setState(setAside.get(file) ?? newState(file));
    view.dispatch({ effects: EditorView.scrollIntoView(view.state.selection.main, { yMargin: ROOM_FOR_LIST }) });
    view.focus();
  }

  for (const file of FILES) {
    file.button.addEventListener('click', () => show(file));
    file.button.removeAttribute('disabled');
  }
  show(FILES[0]);
}

byId('theme').addEventListener('click', () => {
  const { dataset } = document.documentElement;
  const isDark = dataset.theme ? dataset.theme === 'dark' : matchMedia('(prefers-color-scheme: dark)').matches;
  dataset.theme = isDark ? 'light' : 'dark';
});
addEventListener('unhandledrejection', ({ reason }) => showProblem(reason));

start().catch((error: unknown) => {
  byId('status').textContent = 'Not started';
  showProblem(error);
});
