import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Site } from '../../packages/core/dist/index.js';

export const ARTICLE = '/articles/5000';
export const LIST = '/jsonapi/node/article?include=uid&sort=-created&page%5Blimit%5D=20';

/** Asks a site twice, and leaves its second answer in a file, for a peer to send or to be checked against. */
export async function recordAnswer(root, path) {
  const site = await Site.boot({ root });
  await site.fetch(path);
  const response = await site.fetch(path);
  const body = await response.text();
  await site.close();
  const answer = {
    body,
    headers: { ...Object.fromEntries(response.headers), 'content-length': String(Buffer.byteLength(body)) },
  };
  const file = join(root, 'answer.json');
  writeFileSync(file, JSON.stringify(answer));
  return { ...answer, file };
}
