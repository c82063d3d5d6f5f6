import { existsSync, mkdirSync, readdirSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { MortiseError, toProblems } from '@mortise/module-loader';
import { findSource } from './package-source.ts';
import { packagesOf, siteFiles, VENDOR } from './site-files.ts';
import { readStarter } from './starter.ts';

/** Writes a new site into a new or empty folder. If that fails, it removes what it wrote. */
export async function createSite(
  folder: string,
  options: Readonly<{ minimal: boolean; registry: string | undefined }>,
): Promise<void> {
  const root = resolve(folder);
  if (existsSync(root) && (!statSync(root).isDirectory() || contentOf(root).length > 0)) {
    const hint = 'Name a new or an empty folder. Nothing was written.';
    throw new MortiseError({ code: 'GENERATOR_WOULD_OVERWRITE', message: `${root} is not an empty folder.`, hint });
  }
  const starter = readStarter();
  const source = await findSource(options.registry, starter);
  const registry = 'registry' in source ? source.registry : undefined;
  const plan = { name: packageName(basename(root)), minimal: options.minimal, registry, starter };

  let made: string | undefined;
  try {
    made = mkdirSync(root, { recursive: true });
    if ('writeTarballs' in source) await source.writeTarballs(packagesOf(plan), join(root, VENDOR));
    for (const [path, content] of Object.entries(siteFiles(plan))) {
      mkdirSync(dirname(join(root, path)), { recursive: true });
      writeFileSync(join(root, path), content, { flag: 'wx' });
    }
  } catch (error) {
    const ours = made !== undefined ? [root] : existsSync(root) ? contentOf(root).map((name) => join(root, name)) : [];
    for (const path of ours) rmSync(path, { recursive: true, force: true });
    if (error instanceof MortiseError) throw error;
    const hint = `Check that ${dirname(root)} is a folder that you may write to, or name another place.`;
    throw new MortiseError(toProblems(error, { code: 'CREATE_FAILED', message: `${root} was not created`, hint }));
  }
}

/** A repository that has just been initialised still counts as empty. */
function contentOf(folder: string): string[] {
  return readdirSync(folder).filter((name) => name !== '.git' && name !== '.DS_Store');
}

function packageName(folder: string): string {
  const name = folder.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase();
  return name.replace(/[^a-z\d]+/g, '-').replace(/^-|-$/g, '') || 'site';
}
