import { inspect } from 'node:util';
import { openRoute } from '@mortise/testing';
import { siteFolder, testSite } from '@mortise/testing/vitest';
import { InMemorySpanExporter, NodeTracerProvider, SimpleSpanProcessor } from '@opentelemetry/sdk-trace-node';
import { afterAll, beforeEach, expect, it } from 'vitest';

const SECRET = 'swordfish';
const vault = {
  routing: openRoute('vault.open', '/open/{token}', './src/Vault.js::open'),
  'src/Vault.js': `import { Mortise } from '@mortise/core';
    export class Vault {
      async open({ token }, request) {
        await Mortise.service('queue').get('vault').createItem({ link: request.url, token, mail: btoa(request.url.repeat(9)) });
        throw new Error('No door for ' + token);
      }
    }`,
  'src/Plugin/QueueWorker/VaultWorker.js': `import { QueueWorkerBase } from '@mortise/core';
    export class VaultWorker extends QueueWorkerBase {
      static definition = { id: 'vault', maxAttempts: 1 };
      processItem({ link }) { throw new RangeError('Cannot call ' + link); }
    }`,
};

const exporter = new InMemorySpanExporter();
const provider = new NodeTracerProvider({ spanProcessors: [new SimpleSpanProcessor(exporter)] });
provider.register();
beforeEach(() => exporter.reset());
afterAll(() => provider.shutdown());

const spans = () => exporter.getFinishedSpans().map(({ name, attributes, events }) => ({ name, attributes, events }));

it('keeps the secrets of URLs out of spans, logs and the list of dead letters, whatever the answer', async () => {
  const site = await testSite({ modules: ['admin', 'dblog'], inlineModules: { vault } });
  const admin = await site.logIn('root', ['administrator']);
  const link = await site.container.get('user.login_links').create(admin.user, { confirm: true });
  const logout = /\/user\/logout\?token=([\w-]+)/.exec((await admin.get('/user')).html)!;
  const answers = {
    [link]: 200,
    [`${link}x`]: 403,
    [`${link}/more`]: 404,
    [link.replace('reset', 'rest')]: 404,
    [logout[0]]: 403,
    [`/user/login?destination=${encodeURIComponent(logout[0])}`]: 200,
    [`/open/${SECRET}`]: 500,
    [`/open/${SECRET}/more`]: 404,
  };

  for (const [path, status] of Object.entries(answers)) expect((await site.fetch(path)).status, path).toBe(status);
  await site.runQueue('vault');

  const { text } = await admin.get(site.container.get('url_generator').generate('admin.queues'));
  const places = [spans(), site.logs, await site.container.get('logger.dblog').list(), text];
  for (const shown of places.map((place) => inspect(place, { depth: 9, maxStringLength: null }))) {
    expect(shown).toContain('/open/REDACTED');
    for (const secret of [SECRET, link.slice(-64), logout[1]!]) expect(shown).not.toContain(secret);
  }
  const [stored] = await site.container.get('queue').get('vault').listFailed();
  expect(stored!.data).toMatchObject({ token: SECRET });
});

it("gives spans the attributes that OpenTelemetry's conventions require", async () => {
  const site = await testSite({ inlineModules: { vault }, settings: { base_url: 'https://example.com' } });

  await site.fetch(`/open/${SECRET}?page=2`);
  await site.fetch('/nowhere', { method: 'PURGE' });
  await site.runQueue('vault');

  await expect
    .poll(() => spans().toSorted((a, b) => a.name.localeCompare(b.name)))
    .toMatchObject([
      {
        name: 'GET /open/{token}',
        attributes: {
          'http.request.method': 'GET',
          'http.route': '/open/{token}',
          'http.response.status_code': 500,
          'error.type': '500',
          'url.scheme': 'https',
          'url.path': '/open/REDACTED',
          'url.query': 'page=2',
          'server.address': 'example.com',
          'server.port': 443,
        },
      },
      { name: 'HTTP', attributes: { 'http.request.method': '_OTHER', 'http.request.method_original': 'PURGE' } },
      {
        name: 'process vault',
        attributes: {
          'messaging.system': 'mortise',
          'messaging.operation.name': 'process',
          'messaging.operation.type': 'process',
          'messaging.destination.name': 'vault',
          'error.type': 'RangeError',
        },
      },
    ]);
});

it('keeps them out of the dev trace, the terminal and queue:failed', async () => {
  const site = siteFolder({ inlineModules: { vault }, files: { 'config/core.extension.yml': 'module: { vault: 0 }' } });
  const dev = site.start('dev', '--port', '0');
  const origin = await dev.printed(/http:\/\/127\.0\.0\.1:\d+/);

  await fetch(`${origin}/open/${SECRET}`);
  await expect.poll(() => dev.output.stderr, { timeout: 20_000 }).toContain('dead letter');

  const traces = await (await fetch(`${origin}/_mortise/traces?_format=json`)).text();
  const [failed] = await site.json('queue:failed');
  expect(failed.data.mail).toMatch(/^REDACTED/);
  for (const shown of [traces, dev.output.stderr, JSON.stringify(failed)]) {
    expect(shown).toContain('/open/REDACTED');
    expect(shown).not.toContain(SECRET);
  }
});
