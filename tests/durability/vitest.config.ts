import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';
import base from '../../vitest.config.ts';

// These kill processes and wait for leases to run out, which takes too long for "npm test".
export default defineConfig({
  root: fileURLToPath(new URL('../..', import.meta.url)),
  test: { ...base.test, include: ['tests/durability/*.test.ts'], exclude: [] },
});
