import { execFile } from 'node:child_process';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { bin, createSite } from './sites.mjs';

const FILES = {
  'modules/library/library.info.yml': 'name: Library\ntype: module\nconcurrent: true\ndependencies: [node]',
  'modules/library/config/install/node.type.story.yml': `name: Story
translatable: true
fields:
  day: { type: date }
  section: { type: string }
  code: { type: string }
  team: { type: integer }`,
  'modules/library/src/library.module.js': `import { ConditionGroup } from '@mortise/module-entity';
export function nodeQueryAccess(_, account) {
  if (account.team !== undefined) return new ConditionGroup('OR').condition('team', account.team).condition('uid', account.id);
}`,
};

/** The default site on this database, with the content type `story`. `script` gives what that file prints as JSON. */
export async function createLibrary(url) {
  const site = createSite(FILES);
  const env = { ...site.serving.env, DATABASE_URL: url };
  const mortise = (args, more) =>
    promisify(execFile)(process.execPath, [bin, ...args], {
      cwd: site.root,
      env: { ...env, ...more },
      maxBuffer: 2 ** 28,
    });
  await mortise(['module:enable', 'library']);
  return {
    serving: { ...site.serving, env },
    script: async (file, args = [], more = {}) =>
      JSON.parse((await mortise(['script', join(import.meta.dirname, file), ...args.map(String)], more)).stdout),
  };
}
