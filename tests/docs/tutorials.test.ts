import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { repository } from '../support/files.ts';

const read = (...path: string[]) => readFileSync(join(repository, ...path), 'utf8');

it.each(readdirSync(join(repository, 'docs/tutorials')))('%s quotes its module as it is', (page) => {
  const blocks = [...read('docs/tutorials', page).matchAll(/^```(?:ts|yaml)\n(?:#|\/\/) (\S+)\n(.*?)^```/gms)];

  expect(blocks.length).toBeGreaterThan(2);
  for (const [, file, code] of blocks) expect(read(file!), file).toContain(code);
});
