import type { OutgoingHttpHeaders } from 'node:http';
import { inspect } from 'node:util';
import { expect, it } from 'vitest';
import { importSite, serve } from './support.ts';

type Answer = [status: number, headers?: OutgoingHttpHeaders];

const apiSite = () => importSite({ config: { 'product_import.settings': { api: { retry_delay: 0 } } } });

/** Each URL has one product of its own. Any that `answers` lacks is a 400. */
async function api(answers: Record<string, Answer | (() => Answer)>) {
  const requests: string[] = [];
  const origin = await serve(({ url = '', headers: { authorization } }, response) => {
    requests.push(authorization ? `${url} ${atob(authorization.slice(6))}` : url);
    const answer = answers[url] ?? [400];
    const [status, headers] = typeof answer === 'function' ? answer() : answer;
    response.writeHead(status, headers).end(JSON.stringify([{ id: url, title: 'A', price: 1 }]));
  });
  return { origin, requests, secured: origin.replace('//', '//key:s3cret@') };
}

it('reads every page, however the API leads to it', async () => {
  const site = await apiSite();
  const linked = (link: string): Record<string, Answer> => ({ '/p': [200, { link }], '/p?page=2': [200] });
  const cases: [Record<string, Answer>, number][] = [
    [linked('<?page=2>; rel="last next"'), 2],
    [linked('</x>; title="a, rel=next"; rel=prev, <?page=2>; REL=Next'), 2],
    [linked('</x>; rel="next-archive", <?page=2>; title="a, b"; rel="next"'), 2],
    [{ '/p': [301, { location: '/v2/p' }], '/v2/p': [200, { link: '<more>; rel=next' }], '/v2/more': [200] }, 2],
    [{ '/p': [301, { location: '/v2/p' }], '/v2/p': [200], '/v2/p?page=1': [200] }, 2],
    [{ '/p': [200] }, 1],
    [{ '/p': [200], '/p?page=1': [404] }, 1],
  ];
  for (const [answers, count] of cases) {
    const { created, updated, unchanged } = await site.load(`${(await api(answers)).origin}/p`);
    expect([answers, created + updated + unchanged]).toEqual([answers, count]);
  }
});

it('takes a 400 for the end only where no more was promised, and says so after several pages', async () => {
  const site = await apiSite();
  const promising = await api({ '/p': [200, { 'x-total-count': '2' }] });
  const silent = await api({ '/p?page=1': [200], '/p?page=2': [200] });

  await expect(site.load(`${promising.origin}/p`)).rejects.toThrow('answered 400');
  expect(await site.load(`${silent.origin}/p?page=1`)).toMatchObject({
    created: 2,
    warnings: [expect.stringContaining('400 for page 3')],
  });
});

it('waits until the date in Retry-After', async () => {
  const site = await apiSite();
  const opening = new Date(Date.now() + 1500).toUTCString();
  const { origin } = await api({
    '/p': () => (Date.now() < Date.parse(opening) - 50 ? [429, { 'retry-after': opening }] : [200]),
  });

  expect(await site.counts(`${origin}/p`)).toEqual([1, 0, 0, 0]);
});

it.each([400, 401, 403, 404, 410])('fails at once for a %i, and shows no secret', async (status) => {
  const site = await apiSite();
  const { secured, requests } = await api({ '/p?token=s3cret': [status] });

  const error: unknown = await site.load(`${secured}/p?token=s3cret`).catch((thrown: unknown) => thrown);

  expect(requests).toEqual(['/p?token=s3cret key:s3cret']);
  expect(inspect(error, { depth: 9 })).toContain(`answered ${status}`);
  expect(inspect([error, site.logs], { depth: 9 })).not.toContain('s3cret');
});

it('sends credentials to every page of their origin, and to no other', async () => {
  const site = await apiSite();
  const other = await api({ '/a': [200, { link: '</b>; rel=next' }], '/b': [200] });
  const own: Awaited<ReturnType<typeof api>> = await api({
    '/1': () => [200, { link: `<${own.origin}/2>; rel=next` }],
    '/2': [302, { location: `${other.origin}/a` }],
    '/away': [200, { link: `<${other.origin}/b>; rel=next` }],
  });

  expect(await site.counts(`${own.secured}/1`)).toEqual([3, 0, 0, 0]);
  await expect(site.load(`${own.secured}/away`)).rejects.toThrow('leads to another host');
  expect([own.requests, other.requests]).toEqual([
    ['/1 key:s3cret', '/2 key:s3cret', '/away key:s3cret'],
    ['/a', '/b'],
  ]);
});

it('shows no password on the page of a batch that has failed', async () => {
  const site = await apiSite();
  const admin = await site.logIn('root', ['administrator']);
  const { secured } = await api({ '/p': [503] });

  for (const source of [`${secured}/p`, secured.replace('s3cret', 's3cret/#'), secured.replace('http://', '')]) {
    const progress = await admin.submit('/admin/products/import', { source });
    await site.runQueue('batch');
    const { html } = await admin.get(progress.path);
    expect(html).toMatch(/answered 503|not an http or https URL/);
    expect(html + inspect(site.logs, { depth: 9 })).not.toContain('s3cret');
  }
});
