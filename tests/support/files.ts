import { fileURLToPath } from 'node:url';

export { writeFiles } from '@mortise/testing';
export { tempFolder } from '@mortise/testing/vitest';

export const repository = fileURLToPath(new URL('../..', import.meta.url));
