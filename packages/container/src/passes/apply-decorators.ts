import { mapLeaves, Reference, ServiceClosure } from '../arguments.ts';
import type { Callable, Definition } from '../definition.ts';
import type { ServiceGraph } from '../service-graph.ts';

/** Moves each decorated service to a private id, and points its old id at the decorator. */
export function applyDecorators(graph: ServiceGraph): void {
  const decorators = [...graph.definitions]
    .filter(([, definition]) => definition.decorates && !definition.abstract)
    .toSorted(([, a], [, b]) => (b.decorates!.priority ?? 0) - (a.decorates!.priority ?? 0));
  // For each decorated service, the layer that is outermost so far and therefore holds the tags.
  const tagHolders = new Map<string, Definition>();

  for (const [id, decorator] of decorators) {
    const { id: target, innerName: innerId = `${id}.inner`, onInvalid = 'exception' } = decorator.decorates!;
    const alias = graph.aliases.get(target);
    const original = graph.definitions.get(target);
    const missing = !alias && !original;

    if (missing && onInvalid === 'ignore') {
      graph.definitions.delete(id);
      continue;
    }
    if (target === id || (missing && onInvalid !== null)) {
      reportTarget(graph, id, decorator, target);
      pointAtInner(decorator, innerId, true);
      continue;
    }
    const isPublic = (alias ?? original ?? decorator).public ?? true;
    if (alias) graph.aliases.set(innerId, { ...alias, public: false, deprecated: undefined });
    if (original) {
      original.public = false;
      graph.definitions.delete(target);
      graph.definitions.set(innerId, original);
      tagHolders.set(target, original);
    }
    const holder = tagHolders.get(target);
    if (holder) {
      decorator.tags = new Map([...holder.tags, ...decorator.tags]);
      holder.tags = new Map();
      tagHolders.set(target, decorator);
    }
    pointAtInner(decorator, innerId, missing);
    decorator.decorated = { id: target, innerId };
    graph.aliases.set(target, {
      target: id,
      public: isPublic,
      deprecated: alias?.deprecated,
      source: decorator.source,
    });
    graph.record(target, { action: 'decorated', detail: id, source: decorator.source });
  }
}

function reportTarget(graph: ServiceGraph, id: string, { source }: Definition, target: string): void {
  graph.addError(
    target === id
      ? {
          code: 'CONTAINER_DEPENDENCY_CYCLE',
          message: `Service "${id}" decorates itself.`,
          source,
          hint: 'Give the decorator an id of its own.',
        }
      : {
          code: 'CONTAINER_UNKNOWN_SERVICE',
          message: `Service "${id}" decorates "${target}", which is not defined.`,
          source,
          hint: `${graph.suggest(target)}If it is optional, add "decoration_on_invalid: ignore".`,
        },
  );
}

function pointAtInner(decorator: Definition, innerId: string, missing: boolean): void {
  const rewrite = (leaf: unknown): unknown => {
    if (leaf instanceof ServiceClosure) {
      const inner = rewrite(leaf.reference);
      return inner instanceof Reference ? new ServiceClosure(inner) : null;
    }
    if (!(leaf instanceof Reference) || (leaf.id !== '.inner' && leaf.id !== innerId)) return leaf;
    return missing ? null : new Reference(innerId, leaf);
  };
  decorator.args = mapLeaves(decorator.args, rewrite) as unknown[];
  decorator.properties = mapLeaves(decorator.properties, rewrite) as Record<string, unknown>;
  decorator.calls = decorator.calls.map((call) => ({ ...call, args: mapLeaves(call.args, rewrite) as unknown[] }));
  decorator.factory = mapLeaves(decorator.factory, rewrite) as Callable | undefined;
  decorator.configurator = mapLeaves(decorator.configurator, rewrite) as Callable | undefined;
}
