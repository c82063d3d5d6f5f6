import { type SourceLocation, TaggedIterator } from '@mortise/container';
import { leavesOf, type ServicePlan, type ServicePlans } from '../blueprint/service-plans.ts';
import { CORE_TAGS } from '../core-tags.ts';
import type { CodeIndex } from './code-index.ts';
import { describeType, type TypeDescription, typeOfEntry } from './describe-type.ts';
import { type Entry, sortByName } from './entry.ts';

export type TagEntry = Entry &
  Readonly<{
    /** What a tagged service has to be. Undefined for a tag that is used but is not in TagMap. */
    type: TypeDescription | undefined;
    /** The ids of the services that carry it. */
    services: readonly string[];
  }>;

/** The entries of TagMap, and every other tag that a service collects or carries. */
export function describeTags(index: CodeIndex, services: ServicePlans): TagEntry[] {
  const tags = new Map<string, TagEntry>();
  const add = (entry: Omit<TagEntry, 'services'>): void => {
    const carriers = services.taggedWith(entry.name).map(({ id, decorates }) => decorates ?? id);
    if (!tags.has(entry.name)) tags.set(entry.name, { ...entry, services: carriers.toSorted() });
  };
  const addUndeclared = (name: string, module: string | undefined, source: SourceLocation | undefined): void =>
    add({ name, module, source, purpose: '', type: undefined });

  for (const [name, entry] of index.entriesOf('TagMap')) {
    const { file, node } = entry;
    const written = typeOfEntry(entry);
    const type = written && describeType(index, written);
    add({ name, module: file.module, purpose: file.docOf(node), source: file.locate(node), type });
  }
  for (const name of CORE_TAGS) addUndeclared(name, 'core', undefined);
  for (const tagsOf of [collectedBy, (plan: ServicePlan) => Object.keys(plan.tags)]) {
    for (const plan of services.all())
      for (const name of tagsOf(plan)) addUndeclared(name, plan.source?.module, plan.source);
  }
  return sortByName(tags.values());
}

function collectedBy({ id, args, calls, tags }: ServicePlan): string[] {
  const values = [...args, ...calls.flatMap((call) => call.args)].flatMap(({ value }) => leavesOf(value));
  const collectors = [...(tags.service_collector ?? []), ...(tags.service_id_collector ?? [])];
  return [
    ...values.flatMap((value) => (value instanceof TaggedIterator ? [value.tag] : [])),
    ...collectors.map(({ tag }) => (typeof tag === 'string' ? tag : id)),
  ];
}
