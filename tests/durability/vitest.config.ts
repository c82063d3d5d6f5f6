import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';
import base from '../../vitest.config.ts';

// The crash tests, and the others that take too long for "npm test".
export default defineConfig({
  root: fileURLToPath(new URL('../..', import.meta.url)),
  test: {
    ...base.test,
    include: ['tests/durability/*.test.ts', '{packages,modules,tests}/**/*.long.test.ts'],
    exclude: ['**/node_modules/**'],
  },
});
