import { mkdirSync, renameSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { checkShape, MortiseError, type Shape, type YamlNode } from '@mortise/module-loader';
import type { Codebase } from '../site/codebase.ts';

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
  const file = yaml.find(join(root, 'config', 'core.extension'));
  if (file) MortiseError.throwIfAny(checkShape(file, extensionShape, 'core.extension'));
  return file;
}

/** The modules that `config/core.extension.yml` lists. */
export function readExtensionFile(codebase: Codebase): string[] {
  const list = findFile(codebase)?.get('module');
  return [...(list?.entries().map(([name]) => name) ?? []), ...(list?.items().map(({ text }) => text!) ?? [])];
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
  const file = existing?.source.file ?? join(codebase.root, 'config', 'core.extension.yml');
  mkdirSync(dirname(file), { recursive: true });
  const draft = `${file}.${process.pid}.tmp`;
  writeFileSync(draft, text);
  renameSync(draft, file);
}
