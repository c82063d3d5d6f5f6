import { didYouMean } from '@mortise/container';
import { MortiseError } from '@mortise/module-loader';
import type { Codebase } from '@mortise/runtime';
import { METHODS_BY_TAG } from '@mortise/runtime/internal';
import { packageEntries } from './blueprint/package-entries.ts';
import { SiteBlueprint } from './blueprint/site-blueprint.ts';

/** What is needed to write a decorator for a service. */
export type ServiceDescription = Readonly<{
  /** The module that first defined it, or `core`. Undefined for the site's own. */
  module: string | undefined;
  /** Where other modules can import its class from: a package, or a file. */
  class: Readonly<{ name: string; from: string }> | undefined;
  methods: readonly string[];
  /** Whether a tag has the build look for methods on its class. */
  isInspected: boolean;
}>;

/** What a generator has to know about a service of any module that the site has. */
export async function describeService(codebase: Codebase, id: string): Promise<ServiceDescription> {
  const site = await SiteBlueprint.read(codebase, 'all');
  const plan = site.services.layersOf(id).at(-1);
  if (!plan) {
    const hint = `${didYouMean(id, site.services.publicIds())}"mortise debug:container" lists the services.`;
    throw new MortiseError({ code: 'CONTAINER_UNKNOWN_SERVICE', message: `There is no service "${id}".`, hint });
  }
  const module = site.info.builder.getHistory(id)[0]?.source?.module;
  const type = (await site.findFirstClass(id)) ?? plan.class;
  const members = Object.entries(Object.getOwnPropertyDescriptors((type?.prototype ?? {}) as object));
  const methods = members.filter(([name, { value }]) => name !== 'constructor' && typeof value === 'function');
  const tags = Object.keys(site.services.get(id)!.tags);
  return {
    isInspected: tags.some((tag) => tag === 'event_subscriber' || Object.hasOwn(METHODS_BY_TAG, tag)),
    module,
    class: type && (await findImport(site, type, module)),
    methods: methods.map(([name]) => name),
  };
}

/** The classes of that name which a module can import, each with the module that has it. */
export async function findEventClasses(
  codebase: Codebase,
  name: string,
): Promise<Readonly<{ module: string; from: string }>[]> {
  const site = await SiteBlueprint.read(codebase, 'all');
  const found = [];
  for (const { type, module } of await site.code.findClasses(name)) {
    const { from } = (await findImport(site, type as Readonly<{ name: string }>, module)) ?? {};
    if (from !== undefined) found.push({ module, from });
  }
  return found;
}

async function findImport(
  site: SiteBlueprint,
  type: Readonly<{ name: string }>,
  owner: string | undefined,
): Promise<ServiceDescription['class']> {
  for (const entry of packageEntries(site.modules, site.info.code)) {
    if ((await site.code.importQuietly(entry))[type.name] === type) return { name: type.name, from: entry.packageName };
  }
  const isPackaged = owner === 'core' || site.modules.some(({ name, packaged }) => packaged && name === owner);
  const exported = isPackaged ? undefined : await site.code.locate(type);
  return exported?.name === type.name ? { name: type.name, from: exported.file } : undefined;
}

/** The names that commands take, for the shell to complete. */
export async function listNames(codebase: Codebase): Promise<Record<'service' | 'route' | 'queue', string[]>> {
  const site = await SiteBlueprint.read(codebase, []);
  return {
    service: [...site.services.publicIds()],
    route: Object.keys(site.routes.all()),
    queue: site.findPlugins('QueueWorker').map(({ id }) => id),
  };
}
