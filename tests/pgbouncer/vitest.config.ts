import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';
import base from '../../vitest.config.ts';

const root = fileURLToPath(new URL('../..', import.meta.url));

/** Runs the contract suites' PostgreSQL tests again, through PgBouncer in each of its two modes. */
export default defineConfig({
  root,
  test: {
    testNamePattern: /PostgreSQL/,
    projects: ['session', 'transaction'].map((name) => ({
      root,
      test: {
        ...base.test,
        name,
        maxWorkers: 2,
        env: { MORTISE_TEST_POOL_MODE: name },
        setupFiles: ['tests/pgbouncer/use-pgbouncer.ts'],
        include: [
          'packages/{database,queue}/src/**/*.test.ts',
          'tests/cms/entity-contract.test.ts',
          'tests/core/storage.test.ts',
        ],
        // A file in which no test runs would not stop its PgBouncer.
        exclude: ['**/node_modules/**', '**/{encode-json,queue,sqlite*,urls}.test.ts'],
      },
    })),
  },
});
