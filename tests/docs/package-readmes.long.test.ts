import { execFile } from 'node:child_process';
import { mkdirSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { siteFolder, tempFolder } from '@mortise/testing/vitest';
import { expect, it } from 'vitest';
import { repository } from '../support/files.ts';

const run = promisify(execFile);
const readPackage = (name: string, file: string) => readFileSync(join(repository, 'packages', name, file), 'utf8');

it.each(readdirSync(join(repository, 'packages')).filter((name) => name !== 'cli'))(
  'the example of %s type-checks, runs alone and prints what it says',
  async (name) => {
    const example = /```ts\n(.*?)```/s.exec(readPackage(name, 'README.md'))![1]!;
    const compilerOptions = { strict: true, module: 'nodenext', target: 'es2023', types: ['node'], skipLibCheck: true };
    const cwd = tempFolder({ 'example.mts': example, 'tsconfig.json': JSON.stringify({ compilerOptions }) });
    const own = Object.keys(JSON.parse(readPackage(name, 'package.json')).dependencies ?? {}).filter((each) =>
      each.startsWith('@mortise/'),
    );
    const throughCore = ['runtime', 'deploy', 'authoring'].includes(name) ? ['@mortise/core'] : [];
    for (const link of [`@mortise/${name}`, ...own, ...throughCore, '@types/node']) {
      mkdirSync(dirname(join(cwd, 'node_modules', link)), { recursive: true });
      symlinkSync(
        join(repository, link.replace(/^@mortise/, 'packages').replace(/^@types/, 'node_modules/$&')),
        join(cwd, 'node_modules', link),
        'junction',
      );
    }

    await run(join(repository, 'node_modules/.bin/tsc'), { cwd });
    const { stdout } = await run(process.execPath, ['example.mjs'], {
      cwd,
      env: { ...process.env, DATABASE_URL: '', FORCE_COLOR: '0' },
    });

    expect(stdout.trimEnd().split('\n')).toEqual([...example.matchAll(/\/\/ => (.*)/g)].map(([, printed]) => printed));
  },
);

it('the example of cli runs', async () => {
  const site = siteFolder();
  let printed = '';

  for (const [, command] of readPackage('cli', 'README.md').matchAll(/^mortise (.*)/gm))
    printed = await site.ok(...command!.split(' '));

  expect(printed).toContain('/greeter');
});
