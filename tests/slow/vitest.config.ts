import { defineConfig } from 'vitest/config';
import { repository } from './commands.ts';

// These install from the registry that npm is configured with, so they stay out of "npm test".
export default defineConfig({
  root: repository,
  test: {
    include: ['tests/slow/*.test.ts'],
    globalSetup: 'tests/slow/global-setup.ts',
    maxWorkers: 2,
    testTimeout: 900_000,
    hookTimeout: 900_000,
    expect: { requireAssertions: true, poll: { timeout: 120_000, interval: 100 } },
  },
});
