import { type Database, Migrator, sql } from '@mortise/database';
import type { Build } from '../build/build.ts';
import type { CoreTables } from '../storage/core-tables.ts';

/** The queues that the module's workers serve. */
export function queuesOf(build: Build, module: string): string[] {
  const workers = build.container.get('build_info').plugins.get('QueueWorker') ?? [];
  return workers.filter(({ provider }) => provider === module).map(({ definition }) => definition.id);
}

/**
 * Deletes the module's tables and queues, and the config, state and key-value collections that are
 * named `NAME` or `NAME.*`. Needs none of its code. `build` is any that works.
 */
export async function deleteModuleData(
  module: string,
  queues: readonly string[],
  database: Database,
  { container }: Build,
): Promise<void> {
  // Config goes first, as those who listen for that may still use the tables and queues.
  const config = container.get('config.factory');
  for (const name of config.listAll(`${module}.`)) await config.getEditable(name).delete();
  await new Migrator(database).remove(module);
  for (const queue of queues) await container.get('queue').get(queue).deleteQueue();

  // Not LIKE, to which the underscore in a module's name is a wildcard.
  const owned = (column: string): ReturnType<typeof sql<boolean>> =>
    sql<boolean>`(${sql.ref(column)} = ${module} or substr(${sql.ref(column)}, 1, ${sql.lit(module.length + 1)}) = ${`${module}.`})`;
  const db = database.withTables<CoreTables>();
  await db.deleteFrom('key_value').where(owned('collection')).execute();
  await db.deleteFrom('key_value').where('collection', '=', 'state').where(owned('name')).execute();
  await db.deleteFrom('cache_items').execute();
}
