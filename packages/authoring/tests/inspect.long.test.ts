import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { Codebase, loadAuthoringTools } from '@mortise/core';
import { fileURLToPath } from 'node:url';
import { moduleFiles } from '@mortise/testing';
import { siteFolder, tempFolder } from '@mortise/testing/vitest';
import { expect, it } from 'vitest';

const repository = fileURLToPath(new URL('../../..', import.meta.url));

const shared = process.env.MORTISE_TEST_DATA;

it.skipIf(!shared)("agrees with Symfony's parser on 111 of Drupal's modules (needs MORTISE_TEST_DATA)", async () => {
  const expected = JSON.parse(readFileSync(join(shared!, 'drupal-yaml/expected.json'), 'utf8')) as { dir: string }[];
  const { inspectModule } = await loadAuthoringTools();
  const codebase = new Codebase({ root: join(repository, 'apps/site'), isolated: true });

  for (const { dir, ...module } of expected) {
    const { missing: _, ...found } = await inspectModule(codebase, join(shared!, 'drupal-yaml', dir));
    expect.soft(found, dir).toEqual({ ...module, errors: [] });
  }
  expect(expected).toHaveLength(111);
});

it("lists what the site lacks, runs none of the module's code, and exits with 0", async () => {
  const site = siteFolder({
    inlineModules: {
      other: {
        services: 'services:\n  other.check: { class: ./x.ts, tags: [{ name: access_check, applies_to: _other }] }',
      },
      ported: {
        info: 'core_version_requirement: ^9\ndependencies: [drupal:views (>=8.x-1.0), other]',
        services: String.raw`services:
  _defaults: { autoconfigure: true }
  ported.done: { class: Drupal\ported\Done, arguments: ['@database', '@?maybe', '@other.check', '@@text'], tags: [event_subscriber] }
  ported.todo: { class: \Drupal\ported\Todo, arguments: ['@token', '@ported.todo.inner'], decorates: twig, tags: [{ name: twig.extension }] }
  Drupal\ported\DoneInterface: '@ported.done'`,
        routing: String.raw`route_callbacks: ['\Drupal\ported\Routes::all']
ported.page:
  path: /ported/{id}
  host: example.com
  defaults: { _controller: 'missing.controller:show', _title_arguments: {} }
  requirements: { _other: x, _node_access: x, id: \d+ }`,
        'src/Done.ts': "console.log('ran');",
        'src/Plugin/Check/Loud.ts': "console.log('ran');",
      },
    },
  });

  expect(await site.json('module:inspect', 'modules/ported')).toEqual({
    name: 'ported',
    dependencies: ['views', 'other'],
    services: ['ported.done', 'ported.todo', 'Drupal\\ported\\DoneInterface'],
    routes: ['ported.page'],
    errors: [],
    missing: {
      modules: ['views'],
      services: ['missing.controller', 'token', 'twig'],
      tags: ['twig.extension'],
      routeKeys: ['_node_access', '_title_arguments', 'host'],
      classes: ['Drupal\\ported\\Routes', 'Drupal\\ported\\Todo'],
    },
  });
});

it('exits with 1 for errors, and works outside a site', async () => {
  const folder = tempFolder(
    moduleFiles({ bad: { services: 'services:\n  a: { arguments: [@b] }', routing: 'a: { path: /a }' } }),
  );
  const { run, root } = siteFolder();
  const outside = (...args: string[]) => run('module:inspect', ...args);
  rmSync(join(root, 'site.yml'));

  const { status, stdout } = await outside(join(folder, 'bad'), '--json');

  expect(status).toBe(1);
  expect(JSON.parse(stdout)).toMatchObject({ routes: ['a'], errors: [{ code: 'YAML_UNQUOTED', line: 2 }] });
  expect(await outside(folder)).toMatchObject({ status: 1, stderr: expect.stringContaining('There is no module in') });
});
