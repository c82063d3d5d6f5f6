import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { siteFolder, tempFolder } from '@mortise/testing/vitest';
import { expect, it } from 'vitest';
import { repository } from './support/files.ts';

const script = (name: string, ...args: string[]) =>
  spawnSync(process.execPath, [join(repository, 'scripts', name), ...args], { encoding: 'utf8' });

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
  const { root, run } = siteFolder({ files: { 'taken/notes.txt': 'mine' } });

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

it('raises no version beyond the range that published modules ask for', () => {
  const folder = join(repository, '.changeset');
  const raising = readdirSync(folder).filter((file) =>
    /: (?:minor|major)$/m.test(readFileSync(join(folder, file), 'utf8')),
  );
  expect(raising).toEqual([]);
});
