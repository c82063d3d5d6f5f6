import { join } from 'node:path';
import { type ModuleInfo, MortiseError, type YamlReader } from '@mortise/module-loader';
import { type ConfigData, mergeData } from '../config/config-data.ts';
import type { ConfigFactory } from '../config/config-factory.ts';
import { type ConfigFile, readConfigFolder } from '../config/config-folder.ts';
import type { ConfigSchemas } from '../config/config-schemas.ts';

/** The files of the module's `config/install`. */
export function readDefaultConfig(module: ModuleInfo, yaml: YamlReader): Map<string, ConfigFile> {
  return readConfigFolder(join(module.path, 'config', 'install'), yaml, module.name);
}

/** The modules' default config in load order, where the first to name a config wins. Throws if a schema refuses any. */
export function collectDefaultConfig(
  modules: readonly ModuleInfo[],
  yaml: YamlReader,
  schemas: ConfigSchemas,
): Map<string, ConfigData> {
  const files = modules.flatMap((module) => [...readDefaultConfig(module, yaml)]);
  MortiseError.throwIfAny(files.flatMap(([name, { node }]) => schemas.check(name, node)));
  const defaults = new Map<string, ConfigData>();
  for (const [name, { data }] of files) if (!defaults.has(name)) defaults.set(name, data);
  return defaults;
}

/** Never overwrites. `partial` names config that was given in part ahead of its module, and takes the rest from the default. */
export async function installDefaultConfig(
  defaults: ReadonlyMap<string, ConfigData>,
  factory: ConfigFactory,
  partial: readonly string[],
): Promise<void> {
  for (const [name, data] of defaults) {
    const config = factory.getEditable(name);
    if (config.isNew() || partial.includes(name)) await config.setData(mergeData(data, config.getRawData())).save();
  }
}
