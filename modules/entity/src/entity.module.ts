import { type ConfigImportPlan, Mortise } from '@mortise/core';
import type { ConfigGuard } from './changes/ConfigGuard.ts';
import type { ModelKeeper } from './changes/ModelKeeper.ts';
import type { Pruner } from './changes/Pruner.ts';
import type { Reindexer } from './changes/Reindexer.ts';
import type { EntityStatus, StatusLine } from './EntityStatus.ts';

export function configImportValidate(plan: ConfigImportPlan): Promise<void> {
  return Mortise.service<ConfigGuard>('entity.config_guard').reviewImport(plan);
}

export async function cron(): Promise<void> {
  Mortise.service<Reindexer>('entity.reindexer').resumeInBackground();
  await Mortise.service<Pruner>('entity.pruner').prune();
}

export function requirements(): Promise<StatusLine[]> {
  return Mortise.service<EntityStatus>('entity.status').describe();
}

/** The tables are shared, so a module's entities do not go with its own. */
export async function modulePreuninstall(name: string): Promise<void> {
  for (const { id, provider } of Mortise.entityTypeManager().getDefinitions().values()) {
    if (provider !== name) continue;
    await Mortise.service<ModelKeeper>('entity.model_keeper').purge(id);
    await Mortise.service('module_handler').invokeAll('entityTypePurged', [id]);
  }
}
