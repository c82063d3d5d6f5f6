import { join } from 'node:path';
import { underLoad } from '../lib/programs.mjs';
import { recordAnswer } from './answers.mjs';
import { createBlog } from './sites.mjs';

function createUncachedBlog(count) {
  const site = createBlog(count);
  site.mortise('module:disable', 'page_cache');
  return site;
}

/** The hand-written server has to send what Mortise does, byte for byte. */
export function contendersFor(path, check) {
  const asked = { path, headers: { Host: 'localhost' }, check };
  return {
    mortise: () => underLoad({ ...asked, ...createUncachedBlog(10_000).serving }),
    'mortise at 100,000': () => underLoad({ ...asked, ...createUncachedBlog(100_000).serving }),
    async 'hand-written'() {
      const { root, database, serving } = createUncachedBlog(10_000);
      const { file, body } = await recordAnswer(root, path);
      const args = [join(import.meta.dirname, 'hand-written-server.mjs'), database, file];
      return underLoad({ ...asked, args, check: (sent) => sent === body, close: serving.close });
    },
  };
}

export const goals = [
  { against: 'hand-written', reach: 0.7 },
  { of: 'mortise at 100,000', against: 'mortise', reach: 0.9 },
];
