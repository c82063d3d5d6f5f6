import { execFile } from 'node:child_process';
import { chmodSync, readFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { promisify } from 'node:util';
import { Codebase, decoratorOf, loadAuthoringTools } from '@mortise/core';
import { fileURLToPath } from 'node:url';
import { writeFiles } from '@mortise/testing';
import { siteFolder } from '@mortise/testing/vitest';
import { expect, it } from 'vitest';

const repository = fileURLToPath(new URL('../../..', import.meta.url));

it('ships the schemas that the files are validated with (scripts/write-schemas.mjs writes them)', async () => {
  const { findSchemas } = await loadAuthoringTools();
  const schemas = await findSchemas(new Codebase({ root: join(repository, 'apps/site'), isolated: true }));

  expect(schemas.map(({ kind }) => kind)).toEqual(
    expect.arrayContaining(['info', 'services', 'routing', 'permissions']),
  );
  for (const { kind, folder, schema } of schemas) {
    expect(JSON.parse(readFileSync(join(folder, 'schemas', `${kind}.schema.json`), 'utf8'))).toEqual(schema);
    expect(JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')).files).toContain('schemas');
  }
});

it.skipIf(process.platform === 'win32')('has bash complete commands, flags and names', async () => {
  const site = siteFolder({ inlineModules: { shop: {}, shelf: {} } });
  writeFiles(site.root, {
    'bin/mortise': `#!/bin/sh\nexec node '${join(repository, 'packages/cli/bin/mortise.js')}' "$@"`,
  });
  chmodSync(join(site.root, 'bin/mortise'), 0o755);
  const lines = [
    'debug:c',
    'module:enable shop she',
    'check --st',
    'debug:container http_k',
    'generate:service --module sho',
  ];
  const script = `eval "$(mortise completion bash)"
    for COMP_LINE in "$@"; do COMP_POINT=\${#COMP_LINE}; _mortise; echo "\${COMPREPLY[*]}"; done`;

  const { stdout } = await promisify(execFile)(
    'bash',
    ['-c', script, 'bash', ...lines.map((line) => `mortise ${line}`)],
    {
      cwd: site.root,
      env: { ...process.env, PATH: join(site.root, 'bin') + delimiter + process.env.PATH },
    },
  );

  expect(stdout.trimEnd().split('\n')).toEqual(['container', 'shelf', '--strict', 'http_kernel', 'shop']);
});

it('draws a service and all that it needs as Mermaid', async () => {
  const services = `services:\n  'a"]': { class: ./src/A.js, arguments: ['@keyvalue'] }`;
  const site = siteFolder({
    inlineModules: { shop: { services, 'src/A.js': 'export class A {}' } },
    files: { 'config/core.extension.yml': 'module: [shop]' },
  });

  const graph = await site.ok('debug:container', 'a"]', '--graph');

  const names = new Map([...graph.matchAll(/(s\d+)\["(.*)"\]/g)].map(([, key, name]) => [key, name]));
  expect(graph).toMatch(/^flowchart LR\n {2}subgraph m0 \["shop"\]\n/);
  expect([...graph.matchAll(/(s\d+) --> (s\d+)/g)].map(([, from, to]) => [names.get(from), names.get(to)])).toEqual([
    ['a#34;#93;', 'keyvalue'],
    ['keyvalue', 'database'],
  ]);
});

it('hands on what a decorator does not override', () => {
  class Tally {
    label = 'plain';
    #count = 0;
    get count() {
      return this.#count;
    }
    add(amount: number) {
      this.#count += amount;
      return this;
    }
  }
  class Doubling extends decoratorOf(Tally) {
    override add(amount: number) {
      return super.add(amount * 2);
    }
  }
  const [first, second] = [new Tally(), new Tally()];
  const [doubling, other] = [new Doubling(first), new Doubling(second)];

  doubling.add(1).add(2).label = 'changed';

  expect([doubling.count, first.label, other.count, other.label]).toEqual([6, 'changed', 0, 'plain']);
  expect(doubling).toBeInstanceOf(Tally);
});
