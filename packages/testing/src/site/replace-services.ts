import type { ContainerBuilder } from '@mortise/core';

/** Has each id give the object instead. Tags stay, so a replaced listener or middleware is still called. */
export function replaceServices(builder: ContainerBuilder, services: Readonly<Record<string, object>>): void {
  for (const [id, service] of Object.entries(services)) {
    // Its module may be off in this build.
    if (!builder.has(id)) continue;
    const definition = builder.getDefinition(id);
    definition
      .setFactory(() => service)
      .setArguments([])
      .setConfigurator(undefined)
      .setLazy(false);
    for (const { method } of definition.getMethodCalls()) definition.removeMethodCall(method);
  }
}
