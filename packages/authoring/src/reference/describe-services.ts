import type { SiteBlueprint } from '../blueprint/site-blueprint.ts';
import type { CodeIndex } from './code-index.ts';
import { describeType, isInternal, type TypeDescription, typeOfEntry } from './describe-type.ts';
import { type Entry, sortByName } from './entry.ts';
import type { Syntax } from './source-file.ts';

export type ServiceEntry = Entry &
  Readonly<{
    /** From ServiceMap, or else its class. */
    type: TypeDescription | undefined;
    /** Whether ServiceMap has it, which is how a module offers a service to others. */
    offered: boolean;
    tags: readonly string[];
  }>;

/** Each public service that is not marked as plumbing. */
export async function describeServices(index: CodeIndex, site: SiteBlueprint): Promise<ServiceEntry[]> {
  const entries = index.entriesOf('ServiceMap');
  const services: ServiceEntry[] = [];
  for (const name of site.services.publicIds()) {
    const defined = site.info.builder.getHistory(name)[0]?.source ?? site.services.get(name)?.source;
    const entry = entries.get(name);
    const written = entry ? typeOfEntry(entry) : await findClass(index, site, name, defined?.module ?? '');
    const type = written && describeType(index, written);
    const purpose = entry?.file.docOf(entry.node) || (type?.purpose ?? '');
    if (isInternal(purpose)) continue;
    const place = entry ?? written;
    services.push({
      name,
      module: defined?.module,
      purpose,
      source: place?.file.locate(place.node) ?? defined,
      type,
      offered: entry !== undefined,
      tags: Object.keys(site.services.get(name)?.tags ?? {}),
    });
  }
  return sortByName(services);
}

async function findClass(
  index: CodeIndex,
  site: SiteBlueprint,
  id: string,
  module: string,
): Promise<Syntax | undefined> {
  const type = (await site.findFirstClass(id)) ?? site.services.layersOf(id).at(-1)?.class;
  if (!type) return undefined;
  const owners = [module, 'core', ...site.modules.map(({ name }) => name)];
  for (const owner of owners) {
    const found = index.findInModule(owner, type.name);
    if (found?.node.type === 'ClassDeclaration') return found;
  }
  return undefined;
}
