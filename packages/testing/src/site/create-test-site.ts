import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import type * as Core from '@mortise/core';

export type TestSiteOptions = Readonly<{
  /** Folders to look for modules in, besides what the working directory's site finds. */
  modulePaths?: readonly (string | URL)[];
  /** Enabled with their dependencies. */
  modules?: readonly string[];
  /** Values by config name, merged over what the modules install. */
  config?: Readonly<Record<string, Core.ConfigData>>;
  /** As in site.yml. The site's own file, and DATABASE_URL, are never read. */
  settings?: Core.SiteOptions['settings'];
}>;

export type TestSite = Core.Site & {
  /** Every record that has been logged, whatever its level. */
  readonly logs: Core.LogRecord[];
  /** Works on a queue until nothing in it is due. */
  runQueue(name: string): Promise<Core.RunReport>;
};

const importCore = createRequire(import.meta.url)('../dist/import-core.cjs') as () => Promise<typeof Core>;

/** A site with a database of its own, which `close()` deletes. Rejects if the modules do not build. */
export async function createTestSite({
  modulePaths = [],
  modules = [],
  config,
  settings = {},
}: TestSiteOptions = {}): Promise<TestSite> {
  const { Site } = await importCore();
  const logs: Core.LogRecord[] = [];
  const site = await Site.boot({
    isolated: true,
    modulePaths: modulePaths.map((path) => (path instanceof URL ? fileURLToPath(path) : path)),
    install: { modules, config },
    settings: {
      database: 'sqlite::memory:',
      ...settings,
      server: { port: 0, ...settings.server },
      log: { level: 'error', format: 'text', ...settings.log },
    },
    onLog: (record) => logs.push(record),
  });
  return Object.assign(site, {
    logs,
    runQueue: (name: string) => site.run(() => site.container.get('queue.runner').run(name)),
  });
}
