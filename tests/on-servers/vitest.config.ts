import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';
import base from '../../vitest.config.ts';

const here = (path: string) => fileURLToPath(new URL(path, import.meta.url));

/** Runs the tests that call createTestSite again, with each site on PostgreSQL and then on MySQL. */
export default defineConfig({
  root: here('../..'),
  test: {
    projects: ['postgres', 'mysql'].map((name) => ({
      root: here('../..'),
      test: {
        ...base.test,
        name,
        env: { MORTISE_TEST_SYSTEM: name },
        include: ['packages/runtime/tests/*.test.ts', 'tests/cms/**/*.test.ts', 'modules/*/tests/**/*.test.ts'],
        // These go through every database by themselves.
        exclude: ['**/node_modules/**', 'packages/runtime/tests/storage*', 'modules/queue_bullmq/**'],
      },
    })),
  },
});
