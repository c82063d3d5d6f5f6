import { ARTICLE } from '../apps/answers.mjs';
import { contendersFor } from '../apps/uncached.mjs';

export { goals } from '../apps/uncached.mjs';
export const title = 'An article page without the page cache, among 10,000 articles';
export const contenders = contendersFor(ARTICLE, (body) => body.includes('<h1>Article 5000</h1>'));
