export { PageCache } from './PageCache.ts';
