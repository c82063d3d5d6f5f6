import type { TestSiteOptions } from '@mortise/testing';
import { databases, testSite } from '@mortise/testing/vitest';

/** A content type with a field of each type. */
export const BOOK = {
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

/** A translatable content type. `title` and `status` are translatable by default. */
export const RECIPE = {
  name: 'Recipe',
  translatable: true,
  fields: {
    summary: { type: 'text', translatable: true },
    tags: { type: 'string', multiple: true, translatable: true },
    minutes: { type: 'integer' },
    side: { type: 'reference', target_type: 'node' },
  },
};

export async function recipeSite(options: TestSiteOptions = {}) {
  const site = await bookSite({ ...options, config: { 'node.type.recipe': RECIPE, ...options.config } });
  const nodes = site.storage('node');
  return Object.assign(site, {
    nodes,
    addRecipe: (title: string, values = {}) => site.addNode(title, { type: 'recipe', ...values }),
    live: async (id: number, langcode = 'en') => (await nodes.load(id))!.getTranslation(langcode),
  });
}

const inMemory = {
  'src/forgetful.module.ts': "export function entityTypeAlter(types) { types.get('node').storage = 'memory'; }",
};

/** Each database, and the second backend. */
export const backends = [
  ...databases.map(({ name, createUrl }) => ({
    name,
    options: async () => ({ settings: { database: await createUrl() } }),
  })),
  { name: 'the memory backend', options: async () => ({ inlineModules: { forgetful: inMemory } }) },
] as { name: string; options: () => Promise<TestSiteOptions> }[];
