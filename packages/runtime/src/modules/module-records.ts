import type { Problem } from '@mortise/container';
import type { Database } from '@mortise/database';
import { type ModuleCatalog, type ModuleInfo, MortiseError } from '@mortise/module-loader';
import type { CoreTables } from '../storage/core-tables.ts';
import { checkCoreRanges } from './check-core-ranges.ts';

export type ModuleRecord = Readonly<{ enabled: boolean; queues: readonly string[] }>;

/** The installed modules, enabled or not, by name. */
export type ModuleRecords = ReadonlyMap<string, ModuleRecord>;

export async function readRecords(database: Database): Promise<ModuleRecords> {
  const rows = await database.withTables<CoreTables>().selectFrom('modules').selectAll().orderBy('name').execute();
  return new Map(
    rows.map(({ name, enabled, queues }) => [name, { enabled: enabled === 1, queues: JSON.parse(queues) as string[] }]),
  );
}

export async function writeRecords(database: Database, records: ModuleRecords): Promise<void> {
  const db = database.withTables<CoreTables>();
  await db.deleteFrom('modules').execute();
  for (const [name, { enabled, queues }] of records) {
    await db
      .insertInto('modules')
      .values({ name, enabled: Number(enabled), queues: JSON.stringify(queues) })
      .execute();
  }
}

export function enabledIn(records: ModuleRecords): string[] {
  return [...records].filter(([, { enabled }]) => enabled).map(([name]) => name);
}

export function missingModules(catalog: ModuleCatalog, enabled: readonly string[]): Problem[] {
  return enabled
    .filter((name) => !catalog.get(name))
    .map((name) => ({
      code: 'MODULE_MISSING',
      message: `Module "${name}" is enabled, but its folder is gone.`,
      hint: `Put it back, or run "mortise module:disable ${name}", which keeps its data.`,
    }));
}

/** Exactly these modules in load order. Throws if one is gone, broken, or has come to need another. */
export function resolveEnabled(catalog: ModuleCatalog, enabled: readonly string[]): ModuleInfo[] {
  const present = enabled.filter((name) => catalog.get(name));
  const unmet = present.flatMap((module) =>
    catalog
      .get(module)!
      .dependencies.filter(({ name }) => catalog.get(name) && !enabled.includes(name))
      .map(({ name, source }) => ({
        code: 'MODULE_DEPENDENCY_DISABLED',
        message: `Module "${module}" needs "${name}", which is not enabled.`,
        source,
        hint: `Run "mortise module:enable ${name}".`,
      })),
  );
  MortiseError.throwIfAny([...missingModules(catalog, enabled), ...catalog.problemsOf(present), ...unmet]);
  return resolveModules(catalog, enabled);
}

/** These modules and all that they need, in load order. Throws if one is broken, or made for another core. */
export function resolveModules(catalog: ModuleCatalog, names: readonly string[]): ModuleInfo[] {
  const modules = catalog.resolve(names);
  MortiseError.throwIfAny(checkCoreRanges(modules));
  return modules;
}
