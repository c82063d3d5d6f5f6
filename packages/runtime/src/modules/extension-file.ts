import { mkdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { SourceLocation } from '@mortise/container';
import { checkShape, MortiseError, type Shape, type YamlNode } from '@mortise/module-loader';
import { replaceFile } from '../config/replace-file.ts';
import type { Codebase } from '../codebase/codebase.ts';

export const EXTENSION = 'core.extension';

export const extensionShape: Shape = {
  type: ['object', 'null'],
  properties: {
    module: {
      type: ['object', 'array', 'null'],
      items: { type: 'string' },
      description: 'The enabled modules, each as "NAME: 0".',
    },
    ...Object.fromEntries(
      ['theme', 'profile', '_core'].map((key) => [key, { description: "Accepted for Drupal's sake, and not used." }]),
    ),
  },
  additionalProperties: false,
};

function findFile({ root, yaml }: Codebase): YamlNode | undefined {
  return yaml.find(join(root, 'config', EXTENSION));
}

/** The modules in a core.extension.yml, with their lines. */
export function listedModules(file: YamlNode): Map<string, SourceLocation> {
  MortiseError.throwIfAny(checkShape(file, extensionShape, EXTENSION));
  const list = file.get('module');
  return new Map([
    ...(list?.entries().map(([name, { keySource }]) => [name, keySource] as const) ?? []),
    ...(list?.items().map(({ text, source }) => [text!, source] as const) ?? []),
  ]);
}

/** The modules that `config/core.extension.yml` lists. */
export function readExtensionFile(codebase: Codebase): string[] {
  const file = findFile(codebase);
  return file ? [...listedModules(file).keys()] : [];
}

export function formatExtensionFile(names: readonly string[]): string {
  return names.length === 0
    ? 'module: {}\n'
    : `module:\n${names
        .toSorted()
        .map((name) => `  ${name}: 0\n`)
        .join('')}`;
}

/** Leaves the file alone if it says this already, and throws without touching it if it cannot be read. */
export function writeExtensionFile(codebase: Codebase, names: readonly string[]): void {
  const existing = findFile(codebase);
  const text = formatExtensionFile(names);
  if (existing && formatExtensionFile(readExtensionFile(codebase)) === text) return;
  const file = existing?.source.file ?? join(codebase.root, 'config', `${EXTENSION}.yml`);
  mkdirSync(dirname(file), { recursive: true });
  replaceFile(file, text);
}
