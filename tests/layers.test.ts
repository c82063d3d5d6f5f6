import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { repository, tempFolder } from './support/files.ts';

it.each([
  ['an upward dependency', '{"dependencies": {"@mortise/kernel": "*"}}', '', '@mortise/kernel, which is not below it'],
  ['an undeclared import', '{}', "import type { A } from '@mortise/core';", 'imports @mortise/core'],
  ['a path into another package', '{}', "export { A } from '../../kernel/src/a.ts';", 'imports ../../kernel'],
])('the layer check fails on %s', (_, manifest, code, fault) => {
  const root = tempFolder({ 'packages/routing/package.json': manifest, 'packages/routing/src/a.ts': code });

  const result = spawnSync(process.execPath, [join(repository, 'scripts/check-layers.mjs'), root], {
    encoding: 'utf8',
  });

  expect(result).toMatchObject({ status: 1, stdout: expect.stringContaining(fault) });
});
