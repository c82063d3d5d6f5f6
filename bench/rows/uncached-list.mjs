import { LIST } from '../apps/answers.mjs';
import { contendersFor } from '../apps/uncached.mjs';

export { goals } from '../apps/uncached.mjs';
export const title = 'A JSON:API list of 20 with their authors, without the page cache, among 10,000 articles';
export const contenders = contendersFor(
  LIST,
  (body) => JSON.parse(body).data.length === 20 && JSON.parse(body).included.length > 0,
);
