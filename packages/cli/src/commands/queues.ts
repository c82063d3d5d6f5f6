import { didYouMean, MortiseError, redactSecrets, type RunReport, type Site } from '@mortise/core';
import { type BuiltIn, JSON_OPTION } from '../built-in.ts';
import { names, number, text } from '../input.ts';
import { stopSignal, until } from '../signals.ts';
import { logStrayRejections } from './serve.ts';

const list: BuiltIn = {
  id: 'queue:list',
  description: 'List the queues, and how many items they hold',
  options: JSON_OPTION,
  async execute(_, output, sites) {
    const site = await sites.boot();
    const workers = site.container.get('plugin.manager.queue_worker').getDefinitions();
    const rows: Record<string, unknown>[] = [];
    for (const name of await queueNames(site, [])) {
      const counts = await site.container.get('queue').get(name).countItems();
      rows.push({
        name,
        items: counts.ready + counts.delayed + counts.claimed,
        ...counts,
        module: workers.get(name)?.provider,
      });
    }
    output.result(rows, () =>
      rows.length === 0
        ? output.line('There are no queues.')
        : output.table(rows.map((row) => ({ ...row, module: row.module ?? '(no worker)' }))),
    );
  },
};

const add: BuiltIn = {
  id: 'queue:add',
  description: 'Put an item in a queue',
  arguments: { '<name>': 'The queue', '<data>': 'The item, as JSON' },
  options: { '--delay <seconds>': 'How long it waits before it can be claimed' },
  async execute(input, output, sites) {
    const site = await sites.boot();
    const [name] = await queueNames(site, [text(input, 'name')!]);
    const id = await site.container
      .get('queue')
      .get(name!)
      .createItem(parseJson(text(input, 'data')!), { delay: number(input, 'delay') ?? 0 });
    output.line(`Added item ${id} to ${name}.`);
  },
};

const run: BuiltIn = {
  id: 'queue:run',
  description: 'Work on one queue until nothing in it is due',
  arguments: { '<name>': 'The queue' },
  options: { '--time-limit <seconds>': 'Claim no more after this long', ...JSON_OPTION },
  async execute(input, output, sites) {
    const timeLimit = number(input, 'timeLimit');
    const site = await sites.boot();
    const [name] = await queueNames(site, [text(input, 'name')!]);
    const [signal, abandon] = [stopSignal(), new AbortController()];
    const giveUp = (): void => {
      abandon.abort(new Error('The process is stopping.'));
      site.container.get('database').interrupt();
    };
    signal.addEventListener('abort', () => setTimeout(giveUp, site.settings.server.shutdown_timeout * 1000));
    const report = await site.run(() =>
      site.container.get('queue.runner').run(name!, { timeLimit, signal, abandon: abandon.signal }),
    );
    output.result(report, () => output.line(describeRun(name!, report)));
  },
};

const work: BuiltIn = {
  id: 'queue:work',
  description: 'Work on queues until stopped',
  arguments: { '[names...]': 'The default is all of them' },
  options: { '--cron': 'Also run cron, as often as site.yml says' },
  async execute(input, output, sites) {
    const stop = stopSignal();
    const site = await sites.boot();
    const queues = names(input, 'names').length > 0 ? await queueNames(site, names(input, 'names')) : undefined;
    logStrayRejections(site);
    site.work({ queues, cron: input.cron === true });
    output.line(`Working on ${queues?.join(', ') ?? 'all queues'}.`);
    await until(stop);
  },
};

const failed: BuiltIn = {
  id: 'queue:failed',
  description: 'List dead letters: the items that have used up their attempts',
  arguments: { '[name]': 'The default is all queues' },
  options: { '--limit <number>': 'For each queue. The default is 100', ...JSON_OPTION },
  async execute(input, output, sites) {
    const site = await sites.boot();
    const limit = number(input, 'limit', { whole: true });
    const queues = await queueNames(site, names(input, 'name'));
    const items = (
      await Promise.all(queues.map((name) => site.container.get('queue').get(name).listFailed(limit)))
    ).flatMap(redactSecrets);
    output.result(items, () => {
      if (items.length === 0) output.line('There are no dead letters.');
      output.table(
        items.map(({ queue, id, failedAt, attempts, error, data }) => ({
          queue,
          id,
          failed: new Date(failedAt).toISOString(),
          attempts,
          error,
          data: JSON.stringify(data).slice(0, 80),
        })),
      );
    });
  },
};

const retry: BuiltIn = {
  id: 'queue:retry',
  description: 'Give dead letters a fresh set of attempts',
  arguments: { '[name]': 'The default is all queues', '[ids...]': 'The default is all of its dead letters' },
  async execute(input, output, sites) {
    const site = await sites.boot();
    const ids = names(input, 'ids');
    let count = 0;
    for (const name of await queueNames(site, names(input, 'name'))) {
      count += await site.container
        .get('queue')
        .get(name)
        .retryFailed(ids.length > 0 ? ids : undefined);
    }
    output.line(`${count} ${count === 1 ? 'item is' : 'items are'} back in the queue.`);
    if (count >= ids.length) return 0;
    output.warn(`${ids.length - count} of the ids named no dead letter. "mortise queue:failed" lists them.`);
    return 1;
  },
};

/** The `queue:*` commands. */
export const queueCommands: readonly BuiltIn[] = [list, add, run, work, failed, retry];

/** One line on what became of a queue's items. */
export function describeRun(
  queue: string,
  { processed, retried, failed: dead, requeued, lost, suspended }: RunReport,
): string {
  const others = Object.entries({
    'failed and will be retried': retried,
    'failed for good': dead,
    'put back': requeued,
    'lost their lease': lost,
  });
  const parts = [
    `${processed} processed`,
    ...others.filter(([, count]) => count > 0).map(([what, count]) => `${count} ${what}`),
  ];
  return `${queue}: ${parts.join(', ')}.${suspended ? ' Its worker suspended it.' : ''}`;
}

/** The wanted queues, or all that have a worker or an item. Throws for one that has neither. */
async function queueNames({ container }: Site, wanted: readonly string[]): Promise<readonly string[]> {
  const workers = container.get('plugin.manager.queue_worker').getDefinitions().keys();
  const known = [...new Set([...workers, ...(await container.get('queue').listQueues())])].toSorted();
  const unknown = wanted.find((name) => !known.includes(name));
  if (unknown === undefined) return wanted.length > 0 ? wanted : known;
  const hint = `${didYouMean(unknown, known)}Enable the module with its worker. The queues are: ${known.join(', ') || 'none'}.`;
  throw new MortiseError({ code: 'QUEUE_NO_WORKER', message: `There is no queue "${unknown}".`, hint });
}

function parseJson(data: string): unknown {
  try {
    return JSON.parse(data);
  } catch (cause) {
    const hint = `Write it as in '{"name": "Ada"}'.`;
    throw new MortiseError({
      code: 'CLI_INVALID_OPTION',
      message: `The item is not JSON: ${(cause as Error).message}`,
      hint,
      cause,
    });
  }
}
