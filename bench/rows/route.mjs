import { join } from 'node:path';
import { createApiSite } from '../apps/api-site.mjs';
import { underLoad } from '../lib/programs.mjs';

export const title = 'A JSON route with a parameter and an access check, among 500, on the default site';

const asked = { path: '/section-250/7', check: (body) => body === '{"section":250,"id":"7"}' };
const peer = (file) => underLoad({ ...asked, args: [join(import.meta.dirname, '../apps', file)] });

export const contenders = {
  mortise: () => underLoad({ ...asked, ...createApiSite().serving }),
  fastify: () => peer('fastify-server.mjs'),
  nestjs: () => peer('nest-server.mjs'),
};

export const goals = [
  { against: 'fastify', reach: 1 },
  { against: 'nestjs', reach: 1.5 },
];
