// A serving process imports core, and must not pay for deploy and authoring. So they load at their first use.
import { createRequire } from 'node:module';
import type * as Tools from '@mortise/authoring';
import type * as Deploy from '@mortise/deploy';
import { lazyClass } from '@mortise/runtime/internal';

const loadDeploy = (): typeof Deploy => createRequire(import.meta.url)('@mortise/deploy') as typeof Deploy;

/** Backs up and restores a site's SQLite database. */
export const Backups: typeof Deploy.Backups = lazyClass(() => loadDeploy().Backups);
export type Backups = Deploy.Backups;

/** Moves config between a site's database and its folder in git. */
export const Deployment: typeof Deploy.Deployment = lazyClass(() => loadDeploy().Deployment);
export type Deployment = Deploy.Deployment;

/** Plumbing: what the `mortise` command checks, inspects and develops with. */
export function loadAuthoringTools(): Promise<typeof Tools> {
  return import('@mortise/authoring');
}
