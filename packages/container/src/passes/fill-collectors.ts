import { Reference } from '../arguments.ts';
import type { Definition, TagAttributes } from '../definition.ts';
import type { ServiceGraph } from '../service-graph.ts';
import { sortTagged, type Tagged } from './sort-tagged.ts';

/** Hands tagged services to each `service_collector`, and their ids to each `service_id_collector`. */
export function fillCollectors(graph: ServiceGraph): void {
  for (const [id, collector] of graph.definitions) {
    if (collector.abstract) continue;
    for (const attributes of collector.getTag('service_collector')) {
      const method = typeof attributes.call === 'string' ? attributes.call : 'addHandler';
      for (const handler of collect(graph, id, collector, attributes)) {
        const args = [new Reference(handler.id), handler.priority, escapePercent(handler.id)];
        collector.calls.push({ method, args });
      }
    }
    for (const attributes of collector.getTag('service_id_collector')) {
      collector.args.push(collect(graph, id, collector, attributes).map((handler) => escapePercent(handler.id)));
    }
  }
}

function escapePercent(text: string): string {
  return text.replaceAll('%', '%%');
}

function collect(graph: ServiceGraph, id: string, collector: Definition, attributes: TagAttributes): Tagged[] {
  const tag = typeof attributes.tag === 'string' ? attributes.tag : id;
  const handlers = sortTagged(graph, tag);
  if (handlers.length === 0 && attributes.required === true) {
    graph.addError({
      code: 'CONTAINER_REQUIRED_TAG',
      message: `Service "${id}" needs at least one service tagged "${tag}", and there is none.`,
      source: collector.source,
      hint: 'Tag a service, or enable a module that has one.',
    });
  }
  return handlers;
}
