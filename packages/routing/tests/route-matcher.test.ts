import fc from 'fast-check';
import { expect, it } from 'vitest';
import { type MatchRequest, Route, RouteMatcher } from '../src/index.ts';

function match(routes: Record<string, Route>, path: string, request: Partial<MatchRequest> = {}) {
  return new RouteMatcher(Object.entries(routes)).match({ method: 'GET', path, ...request });
}

it.each([
  ['/', '/', {}],
  ['/a/{x}', '/A/Bc/', { x: 'Bc' }],
  ['/a/{x}', '/%61/b%2Fc+%2541', { x: 'b/c+%41' }],
  ['/a/{x}', '/a/100%', { x: '100%' }],
  ['/100%/é', '/100%25/%C3%89', {}],
  ['/a/{x}.{y}', '/a/b.tar.gz', { x: 'b', y: 'tar.gz' }],
  ['/a/{constructor}', '/a/b', { constructor: 'b' }],
  ['/a/{x}', '/a/b/c', undefined],
  ['/a/{x}', '/a//', undefined],
  ['/a/{x}', '/a/%FF', undefined],
  ['/a/b', '/a%2Fb', undefined],
  ['/a%41', '/a%41', undefined],
  ['/a', 'other/a', undefined],
  ['/', 'other', undefined],
])('reads %s from %s as %j', (pattern, path, params) => {
  const result = match({ a: new Route(pattern) }, path);
  expect(result.kind === 'matched' ? result.params : undefined).toEqual(params);
});

it('fills in defaults, keeps those of the site back, and gives each request its own parameters', () => {
  const route = new Route('/a/{x}.{y}', { defaults: { x: 'x', y: 'y', z: 1, _controller: 'c' } });
  const matcher = new RouteMatcher([['a', route]]);
  const read = (path: string) => (matcher.match({ method: 'GET', path }) as { params: object }).params;
  Object.assign(read('/a'), { z: 2 });
  expect(['/a', '/a/1', '/a/1.2'].map(read)).toEqual([
    { x: 'x', y: 'y', z: 1 },
    { x: '1', y: 'y', z: 1 },
    { x: '1', y: '2', z: 1 },
  ]);
});

it.each([
  ['a|b', 'b', 'ab'],
  ['^\\d++$', '12', '1x'],
  ['\\A[[:alpha:]]+\\z', 'é', 'é1'],
  ['[\\w-.]+', 'a-b.c', 'a,b'],
  ['(?P<n>\\pL)\\_', 'a_', '1_'],
])('holds the whole value to the requirement %s', (x, good, bad) => {
  const routes = { a: new Route('/{x}', { requirements: { x } }) };
  expect([good, bad].map((value) => match(routes, `/${value}`).kind)).toEqual(['matched', 'not-found']);
});

it.each([
  [{ method: 'HEAD' }, { name: 'page', format: 'html' }],
  [{ format: 'json' }, { name: 'read', format: 'json' }],
  [
    { method: 'PUT', contentType: 'Application/JSON; charset=utf-8' },
    { name: 'write', format: 'json' },
  ],
  [{ method: 'OPTIONS' }, { kind: 'options', allow: ['GET', 'POST', 'PUT'] }],
  [{ method: 'PATCH' }, { kind: 'method-not-allowed', allow: ['GET', 'POST', 'HEAD', 'PUT'] }],
  [{ method: 'PUT', contentType: 'text/csv', format: 'xml' }, { kind: 'unsupported-media-type' }],
  [{ method: 'PUT', contentType: 'application/json', format: 'xml' }, { kind: 'not-acceptable' }],
])('answers %j with %j', (request, result) => {
  const routes = {
    page: new Route('/a'),
    read: new Route('/a', { methods: ['get'], requirements: { _format: 'json|csv' } }),
    write: new Route('/a', { methods: ['PUT'], requirements: { _format: 'json', _content_type_format: 'json' } }),
  };
  expect(match(routes, '/a', request)).toMatchObject(result);
});

it.each(['/a//b', '/{a', '/{1}', '/{a}/{a}', '/{__proto__}', '/{a<\\d+>}'])('refuses the path %s', (path) => {
  expect(() => match({ a: new Route(path) }, '/')).toThrow(expect.objectContaining({ code: 'ROUTING_INVALID_PATH' }));
});

it.each(['(', 'a)(b', '[z-a]'])('refuses the requirement %s', (x) => {
  expect(() => match({ a: new Route('/{x}', { requirements: { x } }) }, '/')).toThrow('is not a usable pattern');
});

type Spec = Readonly<{ segments: string[]; optional: boolean; methods: string[] }>;

/** `*` is any value, and `#` is digits. */
function toRoute({ segments, optional, methods }: Spec): Route {
  const route = new Route(segments.map((text, at) => ('*#'.includes(text) ? `{p${at}}` : text)).join('/'), { methods });
  for (const [at, text] of segments.entries()) if (text === '#') route.setRequirement(`p${at}`, '\\d+');
  return optional && segments.at(-1) === '*' ? route.setDefault(`p${segments.length - 1}`, 'default') : route;
}

/** Tries every route in turn. */
function matchNaively(specs: Spec[], values: string[], method: string): object {
  const onPath = specs.flatMap(({ segments, optional, methods }, index) => {
    const required = optional && segments.at(-1) === '*' ? segments.slice(0, -1) : segments;
    if (values.length < required.length || values.length > segments.length) return [];
    const params: Record<string, string> = {};
    let exact = 1;
    for (const [at, text] of segments.entries()) {
      const value = values[at] ?? 'default';
      if (value === '' || (text === '#' && !/^\d+$/.test(value))) return [];
      if ('*#'.includes(text)) params[`p${at}`] = value;
      else if (text.toLowerCase() !== value.toLowerCase()) return [];
      else if (text !== value) exact = 0;
    }
    const fit = Number.parseInt(`0${required.map((text) => Number(!'*#'.includes(text))).join('')}`, 2);
    return [{ name: `r${index}`, params, exact, fit, methods }];
  });
  const [best] = onPath
    .filter(({ methods }) => methods.includes(method))
    .toSorted((a, b) => b.exact - a.exact || b.fit - a.fit || (a.name < b.name ? -1 : 1));
  if (best) return { name: best.name, params: best.params };
  return { kind: onPath.length > 0 ? 'method-not-allowed' : 'not-found' };
}

it('agrees with a matcher that tries every route, in whichever order they were added', () => {
  const words = ['a', 'A', 'ab', 'aB', 'b', '1', 'é', 'É', 'k', '\u212A', 'a%', 'İ'];
  const spec = fc.record({
    segments: fc.array(fc.constantFrom(...words, '*', '*', '*', '*', '#'), { maxLength: 3 }),
    optional: fc.boolean(),
    methods: fc.subarray(['GET', 'PUT'], { minLength: 1 }),
  });
  const request = fc.record({
    values: fc.array(fc.constantFrom(...words, 'abc', 'a/b', ''), { maxLength: 3 }),
    method: fc.constantFrom('GET', 'PUT'),
    encoded: fc.boolean(),
    slash: fc.boolean(),
  });
  const many = { maxLength: 40, size: 'max' } as const;
  fc.assert(
    fc.property(fc.array(spec, many), fc.array(request, many), (specs, requests) => {
      const routes = specs.map((one, index) => [`r${index}`, toRoute(one)] as const);
      const matchers = [new RouteMatcher(routes), new RouteMatcher(routes.toReversed())];
      for (const { values, method, encoded, slash } of requests) {
        const sent = values.map((value) => `/${encoded ? encodeURIComponent(value) : value.replace('/', '%2f')}`);
        const path = sent.join('') + (slash || !values.at(-1) ? '/' : '');
        for (const matcher of matchers) {
          const result = matcher.match({ method, path });
          const found =
            result.kind === 'matched' ? { name: result.name, params: result.params } : { kind: result.kind };
          expect(found).toEqual(matchNaively(specs, values, method));
        }
      }
    }),
    { seed: 1, numRuns: 200 },
  );
});
