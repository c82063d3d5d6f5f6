import { isPlainObject, Reference, ServiceClosure, ServiceCollection, TaggedIterator } from '../arguments.ts';
import { ContainerError } from '../container-error.ts';
import type { Definition } from '../definition.ts';
import type { ServiceGraph } from '../service-graph.ts';
import { sortTagged } from './sort-tagged.ts';

/** What an optional reference to a missing service becomes, until its place decides the rest. */
const ABSENT = Symbol('absent');

/** Replaces parameters and tagged iterators, and settles optional references. */
export function resolveArguments(graph: ServiceGraph): void {
  for (const [id, definition] of graph.definitions) {
    if (definition.abstract) continue;
    const resolve = resolverFor(graph, id, definition);
    definition.args = definition.args.map(resolve).map((value) => (value === ABSENT ? null : value));
    definition.properties = resolve(definition.properties) as Record<string, unknown>;
    definition.calls = definition.calls
      .map((call) => ({ ...call, args: call.args.map(resolve) }))
      .filter((call) => !call.args.includes(ABSENT));
  }
}

function resolverFor(graph: ServiceGraph, id: string, definition: Definition): (value: unknown) => unknown {
  const isAbsent = (reference: Reference): boolean => reference.optional && !graph.has(reference.id);
  const substitute = (text: string, replace: (text: string) => unknown): unknown => {
    try {
      return replace(text);
    } catch (error) {
      if (!(error instanceof ContainerError)) throw error;
      const problem = error.problems[0]!;
      definition.addError({ ...problem, message: `Service "${id}": ${problem.message}` });
      return text;
    }
  };

  return function resolve(value): unknown {
    if (typeof value === 'string') return substitute(value, (text) => graph.parameters.resolve(text));
    if (value instanceof Reference) return isAbsent(value) ? ABSENT : value;
    if (value instanceof ServiceClosure) return isAbsent(value.reference) ? null : value;
    if (value instanceof TaggedIterator) return collect(graph, id, value);
    if (Array.isArray(value)) return value.map(resolve).filter((item) => item !== ABSENT);
    if (!isPlainObject(value)) return value;
    const entries = Object.entries(value).map(([key, item]) => [
      substitute(key, (text) => graph.parameters.interpolate(text)),
      resolve(item),
    ]);
    return Object.fromEntries(entries.filter(([, item]) => item !== ABSENT));
  };
}

function collect(graph: ServiceGraph, receiver: string, iterator: TaggedIterator): ServiceCollection {
  const { tag, indexBy, exclude, excludeSelf } = iterator;
  const members = new Map<string, Reference>();
  for (const { id, definition, attributes } of sortTagged(graph, tag, indexBy !== undefined)) {
    const originalId = definition.decorated?.id ?? id;
    if ((excludeSelf && id === receiver) || exclude.includes(id) || exclude.includes(originalId)) continue;
    const key = indexBy === undefined ? id : (attributes[indexBy] as string | number | undefined);
    members.set(String(key ?? originalId), new Reference(id));
  }
  return new ServiceCollection(members, indexBy !== undefined);
}
