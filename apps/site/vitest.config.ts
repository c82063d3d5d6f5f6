import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    testTimeout: 30_000,
    hookTimeout: 30_000,
    // Mortise's own packages go through Node itself, so that tests and the site share one copy.
    server: { deps: { external: [/\/(?:packages|modules)\/[^/]+\/dist\//] } },
  },
});
