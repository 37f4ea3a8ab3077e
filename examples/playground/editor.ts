import { autocompletion, closeBrackets, closeBracketsKeymap } from '@codemirror/autocomplete';
import { defaultKeymap, history, historyKeymap, indentWithTab } from '@codemirror/commands';
import { bracketMatching, indentOnInput, indentUnit, StreamLanguage, syntaxHighlighting } from '@codemirror/language';
import { swift } from '@codemirror/legacy-modes/mode/swift';
import type { Extension } from '@codemirror/state';
import { drawSelection, highlightActiveLine, keymap, lineNumbers } from '@codemirror/view';
import { classHighlighter } from '@lezer/highlight';
import { swiftCompletion } from 'swift-complete/codemirror';
import type { WorkerWorkspace } from 'swift-complete/worker';
import { hover, signatureHelp } from './tooltips.js';

export function editorExtensions(workspace: WorkerWorkspace, path: string): Extension {
  return [
    swiftCompletion(workspace, path),
    autocompletion({
      activateOnTypingDelay: 0,
      // Beside a wide list there is no room, and CodeMirror would then put the documentation over the items.
      positionInfo: (_view, list, _option, info, space) => ({
        style: `${list.bottom + info.bottom - info.top < space.bottom ? 'top' : 'bottom'}: calc(100% + 4px)`,
      }),
    }),
    signatureHelp(workspace, path),
    hover(workspace, path),

    StreamLanguage.define(swift),
    syntaxHighlighting(classHighlighter),
    indentUnit.of('    '),
    indentOnInput(),
    lineNumbers(),
    history(),
    drawSelection(),
    highlightActiveLine(),
    bracketMatching(),
    closeBrackets(),
    keymap.of([...closeBracketsKeymap, ...defaultKeymap, ...historyKeymap, indentWithTab]),
  ];
}
