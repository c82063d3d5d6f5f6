import { existsSync, readFileSync, realpathSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';

export function isSite(directory: string): boolean {
  return existsSync(join(directory, 'site.yml')) || existsSync(join(directory, 'site.yaml'));
}

/**
 * Returns the nearest site folder at or above `from`: one with a site.yml, or that a package.json names under
 * `mortise.site`.
 */
export function findSite(from: string = process.cwd()): string | undefined {
  const directory = resolve(from);
  const found = [directory, namedSite(directory)].find((candidate) => candidate !== undefined && isSite(candidate));
  if (found !== undefined) return realpathSync(found);
  return dirname(directory) === directory ? undefined : findSite(dirname(directory));
}

function namedSite(directory: string): string | undefined {
  try {
    const { mortise } = JSON.parse(readFileSync(join(directory, 'package.json'), 'utf8')) as {
      mortise?: { site?: string };
    };
    return mortise?.site === undefined ? undefined : resolve(directory, mortise.site);
  } catch {
    return undefined;
  }
}
