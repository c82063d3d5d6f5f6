import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { siteFolder } from '../support/cli.ts';
import { repository, tempFolder, writeFiles } from '../support/files.ts';

const script = (name: string, ...args: string[]) =>
  spawnSync(process.execPath, [join(repository, 'scripts', name), ...args], { encoding: 'utf8' });

const types = (option: string, rest = '') => ({
  'modules/a/package.json': JSON.stringify({ name: '@mortise/a', exports: { '.': { types: './dist/index.d.ts' } } }),
  'modules/a/dist/index.d.ts': "export { Tool } from './tool.ts';",
  'modules/a/dist/tool.d.ts': `import type { Options } from './options.ts';\nexport declare class Tool {\n${rest}use(options: Options): void;\n}`,
  'modules/a/dist/options.d.ts': `export type Options = { size: ${option} };\nexport declare const hidden: ${rest.length};`,
});

it('fails on a change to any type that an export leads to, until it is accepted', () => {
  const workspace = tempFolder(types('number'));
  script('api.mjs', workspace);
  writeFiles(workspace, types('number', '/** Only a comment. */\n'));
  expect(script('api.mjs', '--check', workspace).status).toBe(0);

  writeFiles(workspace, types('string'));
  expect(script('api.mjs', '--check', workspace)).toMatchObject({
    status: 1,
    stdout: expect.stringContaining('api/a.txt'),
  });

  script('api.mjs', workspace);
  expect(readFileSync(join(workspace, 'api/a.txt'), 'utf8')).toContain('size: string');
  expect(script('api.mjs', '--check', workspace).status).toBe(0);
});

it('finds what a module would be published without', () => {
  const manifest = { name: 'a', files: ['dist'], exports: './dist/index.js', dependencies: { '@mortise/core': '*' } };
  const workspace = tempFolder({ 'modules/a/package.json': JSON.stringify(manifest), 'modules/a/a.info.yml': '' });

  const { status, stdout } = script('publint.mjs', workspace);

  expect(status).toBe(1);
  for (const fault of ['dist/index.js', '"license"', 'README.md', 'a.info.yml', 'peer'])
    expect(stdout).toContain(fault);
});

it('keeps the root package.json one that npm can install from a git URL', () => {
  expect(readFileSync(join(repository, 'package.json'), 'utf8')).not.toMatch(/"workspace:|"@mortise\//);
});

it('creates a site in no folder that holds something, and for no registry that is not a URL', async () => {
  const { root, run } = siteFolder({}, { 'taken/notes.txt': 'mine' });

  const results = await Promise.all([
    run('site:create', 'taken'),
    run('site:create', 'taken/notes.txt/inner'),
    run('site:create', 'new', '--registry', 'nowhere'),
  ]);

  expect(results.map(({ stderr }) => /\[(\w+)\]/.exec(stderr)?.[1])).toEqual([
    'GENERATOR_WOULD_OVERWRITE',
    'CREATE_FAILED',
    'CLI_INVALID_OPTION',
  ]);
  expect([readdirSync(join(root, 'taken')), existsSync(join(root, 'new'))]).toEqual([['notes.txt'], false]);
});
