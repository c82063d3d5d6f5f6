import { dependenciesOf } from '../dependencies.ts';
import type { ServiceGraph } from '../service-graph.ts';

/** Drops abstract services, and private ones that nothing public leads to, before any is checked. */
export function removeUnused(graph: ServiceGraph): void {
  const { definitions, aliases } = graph;
  const used = new Set([...definitions, ...aliases].filter(([, entry]) => entry.public !== false).map(([id]) => id));
  // A set's iterator also visits what is added on the way.
  for (const id of used) {
    const alias = aliases.get(id);
    const definition = definitions.get(id);
    if (alias) used.add(alias.target);
    else if (definition && !definition.abstract) {
      for (const { reference } of dependenciesOf(definition)) used.add(reference.id);
    }
  }

  for (const [id, definition] of definitions) {
    if (used.has(id) && !definition.abstract) continue;
    definitions.delete(id);
    graph.dropped.set(id, definition);
  }
  const dangling = [...aliases.keys()].filter((id) => !used.has(id) && !definitions.has(graph.resolveAlias(id)));
  for (const id of dangling) aliases.delete(id);
}
