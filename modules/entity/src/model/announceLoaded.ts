import type { MaybePromise, ModuleHandler } from '@mortise/core';
import type { Entity } from '../definitions/Entity.ts';
import { hookNames } from '../definitions/hookNames.ts';

/** Invokes the load hooks, and gives the entities back. It waits only if a module has such a hook. */
export function announceLoaded(
  modules: ModuleHandler,
  entityTypeId: string,
  entities: Entity[],
): MaybePromise<Entity[]> {
  const hooks = hookNames(entityTypeId, 'Load');
  if (entities.length === 0 || !hooks.some((hook) => modules.hasImplementations(hook))) return entities;
  return (async () => {
    for (const hook of hooks)
      if (modules.hasImplementations(hook)) await modules.invokeAll(hook as 'entityLoad', [entities]);
    return entities;
  })();
}
