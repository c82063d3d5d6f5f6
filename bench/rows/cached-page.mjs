import { join } from 'node:path';
import { ARTICLE, recordAnswer } from '../apps/answers.mjs';
import { createBlog } from '../apps/sites.mjs';
import { underLoad } from '../lib/programs.mjs';

export const title = 'A cached article page';

const asked = { path: ARTICLE, check: (body) => body.includes('<h1>Article 5000</h1>') };

export const contenders = {
  mortise: () => underLoad({ ...asked, ...createBlog(10_000).serving }),
  async 'node:http'() {
    const { root, serving } = createBlog(10_000);
    const { file } = await recordAnswer(root, ARTICLE);
    return underLoad({
      ...asked,
      args: [join(import.meta.dirname, '../apps/bare-server.mjs'), file],
      close: serving.close,
    });
  },
};

export const goals = [{ against: 'node:http', reach: 0.9 }];
