import { inspect } from 'node:util';
import { Route } from '@mortise/routing';
import { expect, it } from 'vitest';
import { redactSecrets } from '../src/log/redact-secrets.ts';
import { learnRouteSecrets } from '../src/log/url-secrets.ts';

const hex = '0123456789abcdef'.repeat(4);

learnRouteSecrets([
  ['invite', new Route('/invite/{team}/{token}')],
  ['share', new Route('/{code}/größe.pdf', { options: { secret_parameters: ['code'] } })],
  ['bare', new Route('/{secret}')],
]);

it.each([
  ['GET /de/invite/red/s3cret/ failed', 'GET /de/invite/red/REDACTED/ failed'],
  ['/login?destination=%2Finvite%2Fred%2Fs3cret&a=1', '/login?destination=%2Finvite%2Fred%2FREDACTED&a=1'],
  ['/s3cret/gr%C3%B6%C3%9Fe.pdf', '/REDACTED/gr%C3%B6%C3%9Fe.pdf'],
  [`/usr/rest/${hex}.`, '/usr/rest/REDACTED.'],
  ['/x?page=2&token=a-b_c&api_key=k#top', '/x?page=2&token=REDACTED&api_key=REDACTED#top'],
  ['/x?destination=%2Flogout%3Ftoken%3Dabc', '/x?destination=%2Flogout%3Ftoken%3DREDACTED'],
  ['/x?t=q9Zr4LmX0aB7cD2eF5gH8jK1nP3sT6vW_yA-bC0dE9f', '/x?t=REDACTED'],
  ['smtp://me:12/a#b@c@mail.test:25 is down', 'smtp://me:REDACTED@mail.test:25 is down'],
  ['redis://:pw@cache.test', 'redis://:REDACTED@cache.test'],
  ['https://key:pw@api.test/a', 'https://key:REDACTED@api.test/a'],
])('hides the secret in %s', (text, shown) => {
  expect(redactSecrets(text)).toBe(shown);
});

it.each([
  'http://localhost:3000/people/@ada?page=2&keyword=tea',
  '/jsonapi/node/page/7c9e6679-7425-40de-944b-e07fc1f90ae7',
  '/blog/The-10-best-Teas-of-the-year-2026-and-why',
  `/var/cache/${hex}.js`,
  '/invite/{team}/{token}',
  'Is 3/4 of it ada@example.com? Yes & no.',
])('leaves %s as it is', (text) => {
  expect(redactSecrets(text)).toBe(text);
});

it('copies the data and errors that hold a secret, and no others', () => {
  const plain = { error: new TypeError('no'), tokens: 3, when: new Date() };
  const cause = new DOMException('At /a?token=s3cret', 'AbortError');
  const error = Object.assign(new TypeError('Failed', { cause }), { code: 'E', urls: [new URL('x://a:s3cret@b')] });
  const data = { error, plain, password: 's3cret', self: {} };
  data.self = data;

  const shown = redactSecrets(data);

  expect(inspect(shown, { depth: 9 })).not.toContain('s3cret');
  expect(shown.error).toMatchObject({ name: 'TypeError', message: 'Failed', code: 'E', urls: ['x://a:REDACTED@b'] });
  expect([shown.error instanceof Error, shown.plain === plain, data.password]).toEqual([true, true, 's3cret']);
});
