import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';

// No test calls another host, and each process that one starts would spend 40 ms on reading these.
delete process.env.NODE_EXTRA_CA_CERTS;

// They would take "npm test" past five minutes. A package's own "npm test" runs them, and so does "npm run test:long".
const longTests = process.env.MORTISE_TEST_LONG ? [] : ['**/*.long.test.ts'];

export default defineConfig({
  test: {
    include: ['packages/*/tests/**/*.test.ts', '{modules,apps/*/modules}/**/tests/**/*.test.ts', 'tests/**/*.test.ts'],
    exclude: ['**/node_modules/**', 'tests/durability/**', 'tests/pgbouncer/**', 'tests/slow/**', ...longTests],
    // Most of a test's time goes on waiting for other processes.
    maxWorkers: availableParallelism() + 1,
    // Tests start real processes, and a busy machine must not fail them.
    testTimeout: 60_000,
    hookTimeout: 60_000,
    expect: { requireAssertions: true, poll: { timeout: 20_000, interval: 20 } },
    // Built packages go through Node itself, so that tests and the modules they load share one copy.
    server: { deps: { external: [/\/(?:packages|modules)\/[^/]+\/dist\//] } },
  },
});
