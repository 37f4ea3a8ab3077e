// A language server that starts well, and at a completion does what its argument says: `exit`, `hang` or `babble`.
import { createMessageConnection } from 'vscode-languageserver/node';

const connection = createMessageConnection(process.stdin, process.stdout);
connection.onRequest('initialize', () => ({ capabilities: {} }));
connection.onRequest('textDocument/completion', () => {
  if (process.argv[2] === 'exit') process.exit(3);
  if (process.argv[2] === 'babble') process.stdout.write('Hello\r\n\r\n');
  return new Promise(() => undefined);
});
connection.listen();
