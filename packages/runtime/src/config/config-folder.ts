import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import type { Problem } from '@mortise/container';
import { checkShape, MortiseError, toProblems, type YamlNode, type YamlReader } from '@mortise/module-loader';
import { checkConfigName, type ConfigData } from './config-data.ts';

/** Through JSON, as when it is stored, so that -0 is no lasting difference. */
export function dataOf(file: YamlNode): ConfigData {
  return JSON.parse(JSON.stringify(file.toJS() ?? {})) as ConfigData;
}

/** The YAML files in a folder, each with its name less the ending. */
export function listConfigFiles(folder: string): { name: string; file: string }[] {
  return (existsSync(folder) ? readdirSync(folder).toSorted() : []).flatMap((file) => {
    const name = /^([^.].*)\.ya?ml$/.exec(file)?.[1];
    return name === undefined ? [] : [{ name, file: join(folder, file) }];
  });
}

/** The config files in a folder, by name. Throws every mistake in them at once. */
export function readConfigFolder(folder: string, yaml: YamlReader, module?: string): Map<string, YamlNode> {
  const files = new Map<string, YamlNode>();
  const problems: Problem[] = [];
  for (const { name, file } of listConfigFiles(folder)) {
    try {
      checkConfigName(name);
      const node = yaml.find(join(folder, name), module);
      if (!node) continue;
      problems.push(
        ...checkShape(node, { type: ['object', 'null'], description: 'Config is a map of keys and values.' }, name),
        ...checkNumbers(node, name),
      );
      files.set(name, node);
    } catch (error) {
      problems.push(...toProblems(error, { source: { file, line: 1, column: 1 } }));
    }
  }
  MortiseError.throwIfAny(problems);
  return files;
}

function checkNumbers(node: YamlNode, name: string): Problem[] {
  if (typeof node.value === 'number' && !Number.isFinite(node.value)) {
    const message = `${name} holds ${node.text}, which cannot be stored.`;
    return [{ code: 'YAML_WRONG_VALUE', message, source: node.source, hint: 'Use a finite number, or quote it.' }];
  }
  return [...node.items(), ...node.entries().map(([, value]) => value)].flatMap((inner) => checkNumbers(inner, name));
}
