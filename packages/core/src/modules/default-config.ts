import { join } from 'node:path';
import type { ModuleInfo, YamlReader } from '@mortise/module-loader';
import { type ConfigData, mergeData } from '../config/config-data.ts';
import { readConfigFolder } from '../config/config-folder.ts';
import type { ConfigFactory } from '../config/config-factory.ts';

/**
 * Stores the files of the module's `config/install`, and never overwrites. `partial` names config
 * that was given in part ahead of its module, and takes the rest from the default.
 */
export async function installDefaultConfig(
  module: ModuleInfo,
  yaml: YamlReader,
  factory: ConfigFactory,
  partial: readonly string[],
): Promise<void> {
  for (const [name, file] of readConfigFolder(join(module.path, 'config', 'install'), yaml, module.name)) {
    const config = factory.getEditable(name);
    if (config.isNew() || partial.includes(name)) {
      await config.setData(mergeData((file.toJS() ?? {}) as ConfigData, config.getRawData())).save();
    }
  }
}
