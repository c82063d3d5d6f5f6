import type { Definition, TagAttributes } from '../definition.ts';
import type { ServiceGraph } from '../service-graph.ts';

export type Tagged = Readonly<{ id: string; definition: Definition; attributes: TagAttributes; priority: number }>;

/** Highest priority first, then in order of definition. A repeated tag counts once unless asked. */
export function sortTagged(graph: ServiceGraph, tag: string, repeats = false): Tagged[] {
  const found: Tagged[] = [];
  for (const [id, definition] of graph.definitions) {
    if (!definition.hasTag(tag)) continue;
    if (definition.abstract) {
      graph.addError({
        code: 'CONTAINER_ABSTRACT_SERVICE',
        message: `Service "${id}" is abstract, so it cannot be collected by its tag "${tag}".`,
        source: definition.source,
        hint: 'Tags are not inherited. Move the tag to the children.',
      });
      continue;
    }
    for (const attributes of definition.getTag(tag).slice(0, repeats ? undefined : 1)) {
      const priority = Number(attributes.priority ?? 0);
      if (Number.isNaN(priority)) {
        definition.addError({
          code: 'CONTAINER_INVALID_DEFINITION',
          message: `Service "${id}" has a priority on its tag "${tag}" that is not a number.`,
          hint: 'Write a whole number; higher ones come first.',
        });
      }
      found.push({ id, definition, attributes, priority });
    }
  }
  return found.toSorted((a, b) => b.priority - a.priority);
}
