import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Ajv2020 } from 'ajv/dist/2020.js';
import formats from 'ajv-formats';
import { bookSite } from './books.ts';

export const testData = process.env.MORTISE_TEST_DATA && join(process.env.MORTISE_TEST_DATA, 'jsonapi');

const ajv = formats.default(new Ajv2020({ strict: false }));
const matchesSchema = testData
  ? ajv.compile(JSON.parse(readFileSync(join(testData, 'schema.json'), 'utf8')))
  : undefined;

/** A site with books. Where the specification's schema is at hand, every answer to `call` is checked against it. */
export async function apiSite(options: Parameters<typeof bookSite>[0] = {}) {
  const site = await bookSite({ modules: ['node', 'jsonapi', 'page_cache'], ...options });
  const root = await site.addUser('root', {
    roles: ['administrator'],
    mail: 'root@example.com',
    pass: 'correct horse',
  });
  const tokenOf = ({ id }: { id: number }) => site.container.get('user.tokens').create('api', id);
  const token = await tokenOf(root);
  const call = async (
    path: string,
    {
      method = 'GET',
      body,
      as,
      headers,
    }: { method?: string; body?: unknown; as?: string; headers?: Record<string, string> } = {},
  ) => {
    const response = await site.fetch(`/jsonapi${path}`, {
      method,
      headers: {
        ...(as && { authorization: `Bearer ${as}` }),
        ...(body !== undefined && { 'content-type': 'application/vnd.api+json' }),
        ...headers,
      },
      ...(body !== undefined && { body: typeof body === 'string' ? body : JSON.stringify(body) }),
    });
    const text = await response.text();
    const document = text === '' ? {} : JSON.parse(text);
    if (text !== '' && matchesSchema?.(document) === false)
      throw new Error(`${path} gave ${text}: ${ajv.errorsText(matchesSchema.errors)}`);
    return { status: response.status, headers: response.headers, text, ...document };
  };
  const titles = async (query: string, as?: string) => {
    const { status, data, text } = await call(`/node/book?${query}`, { as });
    return status === 200
      ? data.map(({ attributes }: { attributes: { title: string } }) => attributes.title).join()
      : `${status} ${text}`;
  };
  return Object.assign(site, { root, token, tokenOf, call, titles });
}
