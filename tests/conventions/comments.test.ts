import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { tempFolder } from '@mortise/testing/vitest';
import { expect, it } from 'vitest';
import { repository } from '../support/files.ts';

function check(index: string, thing: string) {
  const root = tempFolder({
    'modules/a/package.json': JSON.stringify({ exports: { '.': { types: './dist/index.d.ts' } } }),
    'modules/a/src/index.ts': index,
    'modules/a/src/thing.ts': thing,
  });
  return spawnSync(process.execPath, [join(repository, 'scripts/check-comments.mjs'), root], { encoding: 'utf8' });
}

const BY_NAME = "export { Thing } from './thing.ts';";

it.each([
  ['no comment', BY_NAME, 'export class Thing {}'],
  ['a line comment', BY_NAME, '// Holds one thing.\nexport class Thing {}'],
  ['a comment on the file', BY_NAME, '/** Holds one thing. */\n\nexport class Thing {}'],
  ['only a tag', BY_NAME, '/** @deprecated Use the other one. */\nexport class Thing {}'],
  ['only the word Plumbing', BY_NAME, '/** Plumbing: a thing. */\nexport class Thing {}'],
  ['another name', "import { Thing } from './thing.ts'; export { Thing as Other };", 'export const Thing = 1;'],
  ['export *', "export * from './thing.ts';", 'export type Thing = 1;'],
])('the comment check fails on an export with %s', (_, index, thing) => {
  const stdout = expect.stringMatching(/thing\.ts:\d Thing has no comment/);

  expect(check(index, thing)).toMatchObject({ status: 1, stdout });
});

it('the comment check asks nothing of what the entry point leaves out or takes from a library', () => {
  const thing = '/** Plumbing: holds one thing. */\nexport class Thing {}\nexport class Hidden {}';

  expect(check(`${BY_NAME} export { sql } from 'kysely';`, thing)).toMatchObject({ status: 0 });
});
