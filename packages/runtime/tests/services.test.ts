import { once } from 'node:events';
import { createServer, type RequestListener } from 'node:http';
import type { AddressInfo } from 'node:net';
import type { LoggerChannel } from '@mortise/core';
import { testSite } from '@mortise/testing/vitest';
import { describe, expect, it, onTestFinished } from 'vitest';

async function ownServer(listener: RequestListener) {
  const server = createServer(listener).listen(0, '127.0.0.1');
  onTestFinished(() => void server.close().closeAllConnections());
  await once(server, 'listening');
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
}

describe('the log', () => {
  it('fills placeholders once, and survives a logger that throws', async () => {
    const site = await testSite({
      inlineModules: {
        a: {
          services:
            'services:\n  channel: { parent: logger.channel_base, arguments: [a] }\n  bad: { class: ./src/Bad.ts, tags: [logger] }',
          'src/Bad.ts': "export class Bad { log() { throw new Error('full'); } }",
        },
      },
    });

    site.container
      .get<LoggerChannel>('channel')
      .warning('@name and @names at ada@example.com', { '@name': '@names $&', names: [1] });

    expect(site.logs).toMatchObject([
      { level: 'warning', channel: 'a', message: '@names $& and [ 1 ] at ada@example.com' },
      { message: 'A logger failed: full' },
    ]);
  });
});

describe('http_client', () => {
  it('sends JSON through its middleware', async () => {
    const origin = await ownServer((request, response) => {
      void request
        .toArray()
        .then((body) =>
          response.end(
            [request.url, request.headers['x-key'], request.headers['content-type'], body.join('')].join(' '),
          ),
        );
    });
    const { container } = await testSite({
      inlineModules: {
        a: {
          services: 'services:\n  sign: { class: ./src/Sign.ts, tags: [http_client_middleware] }',
          'src/Sign.ts':
            "export class Sign { handle(request, next) { request.headers.set('x-key', 'k'); return next(request); } }",
        },
      },
    });

    const response = await container.get('http_client').post(origin, { json: { a: 1 }, query: { q: 'x y' } });

    expect(await response.text()).toBe('/?q=x+y k application/json {"a":1}');
  });

  it('throws for an error status, and for a server that stalls before or within its body', async () => {
    const origin = await ownServer(({ url }, response) => {
      if (url === '/half') response.write('half');
      else if (url !== '/never') response.writeHead(503).end();
    });
    const client = (await testSite()).container.get('http_client');

    await expect(client.get(`${origin}/down?key=secret`)).rejects.toMatchObject({
      message: `GET ${origin}/down answered 503.`,
    });
    expect((await client.get(`${origin}/down`, { httpErrors: false })).status).toBe(503);
    await expect(client.get(`${origin}/never`, { timeout: 0.05 })).rejects.toMatchObject({
      code: 'HTTP_CLIENT_TIMEOUT',
    });
    await expect(
      client.get(`${origin}/half`, { timeout: 0.2 }).then((response) => response.text()),
    ).rejects.toMatchObject({ code: 'HTTP_CLIENT_TIMEOUT' });
  });
});

describe('cron', () => {
  const worker = (id: string, more: string) =>
    `export class ${id} { static definition = { id: '${id}', ${more} }; processItem() {} }\n`;

  it('goes on after a hook that throws, and works on the queues that have a cron time', async () => {
    const { container } = await testSite({
      inlineModules: {
        a: { 'src/a.module.ts': "export function cron() { throw new Error('no'); }" },
        b: {
          'src/b.module.ts':
            "import { Mortise } from '@mortise/core';\nexport async function cron() { for (const name of ['timed', 'untimed']) await Mortise.service('queue').get(name).createItem(1); }",
          'src/Plugin/QueueWorker/all.ts': worker('timed', 'cron: { time: 60 }') + worker('untimed', ''),
        },
      },
    });

    expect(await container.get('cron').run()).toEqual({
      failures: ['a::cron'],
      queues: { timed: expect.objectContaining({ processed: 1 }) },
    });
    expect(await container.get('queue').listQueues()).toEqual(['untimed']);
  });

  it('runs once at a time, and only when due if asked to', async () => {
    const cron = (
      await testSite({
        inlineModules: {
          a: {
            'src/a.module.ts':
              "import { Mortise } from '@mortise/core';\nexport async function cron() { if (await Mortise.service('cron').run()) throw new Error('twice'); }",
          },
        },
      })
    ).container.get('cron');

    expect(await cron.run({ ifOlderThan: 60 })).toMatchObject({ failures: [] });
    expect(await cron.run({ ifOlderThan: 60 })).toBeUndefined();
  });
});

it('moves a standing worker to each new build', async () => {
  const site = await testSite({
    inlineModules: {
      a: {
        'src/Plugin/QueueWorker/W.ts':
          "import { Mortise } from '@mortise/core';\nexport class W { static definition = { id: 'w' }; processItem(n) { return Mortise.service('state').set('n', n); } }",
      },
    },
    enableInline: false,
    modules: [],
  });
  site.work();
  await site.container.get('queue').get('w').createItem(7);

  await site.modules.enable(['a']);

  await expect.poll(() => site.container.get('state').get('n')).toBe(7);
});
