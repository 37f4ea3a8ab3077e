import { spawn } from 'node:child_process';
import { expect, test } from 'vitest';
import { eventually, frame, startServer, TestClient } from '../support/lsp-client.js';

const POINT = 'struct Point { var across: Int }\nfunc f(p: Point) {\n  p.|\n}';

test('requests are refused before initialize and after shutdown', async () => {
  const client = new TestClient();
  expect((await client.call('textDocument/hover', {})).error.code).toBe(-32002);
  const { capabilities } = await client.initialize({
    capabilities: { general: { positionEncodings: ['utf-8', 'utf-16'] } },
  });
  expect(capabilities.positionEncoding).toBe('utf-16');
  expect((await client.call('initialize', {})).error.code).toBe(-32600);
  expect((await client.call('no/such', {})).error.code).toBe(-32601);
  expect(await client.call('shutdown')).toMatchObject({ result: null });
  expect((await client.call('textDocument/hover', {})).error.code).toBe(-32600);
  client.notify('exit');
  expect(await client.exitCode).toBe(0);
});

test('exit without shutdown has code 1', async () => {
  const client = await startServer();
  client.notify('exit');
  expect(await client.exitCode).toBe(1);
});

test('the server answers what it was sent, and then ends with its input', async () => {
  const client = await startServer();
  const names = client.names(client.open('a.swift', POINT));
  void client.call('shutdown');
  client.server.stdin.end();
  expect([await names, await client.exitCode]).toEqual([['across', 'self'], 0]);
});

test('the server ends with the process of its client', async () => {
  const editor = spawn(process.execPath, ['-e', 'process.stdin.resume()']);
  const client = await startServer({}, { processId: editor.pid });
  editor.stdin.end();
  expect(await client.exitCode).toBe(1);
});

test('malformed messages get errors, and the next message is served', async () => {
  const client = await startServer();
  const bodies = ['{"id":', 'null', '[]', '{"jsonrpc":"2.0","id":"x"}', '{"jsonrpc":"2.0","method":"$/cancelRequest"}'];
  client.server.stdin.write(`${bodies.map(frame).join('')}Content-Type: text\r\n\r\n{}`);
  expect(await client.names(client.open('a.swift', POINT))).toContain('across');
  const errors = client.received.filter(({ error }) => error).map(({ id, error }) => `${id} ${error.code}`);
  expect(errors).toEqual(['null -32700', 'null -32600', 'null -32600', 'x -32600', 'null -32700']);
});

test('a message may arrive a byte at a time', async () => {
  const client = await startServer();
  for (const byte of Buffer.from(frame('{"jsonrpc":"2.0","id":"é😀","method":"shutdown"}'))) {
    await new Promise((written) => client.server.stdin.write(Uint8Array.of(byte), written));
  }
  await eventually(() => expect(client.received).toContainEqual({ jsonrpc: '2.0', id: 'é😀', result: null }));
});

test('parameters of the wrong shape are named, and change nothing', async () => {
  const client = await startServer();
  const place = client.open('a.swift', POINT);
  const { textDocument } = place;
  for (const parameters of [
    undefined,
    [],
    { textDocument },
    { textDocument, position: null },
    { textDocument, position: { line: -1 } },
  ]) {
    expect((await client.call('textDocument/completion', parameters)).error.code).toBe(-32602);
  }
  for (const contentChanges of [undefined, [null], [{}], [{ range: {}, text: '' }]]) {
    client.notify('textDocument/didChange', { textDocument, contentChanges });
  }
  client.notify('textDocument/didOpen', { textDocument });
  expect(await client.names(place)).toEqual(['across', 'self']);
  expect(client.messages().filter((message) => message.includes('is ignored'))).toHaveLength(5);
});

test('a request that is cancelled before its turn is not computed', async () => {
  const client = await startServer();
  const place = client.open('a.swift', POINT);
  const response = await client.call('textDocument/completion', place, (id) => [
    { method: '$/cancelRequest', params: { id } },
  ]);
  expect(response.error.code).toBe(-32800);
  expect(await client.names(place)).toContain('across');
});

test('unknown and closed documents have no answers', async () => {
  const client = await startServer();
  const place = client.open('untitled:One', POINT);
  expect(await client.names(place)).toContain('across');
  client.notify('textDocument/didClose', place);
  client.notify('textDocument/didChange', { ...place, contentChanges: [{ text: '' }] });
  for (const feature of ['completion', 'hover', 'definition', 'signatureHelp', 'documentSymbol']) {
    expect(await client.ask(feature, place)).toBeNull();
  }
});

test.each(['\n', '\r\n', '\r'])('a position past the end of a line that ends in %j means its end', async (lineEnd) => {
  const client = await startServer();
  const { textDocument } = client.open('a.swift', POINT.replace('  p.', '/* 😀é */ p').replaceAll('\n', lineEnd));
  const position = { line: 2, character: 99 };
  client.notify('textDocument/didChange', {
    textDocument,
    contentChanges: [{ range: { start: position, end: position }, text: '.acr' }],
  });
  const { items } = await client.ask('completion', { textDocument, position });
  expect(items[0].textEdit).toEqual({
    range: { start: { line: 2, character: 12 }, end: { line: 2, character: 15 } },
    newText: 'across',
  });
});
