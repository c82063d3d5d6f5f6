import type { Definition, ServiceClass } from '../definition.ts';
import { extendsClass } from '../methods.ts';
import type { ServiceGraph } from '../service-graph.ts';

/** Runs before parents are applied, so it looks up an inherited class itself. */
export function applyAutoconfiguration(graph: ServiceGraph): void {
  for (const definition of graph.definitions.values()) {
    if (!definition.autoconfigured || definition.abstract) continue;
    const type = inheritedClass(graph, definition);
    if (!type) continue;

    for (const [trait, template] of graph.autoconfigurations) {
      const applies = typeof trait === 'string' ? trait in type || trait in type.prototype : extendsClass(type, trait);
      if (!applies) continue;
      for (const [name, attributes] of template.tags) {
        if (!definition.hasTag(name)) definition.tags.set(name, attributes);
      }
      definition.calls.unshift(...template.calls);
    }
  }
}

function inheritedClass(graph: ServiceGraph, start: Definition): ServiceClass | undefined {
  const seen = new Set<Definition>();
  let current: Definition | undefined = start;
  while (current && current.class === undefined && current.parent !== undefined && !seen.has(current)) {
    seen.add(current);
    current = graph.definitions.get(graph.resolveAlias(current.parent));
  }
  return typeof current?.class === 'function' ? current.class : undefined;
}
