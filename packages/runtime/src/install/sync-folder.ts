import { mkdirSync, rmSync } from 'node:fs';
import { basename, join } from 'node:path';
import type { SourceLocation } from '@mortise/container';
import { checkShape, MortiseError, type Shape, type YamlNode, type YamlReader } from '@mortise/module-loader';
import { EXTENSION, formatExtensionFile, listedModules } from '../modules/extension-file.ts';
import type { ConfigData } from '../config/config-data.ts';
import { dataOf, listConfigFiles, readConfigFolder } from '../config/config-folder.ts';
import { formatConfig } from '../config/format-config.ts';
import { replaceFile } from '../config/replace-file.ts';

const EXPORTED = 'core.exported';
const EXPORTED_NOTE =
  '# Written by config:export. This folder holds all config of these modules, so an import deletes what it lacks.\n';
/** Files that describe the folder, and are never stored as config. */
export const FOLDER_FILES = [EXTENSION, EXPORTED];

const exportedShape: Shape = {
  type: 'object',
  description: 'Run "mortise config:export" to write it again.',
  properties: { modules: { type: 'array', items: { type: 'string' } } },
  required: ['modules'],
  additionalProperties: false,
};

/** A site's config as files: what `config:export` writes and `config:import` reads. */
export class SyncFolder {
  readonly path: string;
  readonly files: ReadonlyMap<string, YamlNode>;
  /** The modules to enable, with their lines. Undefined without a core.extension.yml. */
  readonly modules: ReadonlyMap<string, SourceLocation> | undefined;
  /** The modules that were enabled at the last export. Undefined if there has been none. */
  readonly exported: readonly string[] | undefined;

  constructor(path: string, yaml: YamlReader) {
    const files = readConfigFolder(path, yaml);
    const [extension, exported] = FOLDER_FILES.map((name) => files.get(name));
    if (exported) MortiseError.throwIfAny(checkShape(exported, exportedShape, EXPORTED));
    for (const name of FOLDER_FILES) files.delete(name);
    this.path = path;
    this.files = files;
    this.modules = extension && listedModules(extension);
    this.exported = exported && (dataOf(exported).modules as string[]);
  }

  /** Where the key is, or as much of it as the file has. */
  locate(name: string, key: string): SourceLocation | undefined {
    let node = this.files.get(name);
    for (const step of key.split(/[.[\]]+/)) {
      const inner: YamlNode | undefined = node?.get(step) ?? (/^\d+$/.test(step) ? node?.items()[+step] : undefined);
      if (!inner) break;
      node = inner;
    }
    return node?.keySource;
  }
}

/** The names of the files that a config export wrote and removed, and their folder. */
export type ExportReport = Readonly<{ directory: string; written: string[]; removed: string[] }>;

/** Makes the folder's YAML files say exactly this, and touches none that already does. */
export function writeSyncFolder(
  directory: string,
  modules: readonly string[],
  config: ReadonlyMap<string, ConfigData>,
): ExportReport {
  const present = listConfigFiles(directory);
  if (present.length > 0 && !present.some(({ name }) => name === EXTENSION)) {
    throw new MortiseError({
      code: 'CONFIG_NOT_A_CONFIG_FOLDER',
      message: `${directory} holds YAML files but no ${EXTENSION}.yml, and an export would delete them.`,
      hint: 'Export to an empty folder, or to one that holds an earlier export.',
    });
  }
  const texts = new Map([
    [`${EXTENSION}.yml`, formatExtensionFile(modules)],
    ...[...config].map(([name, data]) => [`${name}.yml`, formatConfig(data)] as const),
    // Last, so that an export which is cut short does not pass for a whole one.
    [`${EXPORTED}.yml`, EXPORTED_NOTE + formatConfig({ modules: modules.toSorted() })],
  ]);
  mkdirSync(directory, { recursive: true });
  const stale = present.filter(({ file }) => !texts.has(basename(file)));
  for (const { file } of stale) rmSync(file);
  const written = [...texts].filter(([file, text]) => replaceFile(join(directory, file), text)).map(([file]) => file);
  return { directory, written, removed: stale.map(({ file }) => basename(file)) };
}
