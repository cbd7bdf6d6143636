import { availableParallelism } from 'node:os';
import { resolve } from 'node:path';
import { defineConfig } from 'vitest/config';

// No test is timed. The limits only keep a hang from lasting for ever.
const project = (name, include, exclude = [], env = {}) => ({
  test: {
    name,
    include,
    exclude,
    env,
    isolate: false,
    testTimeout: 180_000,
    hookTimeout: 180_000,
    setupFiles: ['test/support/setup.ts'],
  },
});

export default defineConfig({
  test: {
    maxWorkers: availableParallelism(),
    projects: [
      project('main', ['test/**/*.test.ts'], ['test/slow/**', 'test/browser/**']),
      project(
        'no-kernel',
        ['test/cli/{solve,judging}.test.ts', 'test/slow/{pipes,fullSize}.test.ts'],
        [],
        {
          NODE_OPTIONS: `--require ${JSON.stringify(resolve('bench/noKernel.cjs'))}`,
        },
      ),
      project('slow', ['test/slow/*.test.ts']),
      project('browser', ['test/browser/*.test.ts', 'test/handouts.test.ts'], [], {
        WITH_BROWSER: '1',
      }),
    ],
  },
});
