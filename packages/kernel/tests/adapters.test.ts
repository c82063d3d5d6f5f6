import { EventEmitter, once } from 'node:events';
import { connect } from 'node:net';
import { Readable } from 'node:stream';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { createFetchHandler, listen, Response, type RunningServer } from '../src/index.ts';
import { kernelWith } from './kernel.ts';

const bodyLimit = 1000;

describe.each(['node:http', 'Fetch'])('on %s', (adapter) => {
  const gate = new EventEmitter();
  let endless: Readable;
  async function* inTwoParts(fails: boolean) {
    const opened = once(gate, 'open');
    yield 'first';
    await opened;
    if (fails) throw new Error('broken stream');
    yield 'second';
  }
  const { kernel, errors } = kernelWith(
    {
      '/json': (_, request) => request.json(),
      '/form': async (_, request) => [...(await request.formData())],
      '/cookies': (_, { cookies }) => new Response('é').setCookie('a', `${cookies.get('a')};`).clearCookie('b'),
      '/standard': () => new globalThis.Response('made', { status: 201, headers: { 'x-a': 'b' } }),
      '/header': () => new Response('', { headers: { 'x-a': 'b\r\nx-c: d' } }),
      '/parts/{end}': ({ end }) => new Response(inTwoParts(end === 'badly')),
      '/endless': () => {
        endless = new Readable({ read: () => void setImmediate(() => endless.push('more')) });
        return new Response(endless);
      },
    },
    {},
  );
  let server: RunningServer | undefined;
  beforeAll(async () => {
    if (adapter === 'node:http') server = await listen(kernel, { bodyLimit });
  });
  afterAll(() => server?.close(0));
  const send = (path: string, init?: RequestInit) =>
    server
      ? fetch(server.origin + path, init)
      : createFetchHandler(kernel, { bodyLimit })(new Request(`http://localhost${path}`, init));
  const post = (path: string, body: RequestInit['body']) => send(path, { method: 'POST', body, duplex: 'half' });

  it('reads JSON, URL-encoded and multipart bodies', async () => {
    const multipart = new FormData();
    multipart.set('a', 'é &');
    expect(await (await post('/json', '{"a":"é"}')).json()).toEqual({ a: 'é' });
    for (const body of [multipart, new URLSearchParams({ a: 'é &' })]) {
      expect(await (await post('/form', body)).json()).toEqual([['a', 'é &']]);
    }
  });

  it.each([
    ['broken JSON', 400, '/json', () => '{'],
    ['bytes that are not UTF-8', 400, '/json', () => Uint8Array.of(34, 255, 34)],
    ['text in place of a form', 415, '/form', () => 'a=b'],
    ['a large body', 413, '/json', () => '1'.repeat(bodyLimit + 1)],
    ['a large body of unknown length', 413, '/json', () => new Blob(['1'.repeat(bodyLimit + 1)]).stream()],
  ])('refuses %s with %i', async (_, status, path, body) => {
    expect((await post(path, body())).status).toBe(status);
  });

  it('reads cookies, and sets each in a header of its own with safe defaults', async () => {
    const response = await send('/cookies', { headers: { cookie: 'x=1; a=b%20c' } });
    expect(await response.text()).toBe('é');
    expect(response.headers.getSetCookie()).toEqual([
      'a=b%20c%3B; Path=/; HttpOnly; SameSite=Lax',
      'b=; Max-Age=0; Path=/; HttpOnly; SameSite=Lax',
    ]);
  });

  it('sends a standard Response as it is', async () => {
    const response = await send('/standard');
    expect([response.status, response.headers.get('x-a'), await response.text()]).toEqual([201, 'b', 'made']);
  });

  it('never lets a value add a header', async () => {
    const response = await send('/header');
    expect([response.status, response.headers.has('x-c')]).toEqual([500, false]);
  });

  it.each(['well', 'badly'])('sends each chunk as it comes, and shows that the stream ended %s', async (end) => {
    const reader = (await send(`/parts/${end}`)).body!.pipeThrough(new TextDecoderStream()).getReader();
    expect((await reader.read()).value).toBe('first');
    gate.emit('open');
    if (end === 'well') return expect((await reader.read()).value).toBe('second');
    await expect(reader.read()).rejects.toThrow(/terminated|ended early/);
    await expect.poll(() => errors).toContainEqual(new Error('broken stream'));
  });

  it.each(['HEAD', 'GET'])('lets go of a stream that a %s does not read', async (method) => {
    await (await send('/endless', { method })).body?.cancel();
    await expect.poll(() => endless.destroyed).toBe(true);
  });
});

it('finishes a request in flight before the server closes', async () => {
  const gate = new EventEmitter();
  const { kernel } = kernelWith({ '/': () => (gate.emit('arrived'), once(gate, 'open')) });
  const server = await listen(kernel);
  const answer = fetch(server.origin);
  await once(gate, 'arrived');
  const closed = server.close();
  gate.emit('open', 'done');
  expect((await answer).headers.get('connection')).toBe('close');
  expect(await (await answer).json()).toEqual(['done']);
  await closed;
});

it('does not wait for a connection that is idle, or has never been used', async () => {
  const server = await listen(kernelWith({ '/': () => 'answer' }).kernel);
  const [unused, idle] = [0, 1].map(() => connect(Number(new URL(server.origin).port), '127.0.0.1').resume());
  idle!.write('GET / HTTP/1.1\r\nHost: localhost\r\n\r\n');
  await once(idle!, 'data');
  const ends = Promise.all([once(unused!, 'close'), once(idle!, 'close')]);
  await server.close(3600);
  expect(await ends).toEqual([[false], [false]]);
});
