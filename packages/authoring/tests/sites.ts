import { execFile } from 'node:child_process';
import { readFileSync, symlinkSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { type Files, writeFiles } from '@mortise/testing';
import { siteFolder } from '@mortise/testing/vitest';

const repository = fileURLToPath(new URL('../../..', import.meta.url));

const example = join(repository, 'apps/site');

/** A site with the packages of the default one, and these of their modules enabled. */
export function installedSite(modules: Record<string, Files> = {}, enabled: string[] = [], files: Files = {}) {
  const site = siteFolder({
    inlineModules: modules,
    files: {
      'package.json': readFileSync(join(example, 'package.json')),
      'config/core.extension.yml': `module: [${enabled.join(', ')}]`,
      ...files,
    },
  });
  symlinkSync(join(example, 'node_modules'), join(site.root, 'node_modules'), 'junction');
  return site;
}

/** Runs one of the repository's tools, and gives its status with all that it printed. */
export function runTool(name: string, args: string[], cwd: string) {
  return new Promise<{ status: unknown; output: string }>((resolve) => {
    const bin = join(repository, 'node_modules/.bin');
    const env = { ...process.env, NO_COLOR: '1', PATH: bin + delimiter + process.env.PATH };
    execFile(join(bin, name), args, { cwd, env }, (error, stdout, stderr) =>
      resolve({ status: error?.code ?? 0, output: stdout + stderr }),
    );
  });
}

/** Runs the tests of the site's modules, in one process for speed. */
export function runModuleTests(root: string) {
  writeFiles(root, { 'vitest.config.ts': readFileSync(join(example, 'vitest.config.ts')) });
  return runTool('vitest', ['run', '--no-isolate', '--maxWorkers=1', '--configLoader=runner'], root);
}
