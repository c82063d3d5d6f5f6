import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { siteFolder, tempFolder } from '@mortise/testing/vitest';
import { expect, it } from 'vitest';

const repository = fileURLToPath(new URL('../../..', import.meta.url));

/** V8's coverage report names every file that a process has run, however it was loaded. */
function packagesIn(coverage: string) {
  const reports = readdirSync(coverage).map((file) => readFileSync(join(coverage, file), 'utf8'));
  return new Set(reports.flatMap((report) => report.match(/(?<=\/packages\/)[\w-]+(?=\/dist\/)/g) ?? []));
}

it('loads neither authoring nor deploy to install and serve the default site', async () => {
  const coverage = tempFolder({});
  const site = siteFolder({
    env: { NODE_V8_COVERAGE: coverage, BASE_URL: '', DATABASE_URL: `sqlite:${tempFolder({})}/site.sqlite` },
  });

  const server = await site.serve('--site', join(repository, 'apps/site'));
  for (const path of ['/', '/user/login', '/jsonapi']) expect((await fetch(server.origin + path)).status).toBe(200);
  await server.stop();

  expect(packagesIn(coverage)).toContain('runtime');
  expect(packagesIn(coverage)).not.toContain('authoring');
  expect(packagesIn(coverage)).not.toContain('deploy');
});

it.each([
  ['config:export', 'deploy'],
  ['check', 'authoring'],
])('loads for %s the package %s', async (command, name) => {
  const coverage = tempFolder({});

  await siteFolder({ env: { NODE_V8_COVERAGE: coverage } }).ok(command);

  expect(packagesIn(coverage)).toContain(name);
});
