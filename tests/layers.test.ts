import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { tempFolder } from '@mortise/testing/vitest';
import { expect, it } from 'vitest';
import { repository } from './support/files.ts';

function checkRuntime(files: Record<string, string>) {
  const all = Object.entries({ 'package.json': '{}', ...files }).map(([path, text]) => [
    `packages/runtime/${path}`,
    text,
  ]);
  const args = [join(repository, 'scripts/check-layers.mjs'), tempFolder(Object.fromEntries(all))];
  return spawnSync(process.execPath, args, { encoding: 'utf8' });
}

it.each([
  ['an upward dependency', { 'package.json': '{"dependencies": {"@mortise/cli": "*"}}' }, 'cli, which is not below it'],
  ['an undeclared import', { 'src/a.ts': "import type { A } from '@mortise/core';" }, 'imports @mortise/core'],
  ['a path into another package', { 'src/a.ts': "export { A } from '../../kernel/src/a.ts';" }, 'imports ../../kernel'],
  ["a test's helper from outside", { 'tests/a.ts': "import '../../../tests/a.ts';" }, 'outside packages/runtime'],
  ['an import from a higher folder', { 'src/log/a.ts': "await import('../site/b.ts');" }, 'above its own'],
  [
    'a circle of type imports',
    { 'src/a.ts': "import type { B } from './b.ts';", 'src/b.ts': "type B = import('./a.ts').A;" },
    'form a circle',
  ],
  [
    'a circle of folders',
    { 'src/x/a.ts': "import '../y/b.ts';", 'src/y/c.ts': "import '../x/d.ts';" },
    'form a circle',
  ],
])('the layer check fails on %s', (_, files, fault) => {
  expect(checkRuntime(files)).toMatchObject({ status: 1, stdout: expect.stringContaining(fault) });
});

it('takes code in a string for text', () => {
  expect(checkRuntime({ 'src/a.ts': "export const code = `import '@mortise/cli';`;" }).status).toBe(0);
});
