import { readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { siteFolder } from '../support/cli.ts';
import { type Files, repository } from '../support/files.ts';

const app = join(repository, 'apps/site');

/** Like `siteFolder`, with the packages of apps/site, and unless told otherwise with its modules enabled. */
export function bundledSiteFolder(
  modules: Record<string, Files> = {},
  files: Files = {},
  env: Record<string, string> = {},
) {
  const copied = Object.fromEntries(
    ['package.json', 'config/core.extension.yml'].map((file) => [file, readFileSync(join(app, file))]),
  );
  const site = siteFolder(modules, { ...copied, ...files }, env);
  symlinkSync(join(app, 'node_modules'), join(site.root, 'node_modules'), 'junction');
  return site;
}
