import fc from 'fast-check';
import { expect, it } from 'vitest';
import { Route, RouteCollection, RouteMatcher, Url, UrlGenerator } from '../src/index.ts';

const routes = new RouteCollection()
  .add('post', new Route('/posts/{id}', { requirements: { id: '\\d+' }, defaults: { mode: 'full' } }))
  .add('archive', new Route('/archive/{year}/{month}', { defaults: { year: 2026, month: null } }))
  .add('file', new Route('/{path}', { requirements: { path: '.+' } }))
  .add('mixed', new Route('/a é/{x}/v-{y}/{z}', { defaults: { z: 'z' } }))
  .addAlias('article', 'post');
const urls = new UrlGenerator(routes, { origin: () => 'https://example.com' });

it.each([
  ['article', { id: 7, mode: 'teaser' }, '/posts/7'],
  ['post', { id: 7, tag: ['a&b', 'c d'], none: null, on: true }, '/posts/7?tag=a%26b&tag=c%20d&on=true'],
  ['archive', { year: '2026' }, '/archive'],
  ['archive', { month: 5 }, '/archive/2026/5'],
  ['file', { path: '/example.org/../a?b#c' }, '/%2Fexample.org/%2E%2E/a%3Fb%23c'],
  ['file', { path: "\uD800'" }, '/%EF%BF%BD%27'],
  ['file', { path: 'a//' }, '/a'],
])('makes %s with %j into %s', (name, params, url) => {
  expect(urls.generate(name, params)).toBe(url);
});

it.each([
  ['posts', {}, 'ROUTING_UNKNOWN_ROUTE', 'Did you mean "post"?'],
  ['post', {}, 'ROUTING_INVALID_PARAMETER', '\\d+'],
  ['post', { id: '7x' }, 'ROUTING_INVALID_PARAMETER', '\\d+'],
  ['post', { id: 7, filter: {} }, 'ROUTING_INVALID_PARAMETER', 'filter[name]'],
  ['post', { id: 7, filter: [[1]] }, 'ROUTING_INVALID_PARAMETER', 'filter[name]'],
  ['archive', { year: '' }, 'ROUTING_INVALID_PARAMETER', 'cannot be empty'],
])('refuses %s with %j', (name, params, code, hint) => {
  expect(() => urls.generate(name, params as never)).toThrow(
    expect.objectContaining({ code, hint: expect.stringContaining(hint) }),
  );
});

it('follows a route that is changed after its first URL', () => {
  const route = new Route('/old/{x}');
  const generator = new UrlGenerator(new RouteCollection().add('a', route));
  expect(generator.generate('a', { x: 1 })).toBe('/old/1');
  route.setPath('/new/{x}').setDefault('x', 1);
  expect(generator.generate('a', { x: 1 })).toBe('/new');
});

it.each(['//example.org', '/\\example.org', '/\t/example.org'])(
  'stays on the site when a path processor gives %s',
  (alias) => {
    const generator = new UrlGenerator(routes, { processPath: () => alias, processRoute: (_, path) => ({ path }) });
    const url = new URL(generator.generate('post', { id: 7 }), 'https://example.com');
    expect([url.host, url.search]).toEqual(['example.com', '?path=/posts/7']);
  },
);

it.each([
  [Url.fromRoute('post', { id: 7 }, { absolute: true, fragment: 'a b' }), 'https://example.com/posts/7#a%20b'],
  [Url.fromRoute('<front>', { a: 1 }, { query: { b: 2 } }), '/?a=1&b=2'],
  [Url.fromUri('internal:/a b?x=1#top', { query: { y: 2 } }), '/a%20b?x=1&y=2#top'],
  [Url.fromUri('https://example.org/?x=1'), 'https://example.org/?x=1'],
])('writes link %# out', (url, text) => {
  expect(url.toString(urls)).toBe(text);
});

it.each(['javascript:alert(1)', 'internal://example.org', 'internal:/\\example.org', '/a'])(
  'does not link to %s',
  (uri) => {
    expect(() => Url.fromUri(uri)).toThrow(expect.objectContaining({ code: 'ROUTING_INVALID_URL' }));
  },
);

it('makes URLs that match their route again, with the same values and query', () => {
  const text = fc.oneof(fc.string({ minLength: 1 }), fc.string({ unit: 'binary', minLength: 1 }));
  const value = fc.oneof(text, fc.constantFrom('z', '.', '..', '%2F', '\n')).filter((one) => !one.includes('/'));
  const matcher = new RouteMatcher(routes);
  fc.assert(
    fc.property(fc.record({ x: value, y: value, z: value }), text, (params, q) => {
      const [path = '', query] = urls.generate('mixed', { ...params, q }).split('?');
      expect(matcher.match({ method: 'GET', path })).toMatchObject({ name: 'mixed', params });
      expect([...new URLSearchParams(query)]).toEqual([['q', q]]);
    }),
    { seed: 1, numRuns: 500 },
  );
});
