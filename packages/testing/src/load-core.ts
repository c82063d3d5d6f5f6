import { createRequire } from 'node:module';
import type * as Core from '@mortise/core';

/** Core is loaded on first use, so that a test which only needs a folder or a database does not wait for it. */
export const importCore = createRequire(import.meta.url)('../dist/import-core.cjs') as () => Promise<typeof Core>;

export function requireCore(): typeof Core {
  return createRequire(import.meta.url)('@mortise/core') as typeof Core;
}
