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
