import { autocompletion, completeFromList } from '@codemirror/autocomplete';
import { EditorView } from '@codemirror/view';
import { createWorkspace, WorkspaceError } from 'swift-complete';
import { swiftCompletion, swiftCompletionSource } from 'swift-complete/codemirror';
import { createWorkerWorkspace } from 'swift-complete/worker';

// The tests drive these from outside.
globalThis.app = {
  create: { page: createWorkspace, worker: createWorkerWorkspace },
  WorkspaceError,
  EditorView,
  autocompletion,
  completeFromList,
  swiftCompletion,
  swiftCompletionSource,
};
