import type { ContainerBuilder, Definition, ServiceClass } from '@mortise/container';

/** The service and each one that it wraps, from the outermost decorator in. */
export function layersOf(builder: ContainerBuilder, id: string): Definition[] {
  const layers: Definition[] = [];
  for (
    let next: string | undefined = id;
    next !== undefined && builder.has(next);
    next = layers.at(-1)!.getInnerServiceId()
  ) {
    const definition = builder.getDefinition(next);
    if (layers.includes(definition)) break;
    layers.push(definition);
  }
  return layers;
}

/** The service itself, which a decorator need not know how to set up. */
export function undecorated(builder: ContainerBuilder, id: string): Definition {
  return layersOf(builder, id).at(-1) ?? builder.getDefinition(id);
}

/** The class whose methods the service is sure to have. What a factory gives may have others. */
export function certainClass(definition: Definition): ServiceClass | undefined {
  const type = definition.getClass();
  return typeof type === 'function' && !definition.getFactory() ? type : undefined;
}

export function taggedWith(builder: ContainerBuilder, tag: string): [id: string, definition: Definition][] {
  const tagged: [string, Definition][] = [];
  builder.getDefinitions().forEach((definition, id) => {
    if (definition.hasTag(tag) && !definition.isAbstract()) tagged.push([id, definition]);
  });
  return tagged;
}

/** Keeps the container from reading a percent sign in the value as a parameter. */
export function literal<T>(value: T): T {
  if (typeof value === 'string') return value.replaceAll('%', '%%') as T;
  if (Array.isArray(value)) return value.map(literal) as T;
  if (value?.constructor !== Object) return value;
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [literal(key), literal(item)])) as T;
}
