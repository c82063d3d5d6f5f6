import cluster from 'node:cluster';
import { ServingEvent, type Site, SiteEvents } from '@mortise/core';
import type { BuiltIn } from '../built-in.ts';
import { number, text } from '../input.ts';
import { joinServers, superviseServers } from '../servers.ts';
import { stopSignal, until } from '../signals.ts';

/** Serves until it is told to stop, from one process or several. */
export const serveCommand: BuiltIn = {
  id: 'serve',
  description: 'Serve the site, with a queue worker and cron in the same process',
  options: {
    '--port <number>': 'The default is 3000, or what site.yml says; 0 takes a free one',
    '--host <address>': 'The default is 127.0.0.1, or what site.yml says',
    '--workers <number>': 'Serve from this many processes, and replace one that dies',
    '--no-worker': 'Leave queues and cron to other processes',
  },
  async execute(input, output, sites) {
    const address = { port: number(input, 'port', { whole: true, max: 65535 }), host: text(input, 'host') };
    const workers = number(input, 'workers', { whole: true, max: 256 }) ?? 1;
    const stop = stopSignal();
    if (workers > 1 && cluster.isPrimary) return superviseServers(workers, stop, output);
    // A server's standard error is its log, which may have to be JSON.
    sites.announce = (line) => output.line(line);
    const site = await sites.boot();
    logStrayRejections(site);
    const origin = await site.listen(address);
    if (input.worker) site.work({ cron: true });
    await joinServers(output, async () => {
      const event = new ServingEvent(new URL(site.settings.base_url ?? origin).origin);
      await site.run(() => site.container.get('event_dispatcher').dispatch(event, SiteEvents.SERVING));
      const basePath = site.settings.server.proxy_strips_path ? '' : site.container.get('url_generator').basePath;
      return [`Mortise is serving at ${origin}${basePath}`, ...event.notices].join('\n');
    });
    await until(stop);
    return 0;
  },
};

/** One module's forgotten `await` must not end everyone's requests. */
export function logStrayRejections(site: Site): void {
  process.on('unhandledRejection', (error) => {
    site.container.get('logger.factory').get('system').error('A promise that nobody awaited failed: @error', { error });
  });
}
