import { realpathSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { MortiseError } from '@mortise/module-loader';

/** The module named `core`, whose services.yml is in this package. Built code lies flat in dist/. */
export const CORE = { name: 'core', path: folderAbove(import.meta.url) };

let coreFolder: string | undefined;

/** Called by @mortise/core, which this package cannot look up, as it does not depend on it. */
export function registerCorePackage(entryUrl: string): void {
  coreFolder ??= folderAbove(entryUrl);
}

/** The folder of the running @mortise/core, which is the one that every module gets. */
export function corePackageFolder(): string {
  if (coreFolder !== undefined) return coreFolder;
  throw new MortiseError({
    code: 'SITE_CORE_NOT_LOADED',
    message: 'A site was built without @mortise/core.',
    hint: "Import from '@mortise/core' in place of '@mortise/runtime'.",
  });
}

function folderAbove(fileUrl: string): string {
  return realpathSync(fileURLToPath(new URL('..', fileUrl)));
}
