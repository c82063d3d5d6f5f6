import { join } from 'node:path';
import { type ModuleInfo, MortiseError, type YamlNode, type YamlReader } from '@mortise/module-loader';
import { type ConfigData, mergeData } from '../config/config-data.ts';
import type { ConfigFactory } from '../config/config-factory.ts';
import { dataOf, readConfigFolder } from '../config/config-folder.ts';
import type { ConfigSchemas } from '../config/config-schemas.ts';

/** The files of the module's `config/install`. */
export function readDefaultConfig(module: ModuleInfo, yaml: YamlReader): Map<string, YamlNode> {
  return readConfigFolder(join(module.path, 'config', 'install'), yaml, module.name);
}

/** The modules' default config in load order, where the first to name a config wins. Throws if a schema refuses any. */
export function collectDefaultConfig(
  modules: readonly ModuleInfo[],
  yaml: YamlReader,
  schemas: ConfigSchemas,
): Map<string, ConfigData> {
  const files = modules.flatMap((module) => [...readDefaultConfig(module, yaml)]);
  MortiseError.throwIfAny(files.flatMap(([name, file]) => schemas.check(name, file)));
  const defaults = new Map<string, ConfigData>();
  for (const [name, file] of files) if (!defaults.has(name)) defaults.set(name, dataOf(file));
  return defaults;
}

/** Never overwrites. A new site also gets `seeded`, which may give a config in part and takes the rest from its default. */
export async function installDefaultConfig(
  defaults: ReadonlyMap<string, ConfigData>,
  factory: ConfigFactory,
  seeded: Readonly<Record<string, ConfigData>>,
  isNewSite: boolean,
): Promise<void> {
  for (const name of new Set([...defaults.keys(), ...(isNewSite ? Object.keys(seeded) : [])])) {
    const config = factory.getEditable(name);
    const isSeeded = Object.hasOwn(seeded, name);
    const own = isNewSite && isSeeded ? seeded[name]! : config.getRawData();
    if (config.isNew() || isSeeded) await config.setData(mergeData(defaults.get(name) ?? {}, own)).save();
  }
}
