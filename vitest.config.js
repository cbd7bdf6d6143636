import { defineConfig } from 'vitest/config';

// No test is timed. The limits only keep a hang from lasting for ever.
const project = (name, include, exclude = []) => ({
  test: {
    name,
    include,
    exclude,
    testTimeout: 180_000,
    hookTimeout: 180_000,
    setupFiles: ['test/support/setup.ts'],
  },
});

export default defineConfig({
  test: {
    projects: [
      project('main', ['test/**/*.test.ts'], ['test/kit/**', 'test/browser/**']),
      project('kit', ['test/kit/*.test.ts']),
      project('browser', ['test/browser/*.test.ts']),
    ],
  },
});
