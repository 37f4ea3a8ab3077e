import { rmSync } from 'node:fs';
import { join } from 'node:path';
import type { Page } from 'playwright-core';
import { createServer } from 'vite';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { listedLabels, serveBuilt, typeAndAccept, useChromium } from './chromium.js';
import { installedApp } from './installed-app.js';

const newPage = useChromium();
let root: string;
let site: Awaited<ReturnType<typeof serveBuilt>>;

beforeAll(async () => {
  root = installedApp();
  site = await serveBuilt(root, join(root, 'dist'));
});
afterAll(async () => {
  await site?.close();
  rmSync(root, { recursive: true, force: true });
});

async function openApp(url = site.url) {
  const page = await newPage();
  await page.goto(url);
  await page.waitForFunction(() => globalThis.app);
  return page;
}

function start(page: Page, place: string) {
  return page.evaluate(async (place) => {
    globalThis.problems = [];
    globalThis.workspace = await app.create[place]({ onProblem: (message) => problems.push(message) });
  }, place);
}

function namesAtEnd(page: Page, text: string) {
  return page.evaluate(async (text) => {
    workspace.open('a.swift', text);
    return (await workspace.complete('a.swift', text.length)).items.map(({ name }) => name);
  }, text);
}

const loadImports = (page: Page) => page.evaluate(() => workspace.loadImports('a.swift'));
const DATE = 'import Foundation\nDate().timeInt';

test('Vite builds the installed package with no warning but of size or time', () => {
  expect(site.warnings.filter((text) => !/chunks are larger|PLUGIN_TIMINGS/.test(text))).toEqual([]);
});

test("Vite's development server runs it, on the page and in a worker", async () => {
  const server = await createServer({
    root,
    configFile: false,
    logLevel: 'error',
    server: { host: '127.0.0.1', port: 0 },
  });
  onTestFinished(() => server.close());
  const page = await openApp((await server.listen()).resolvedUrls!.local[0]);
  for (const place of ['page', 'worker']) {
    await start(page, place);
    expect(await namesAtEnd(page, '"a".upperc')).toContain('uppercased()');
  }
});

test('on the page, a list is incomplete until its imports have arrived', async () => {
  const page = await openApp();
  await start(page, 'page');
  const lists = await page.evaluate(async (text) => {
    workspace.open('a.swift', text);
    const early = workspace.complete('a.swift', text.length);
    const missing = workspace.missingImports('a.swift');
    await workspace.loadImports('a.swift');
    return { early, missing, late: workspace.complete('a.swift', text.length) };
  }, `import Nowhere\n${DATE}`);
  expect(lists).toMatchObject({ early: { isIncomplete: true }, missing: ['Nowhere'], late: { isIncomplete: false } });
});

test('a worker waits for imports by itself, and keeps calls in order meanwhile', async () => {
  const page = await openApp();
  await start(page, 'worker');
  const names = await page.evaluate(async (text) => {
    workspace.open('a.swift', text);
    const answer = workspace.complete('a.swift', text.length);
    workspace.edit('a.swift', [{ text: '' }]);
    return (await answer).items.map(({ name }) => name);
  }, DATE);
  expect(names).toContain('timeIntervalSince1970');
});

test('a worker that is disposed, or whose script is missing, leaves no call waiting', async () => {
  const page = await openApp();
  await start(page, 'worker');
  const disposing = page.evaluate(() => Promise.all([workspace.open('a.swift', ''), workspace.dispose()]));
  await expect(disposing).rejects.toThrow('The workspace is disposed');
  await expect(page.evaluate(() => workspace.symbols('a.swift'))).rejects.toThrow('The workspace is disposed');
  await page.context().route(/worker-thread/, (route) => route.fulfill({ status: 404 }));
  await expect(start(page, 'worker')).rejects.toThrow('its script cannot be loaded');
});

describe.each(['page', 'worker'])('a workspace in the %s', (place) => {
  test('fetches Foundation only once a file imports it', async () => {
    const page = await openApp();
    const fetched: string[] = [];
    page.context().on('request', (request) => fetched.push(request.url()));
    await start(page, place);
    expect(await namesAtEnd(page, '[1].map { "\\($0)" }.joi')).toContain('joined(separator:)');
    expect(await namesAtEnd(page, 'import Foun')).toContain('Foundation');
    expect(fetched.join()).toMatch(/Swift-/);
    expect(fetched.join()).not.toMatch(/Foundation/);
    await namesAtEnd(page, DATE);
    await loadImports(page);
    expect(await namesAtEnd(page, DATE)).toContain('timeIntervalSince1970');
    expect(fetched.join()).not.toMatch(/FoundationNetworking/);
  });

  test.each([
    [/tree-sitter-swift/, { status: 404 }, /Cannot load the Swift grammar from http\S+wasm: the server answered 404/],
    [/web-tree-sitter/, { body: 'junk' }, /Cannot load tree-sitter's runtime from .* is not WebAssembly/],
    [/Swift-.*swiftindex/, { contentType: 'text/html', body: '<p>' }, /the index of Swift .* sent a web page/],
  ])('says why %s cannot be loaded, and starts once it can', async (address, response, message) => {
    const page = await openApp();
    await page.context().route(address, (route) => route.fulfill(response));
    await expect(start(page, place)).rejects.toThrow(message);
    await page.context().unroute(address);
    await start(page, place);
    expect(await namesAtEnd(page, 'true.togg')).toEqual(['toggle()']);
  });

  test('goes on without an import that fails to download, reports it once, and can try again', async () => {
    const page = await openApp();
    await page.context().route(/FoundationEssentials/, (route) => route.fulfill({ status: 503 }));
    await start(page, place);
    await namesAtEnd(page, DATE);
    const reported = () => page.evaluate(() => problems);
    await expect.poll(reported).toEqual([expect.stringMatching(/index of FoundationEssentials .* answered 503/)]);
    expect(await namesAtEnd(page, 'import Foundation\n"a".upperc')).toContain('uppercased()');
    expect(await page.evaluate(() => workspace.missingImports('a.swift'))).toEqual(['Foundation']);
    await expect(loadImports(page)).rejects.toThrow('503');
    expect(await reported()).toHaveLength(1);
    await page.context().unroute(/FoundationEssentials/);
    await loadImports(page);
    expect(await namesAtEnd(page, DATE)).toContain('timeIntervalSince1970');
  });

  test('refuses an unknown document with a WorkspaceError', async () => {
    const page = await openApp();
    await start(page, place);
    const refusal = await page.evaluate(async () => {
      try {
        return await workspace.complete('absent.swift', 0);
      } catch (error) {
        return [error instanceof app.WorkspaceError, error.code, error.message];
      }
    });
    expect(refusal).toEqual([true, 'unknownDocument', 'absent.swift is not in the workspace']);
  });

  describe('with CodeMirror', () => {
    const BOX = `struct Box {
    /// Holds <img src=x> things.
    var size: Int
    func move(to x: Int, by y: Int) {}
    func visit(_ body: (Int) -> Void) {}
    @available(*, deprecated) var older: Int
}
let box: Box, spare: Box?
`;

    async function openEditor(overrides = false) {
      const page = await openApp();
      await start(page, place);
      await page.evaluate(
        ([doc, overrides]) => {
          globalThis.edits = [];
          const edit = (path, changes) => (edits.push(changes), workspace.edit(path, changes));
          const override = overrides ? [app.swiftCompletionSource, app.completeFromList(['sizzle'])] : null;
          const extensions = [app.swiftCompletion({ ...workspace, edit }, 'a.swift'), app.autocompletion({ override })];
          globalThis.view = new app.EditorView({
            doc,
            selection: { anchor: doc.length },
            extensions,
            parent: document.body,
          });
          view.focus();
        },
        [BOX, overrides] as const,
      );
      return page;
    }

    const typed = async (page: Page) => (await page.evaluate(() => view.state.doc.toString())).slice(BOX.length);

    test('lists the items in their order, with types, and documentation as text', async () => {
      const page = await openEditor();
      await page.keyboard.type('let n: Int = box.');
      const { items } = await page.evaluate(() => workspace.complete('a.swift', view.state.doc.length));
      await expect.poll(() => listedLabels(page)).toEqual(items.map(({ label }) => label));
      expect(await page.locator('.cm-completionDetail').first().textContent()).toBe('Int');
      expect(await page.locator('.cm-completionInfo').textContent()).toBe('Holds <img src=x> things.');
      expect(await page.locator('.cm-completionIcon-deprecated + *').textContent()).toBe('older');
    });

    test('inserts calls with tab stops, and ?. on an optional', async () => {
      const page = await openEditor();
      await typeAndAccept(page, 'spare.mo', 'move(to: Int, by: Int)');
      for (const key of ['1', 'Tab', '2', 'Tab', ';']) await page.keyboard.press(key);
      await typeAndAccept(page, 'spare.si', 'size');
      await page.keyboard.type(';');
      expect(await typed(page)).toBe('spare?.move(to: 1, by: 2);spare?.size;');
    });

    test('sends only what changed, also from several cursors, and closes with the editor', async () => {
      const page = await openEditor();
      const rename = (old: string, insert: string) => ({
        from: BOX.indexOf(old),
        to: BOX.indexOf(old) + old.length,
        insert,
      });
      const changes = [rename('size', 'capacity'), rename('older', 'cap')];
      await page.evaluate((changes) => view.dispatch({ changes }), changes);
      expect(await page.evaluate(() => edits.flat().map(({ text }) => text))).toEqual(['cap', 'capacity']);
      await page.keyboard.type('box.ca');
      await expect.poll(async () => (await listedLabels(page)).sort()).toEqual(['cap', 'capacity']);
      await page.evaluate(() => view.destroy());
      await expect(page.evaluate(() => workspace.symbols('a.swift'))).rejects.toThrow('not in the workspace');
    });

    test('works as one source among others', async () => {
      const page = await openEditor(true);
      await page.keyboard.type('box.siz');
      await expect.poll(() => listedLabels(page)).toEqual(['size', 'sizzle']);
    });
  });
});
