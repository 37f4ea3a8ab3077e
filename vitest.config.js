import { defineConfig } from 'vitest/config';

/** These tests run the bundles, which are built for them first. */
const BUILT = ['test/{bench,cli,lsp,package}/**/*.test.ts'];

export default defineConfig({
  test: {
    testTimeout: 60_000,
    hookTimeout: 60_000,
    projects: [
      { extends: true, test: { name: 'source', include: ['test/**/*.test.ts'], exclude: [...BUILT, 'test/e2e/**'] } },
      { extends: true, test: { name: 'built', include: BUILT, globalSetup: 'test/support/build.ts' } },
    ],
  },
});
