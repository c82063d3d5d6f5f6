import { join } from 'node:path';
import { underLoad } from '../lib/programs.mjs';

export const title = 'A JSON route with an access check among 500, on the kernel without a site';

const serving = (file) =>
  underLoad({
    args: [join(import.meta.dirname, '../apps', file)],
    path: '/section-250/7',
    headers: { 'x-key': 'open' },
    check: (body) => body === '{"section":250,"id":"7"}',
  });

export const contenders = {
  mortise: () => serving('kernel-server.mjs'),
  fastify: () => serving('fastify-server.mjs'),
};

export const goals = [{ against: 'fastify' }];
