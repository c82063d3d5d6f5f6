import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { MortiseError } from '@mortise/core';
import { type BuiltIn, JSON_OPTION } from '../built-in.ts';
import { text } from '../input.ts';
import { stopSignal } from '../signals.ts';
import { backupCommands } from './backups.ts';
import { configCommands } from './config.ts';
import { describeRun } from './queues.ts';
import { siteFolderCommands } from './site-folders.ts';

const cron: BuiltIn = {
  id: 'cron',
  description: 'Run the cron hooks, and each queue for its cron time',
  options: JSON_OPTION,
  async execute(_, output, sites) {
    const site = await sites.boot();
    const report = await site.run(() => site.container.get('cron').run({ signal: stopSignal() }));
    output.result({ ran: report !== undefined, failures: [], queues: {}, ...report }, () => {
      for (const [queue, run] of Object.entries(report?.queues ?? {})) output.line(describeRun(queue, run));
      if (!report) output.line('Cron is running in another process.');
      else
        output.line(
          report.failures.length === 0
            ? 'Cron has run.'
            : `Cron has run, but these failed: ${report.failures.join(', ')}.`,
        );
    });
    return report?.failures.length ? 1 : 0;
  },
};

const rebuild: BuiltIn = {
  id: 'cache:rebuild',
  aliases: ['cr', 'rebuild'],
  description: 'Empty the caches, and have every running process read its modules again',
  async execute(_, output, sites) {
    const site = await sites.open();
    await site.rebuild();
    await site.container.get('cache_factory').deleteAll();
    output.line('The site has been rebuilt.');
  },
};

const script: BuiltIn = {
  id: 'script',
  aliases: ['scr'],
  description: "Call a file's default export with the booted site",
  arguments: { '<file>': 'A .ts, .js or .mjs file', '[args...]': 'Passed on as the second argument' },
  async execute(input, output, sites) {
    const file = resolve(text(input, 'file')!);
    if (!existsSync(file))
      throw new MortiseError({
        code: 'CLI_NO_FILE',
        message: `There is no file ${file}.`,
        hint: `Give the script's path from the working directory, ${process.cwd()}.`,
      });
    const site = await sites.boot();
    const { default: main } = await site.run(() => site.container.get('class_resolver').importFile(file));
    if (typeof main !== 'function') {
      const hint = 'Write export default async function (site) { ... }.';
      throw new MortiseError({
        code: 'CODE_MISSING_EXPORT',
        message: 'The default export is not a function.',
        source: { file, line: 1, column: 1 },
        hint,
      });
    }
    const result: unknown = await site.run(() => (main as (...args: unknown[]) => unknown)(site, input.args));
    if (result !== undefined) output.line(typeof result === 'string' ? result : JSON.stringify(result, null, 2));
    return Number(process.exitCode ?? 0);
  },
};

/** The commands that act on a site as a whole. */
export const siteCommands: readonly BuiltIn[] = [
  cron,
  rebuild,
  script,
  ...siteFolderCommands,
  ...configCommands,
  ...backupCommands,
];
