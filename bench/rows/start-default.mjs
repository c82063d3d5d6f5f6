import { join } from 'node:path';
import { bin, createSite } from '../apps/sites.mjs';
import { command, startUp } from '../lib/programs.mjs';

export const title = 'The default site: a warm start to its front page, its idle memory, and module:list';

export const contenders = {
  serve: () =>
    startUp({
      ...createSite().serving,
      idleSeconds: 1,
      check: (body) => body.includes('Nothing has been published yet.'),
    }),
  'module:list'() {
    const site = createSite();
    site.mortise('cache:rebuild');
    return command({ ...site.serving, args: [bin, 'module:list'], check: (output) => /^node +enabled/m.test(output) });
  },
  fastify: () =>
    startUp({
      args: [join(import.meta.dirname, '../apps/fastify-empty.mjs')],
      idleSeconds: 1,
      check: (body) => body === 'Hello',
    }),
};

export const goals = [
  { against: 'fastify', reach: 0.5 },
  { against: 'fastify', reach: 0.5, by: 'memory' },
  { of: 'module:list', against: 'fastify', reach: 1 },
];
