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
          'packages/{database,queue}/tests/*.test.ts',
          '{tests,modules}/**/entity-contract*.test.ts',
          'modules/entity/tests/writers.long.test.ts',
          'packages/runtime/tests/storage*.test.ts',
        ],
        exclude: [
          '**/node_modules/**',
          // A file in which no test runs would not stop its PgBouncer.
          '**/{encode-json,queue,sqlite*,urls}.test.ts',
          // These set up their own servers and poolers.
          '**/{*-hosts,pooler}*.test.ts',
        ],
      },
    })),
  },
});
