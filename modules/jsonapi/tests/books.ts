import type { TestSiteOptions } from '@mortise/testing';
import { testSite } from '@mortise/testing/vitest';

/** A content type with a field of each type. */
const BOOK = {
  name: 'Book',
  fields: {
    isbn: { type: 'string', unique: true, constraints: { Regex: { pattern: '^[\\w-]+$' } } },
    body: { type: 'text' },
    pages: { type: 'integer', constraints: { Range: { min: -9007199254740991 } } },
    price: { type: 'decimal' },
    signed: { type: 'boolean' },
    released: { type: 'datetime' },
    genre: { type: 'list', options: { crime: 'Crime', poetry: 'Poetry' } },
    tags: { type: 'string', multiple: true, max_length: 10 },
    sequel: { type: 'reference', target_type: 'node', target_bundles: ['book'] },
    related: { type: 'reference', target_type: 'node', multiple: true },
  },
};

export async function bookSite(options: TestSiteOptions = {}) {
  const site = await testSite({ modules: ['node'], ...options, config: { 'node.type.book': BOOK, ...options.config } });
  return Object.assign(site, {
    addBook: (title: string, values = {}) => site.addNode(title, { type: 'book', ...values }),
  });
}
