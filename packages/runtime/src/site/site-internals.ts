// The published types leave out members that are marked as internal. Deploy and authoring reach them through these.
import type { CompilerPass, Container } from '@mortise/container';
import type { Database } from '@mortise/database';
import type { MaybePromise } from '@mortise/dispatcher';
import type { Request } from '@mortise/kernel';
import type { BuildInfo } from '../codebase/build-info.ts';
import type { Send } from '../http/trace-request.ts';
import type { ModuleChanges } from '../install/module-changes.ts';
import { ClassResolver } from '../plugin/class-resolver.ts';
import { Lock } from '../storage/lock.ts';
import type { SiteOptions } from './site-options.ts';
import { Site } from './site.ts';

export type Serve = (request: Request, send: Send) => MaybePromise<void>;

export function moduleChangesOf(site: Site): ModuleChanges {
  return site.modules.changes;
}

/** For a site that is open but not built, and so has no `lock` service. */
export function createLock(database: Database): Lock {
  return new Lock(database);
}

/** For checking routes where there is no real container. */
export function createClassResolver(info: BuildInfo, container: Container): ClassResolver {
  return new ClassResolver(info, container);
}

/** Opens a site whose builds run one more compiler pass, and whose requests go through `wrap`. */
export async function openInstrumentedSite(
  options: SiteOptions,
  toolingPass: CompilerPass,
  wrap: (site: Site, serve: Serve) => Serve,
): Promise<Site> {
  const site = await Site.open({ ...options, toolingPass });
  site.serve = wrap(site, site.serve.bind(site));
  return site;
}
