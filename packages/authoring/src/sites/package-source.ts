import { copyFileSync, existsSync, mkdirSync } from 'node:fs';
import { join, resolve, sep } from 'node:path';
import { MortiseError } from '@mortise/module-loader';
import { ProcessRunner } from '@mortise/runtime';
import { readManifest } from '../files/manifest.ts';
import { PACKAGE_FOLDER } from '../package-folder.ts';
import { findCheckout, type Starter } from './starter.ts';

/** Where a site gets Mortise's packages: a registry, or tarballs that it carries. */
export type PackageSource =
  | Readonly<{ registry: string }>
  | Readonly<{ writeTarballs(names: readonly string[], folder: string): Promise<void> }>;

/** The name that `pnpm pack` gives the package's tarball. */
export function tarballName(name: string, { packages }: Starter): string {
  return `${name.replace('@', '').replace('/', '-')}-${packages[name]!.version}.tgz`;
}

/** The given registry, or else wherever this command came from. It never guesses a registry, where someone else may own the @mortise scope. */
export async function findSource(registry: string | undefined, starter: Starter): Promise<PackageSource> {
  if (registry !== undefined) return { registry: checkRegistry(registry) };
  const checkout = findCheckout();
  if (checkout !== undefined) return { writeTarballs: (names, folder) => pack(checkout, names, folder) };

  const project = PACKAGE_FOLDER.split(`${sep}node_modules${sep}`)[0]!;
  const manifest = readManifest(project);
  const specs = { ...manifest?.devDependencies, ...manifest?.dependencies };
  if (/^[\^~]?\d/.test(specs['@mortise/cli'] ?? '')) return { registry: await configuredRegistry(project) };
  return {
    async writeTarballs(names, folder) {
      mkdirSync(folder, { recursive: true });
      for (const name of names) {
        const file = resolve(project, specs[name]?.replace(/^file:/, '') ?? '');
        if (!file.endsWith('.tgz') || !existsSync(file)) {
          throw new MortiseError({
            code: 'CREATE_NO_PACKAGES',
            message: `There is no tarball of ${name} among the dependencies of ${project}.`,
            hint: 'Run this command in a clone of the repository. site:create can also take a registry that has Mortise, with --registry URL.',
          });
        }
        copyFileSync(file, join(folder, tarballName(name, starter)));
      }
    },
  };
}

async function pack(checkout: string, names: readonly string[], folder: string): Promise<void> {
  const args = [...names.map((name) => `--filter=${name}`), 'pack', '--pack-destination', folder];
  try {
    await new ProcessRunner().run('pnpm', args, { cwd: checkout, preferLocal: true });
  } catch (cause) {
    const message = `The packages could not be packed: ${(cause as Error).message}`;
    throw new MortiseError({ code: 'CREATE_PACK_FAILED', message, hint: `Run "npm run setup" in ${checkout}.`, cause });
  }
}

async function configuredRegistry(cwd: string): Promise<string> {
  const read = async (key: string): Promise<string> =>
    (await new ProcessRunner().run('npm', ['config', 'get', key], { cwd })).stdout.trim();
  const scoped = await read('@mortise:registry');
  return checkRegistry(URL.canParse(scoped) ? scoped : await read('registry'));
}

/** Without a user and password, as the site's .npmrc goes into git. */
function checkRegistry(text: string): string {
  if (/^https?:\/\//.test(text) && URL.canParse(text)) {
    const { origin, pathname } = new URL(text);
    return origin + pathname.replace(/\/?$/, '/');
  }
  const hint = 'Write it with its scheme, as in http://127.0.0.1:4873.';
  throw new MortiseError({ code: 'CLI_INVALID_OPTION', message: `"${text}" is not the URL of a registry.`, hint });
}
