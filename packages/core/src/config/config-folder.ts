import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import type { Problem } from '@mortise/container';
import { checkShape, MortiseError, toProblems, type YamlNode, type YamlReader } from '@mortise/module-loader';
import { checkConfigName } from './config-data.ts';

/** The config files in a folder, by name. Throws every mistake in them at once. */
export function readConfigFolder(folder: string, yaml: YamlReader, module?: string): Map<string, YamlNode> {
  const files = new Map<string, YamlNode>();
  const problems: Problem[] = [];
  for (const file of existsSync(folder) ? readdirSync(folder).toSorted() : []) {
    const name = /^([^.].*)\.ya?ml$/.exec(file)?.[1];
    if (name === undefined) continue;
    try {
      checkConfigName(name);
      const node = yaml.find(join(folder, name), module);
      if (!node) continue;
      problems.push(
        ...checkShape(node, { type: ['object', 'null'], description: 'Config is a map of keys and values.' }, name),
      );
      files.set(name, node);
    } catch (error) {
      problems.push(...toProblems(error, { source: { file: join(folder, file), line: 1, column: 1 } }));
    }
  }
  MortiseError.throwIfAny(problems);
  return files;
}
