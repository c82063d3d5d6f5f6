import { join } from 'node:path';
import { ARTICLE, recordAnswer } from '../apps/answers.mjs';
import { createBlog } from '../apps/sites.mjs';
import { underLoad } from '../lib/programs.mjs';

export const title = 'A cached article page';

const asked = { path: ARTICLE, check: (body) => body.includes('<h1>Article 5000</h1>') };

async function bare(...more) {
  const { root, serving } = createBlog(10_000);
  const { file } = await recordAnswer(root, ARTICLE);
  const args = [join(import.meta.dirname, '../apps/bare-server.mjs'), file, ...more];
  return underLoad({ ...asked, args, close: serving.close });
}

export const contenders = {
  mortise: () => underLoad({ ...asked, ...createBlog(10_000).serving }),
  'node:http': () => bare(),
  // What it costs a server to know which request its code is working for, and nothing else.
  'node:http in an AsyncLocalStorage': () => bare('in-context'),
};

export const goals = [
  { against: 'node:http', reach: 0.9 },
  { of: 'node:http in an AsyncLocalStorage', against: 'node:http' },
];
