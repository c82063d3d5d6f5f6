export { databases as systems } from '@mortise/testing/vitest';
