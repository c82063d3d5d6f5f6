import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { testSite } from '@mortise/testing/vitest';
import { describe, expect, it, onTestFinished } from 'vitest';

describe('article_intelligence', () => {
  const QUEUE = 'article_intelligence_queue';

  it('sends each new article to the endpoint, and keeps one that fails for another try', async () => {
    const received: unknown[] = [];
    const server = createServer((request, response) => {
      void request
        .toArray()
        .then((chunks) =>
          response.writeHead(received.push(JSON.parse(chunks.join(''))) === 2 ? 503 : 200).end('thanks'),
        );
    });
    await once(server.listen(0, '127.0.0.1'), 'listening');
    onTestFinished(() => void server.close().closeAllConnections());
    const endpoint = `http://127.0.0.1:${(server.address() as AddressInfo).port}/`;
    const site = await testSite({
      modules: ['article_intelligence'],
      config: { 'article_intelligence.settings': { endpoint } },
    });
    await (await site.addNode('So URGENT')).save();
    await site.addNode('Calm');
    await site.addNode('Breaking', { type: 'page' });

    expect(await site.runQueue(QUEUE)).toMatchObject({ processed: 1, retried: 1 });

    expect(received).toEqual([
      { nid: 1, priority: 'high' },
      { nid: 2, priority: 'normal' },
    ]);
    expect(
      site.logs
        .filter(({ channel }) => channel === 'article_intelligence')
        .map(({ level, message }) => `${level}: ${message}`),
    ).toEqual([
      'info: Article 1, "So URGENT", has high priority.',
      'info: Article 2, "Calm", has normal priority.',
      'info: Article 1 has been processed: thanks',
      'warning: Article 1 has high priority, and needs attention.',
      `error: Article 2 could not be processed: POST ${endpoint} answered 503.`,
    ]);
    expect(await site.container.get('queue').get(QUEUE).numberOfItems()).toBe(1);
  });

  it('calls nothing without an endpoint', async () => {
    const site = await testSite({ modules: ['article_intelligence'] });
    await site.addNode('Calm');

    expect(await site.runQueue(QUEUE)).toMatchObject({ processed: 1 });
    expect(site.logs.at(-1)!.message).toContain('none was called');
  });
});
