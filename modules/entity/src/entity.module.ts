import { type ConfigImportPlan, Mortise } from '@mortise/core';
import type { ConfigGuard } from './model/ConfigGuard.ts';

export function configImportValidate(plan: ConfigImportPlan): Promise<void> {
  return Mortise.service<ConfigGuard>('entity.config_guard').reviewImport(plan);
}

/** The tables are shared, so a module's entities do not go with its own. */
export async function modulePreuninstall(name: string): Promise<void> {
  const types = Mortise.entityTypeManager();
  for (const { id, provider } of types.getDefinitions().values()) {
    if (provider !== name) continue;
    await types.getStorage(id).purge();
    await Mortise.service('module_handler').invokeAll('entityTypePurged', [id]);
  }
}
