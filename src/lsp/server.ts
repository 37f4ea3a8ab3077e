import type { Readable, Writable } from 'node:stream';
import { fileURLToPath } from 'node:url';
import { createConnection, type CompletionList } from 'vscode-languageserver';
import { createProtocolConnection } from 'vscode-languageserver/node';
import { completionsAt } from '../ide/index.js';
import { Project } from '../node/project.js';
import type { SwiftParser } from '../syntax/parser.js';
import { CompletionEncoder } from './completion-list.js';
import { Reader, Writer } from './transport.js';

export function serve(input: Readable, output: Writable, parser: SwiftParser): Promise<number> {
  return new Promise((exit) => {
    const writer = new Writer(output);
    const connection = createConnection(
      (logger) => createProtocolConnection(new Reader(input, writer), writer, logger),
      { shutdownReceived: false, initialize: () => undefined, exit },
    );
    const project = new Project(parser, {}, console.error);
    let encoder = new CompletionEncoder({});
    connection.onInitialize(({ capabilities, rootUri }) => {
      encoder = new CompletionEncoder(capabilities);
      if (rootUri) project.setFolders([fileURLToPath(rootUri)]);
      return { capabilities: { textDocumentSync: 2, completionProvider: { triggerCharacters: ['.', '('] } } };
    });
    const { sources } = project;
    connection.onDidOpenTextDocument(({ textDocument }) =>
      sources.open(fileURLToPath(textDocument.uri), textDocument.text),
    );
    connection.onDidCloseTextDocument(({ textDocument }) => sources.close(fileURLToPath(textDocument.uri)));
    connection.onDidChangeTextDocument(({ textDocument, contentChanges }) =>
      sources.edit(fileURLToPath(textDocument.uri), contentChanges),
    );
    connection.onCompletion(({ textDocument, position }) => {
      try {
        return encoder.encode(
          completionsAt(sources.view(fileURLToPath(textDocument.uri)), position),
          false,
        ) as unknown as CompletionList;
      } catch (error) {
        console.error(error);
        throw error;
      }
    });
    input.on('end', () => exit(1));
    connection.listen();
  });
}
