import { Reference } from '../arguments.ts';
import type { ContainerBuilder } from '../container-builder.ts';
import type { Definition, TagAttributes } from '../definition.ts';
import { sortTagged, type Tagged } from './sort-tagged.ts';

/** Hands tagged services to each `service_collector`, and their ids to each `service_id_collector`. */
export function fillCollectors(builder: ContainerBuilder): void {
  for (const [id, collector] of builder.definitions) {
    if (collector.abstract) continue;
    for (const attributes of collector.getTag('service_collector')) {
      const method = typeof attributes.call === 'string' ? attributes.call : 'addHandler';
      for (const handler of collect(builder, id, collector, attributes)) {
        const args = [new Reference(handler.id), handler.priority, escapePercent(handler.id)];
        collector.calls.push({ method, args });
      }
    }
    for (const attributes of collector.getTag('service_id_collector')) {
      collector.args.push(collect(builder, id, collector, attributes).map((handler) => escapePercent(handler.id)));
    }
  }
}

function escapePercent(text: string): string {
  return text.replaceAll('%', '%%');
}

function collect(builder: ContainerBuilder, id: string, collector: Definition, attributes: TagAttributes): Tagged[] {
  const tag = typeof attributes.tag === 'string' ? attributes.tag : id;
  const handlers = sortTagged(builder, tag);
  if (handlers.length === 0 && attributes.required === true) {
    builder.addError({
      code: 'CONTAINER_REQUIRED_TAG',
      message: `Service "${id}" needs at least one service tagged "${tag}", and there is none.`,
      source: collector.source,
      hint: 'Tag a service, or enable a module that has one.',
    });
  }
  return handlers;
}
