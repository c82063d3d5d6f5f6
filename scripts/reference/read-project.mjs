import { basename, join } from 'node:path';
import glob from 'fast-glob';
import { root } from '../run.mjs';

/** @typedef {import('../../packages/authoring/dist/internal.js').Reference} Reference */
/** @typedef {Reference & { modules: Map<string, string> }} Project The descriptions of the modules, by name. */

/**
 * Packages are imported late, as the script builds them first.
 * @param {string} path
 */
const importBuilt = (path) => import(new URL(`../../packages/${path}`, import.meta.url).href);

/**
 * Core, the `mortise` command and the bundled modules, or else all modules of the given site.
 * @param {string | undefined} otherSite
 * @returns {Promise<Project>}
 */
export async function readProject(otherSite) {
  const { Codebase } = await import('@mortise/core/plumbing');
  // Isolated, so that what a developer has enabled or tried out in apps/site stays out of the pages.
  const codebase = new Codebase({ root: otherSite ?? join(root, 'apps', 'site'), isolated: true });
  const catalog = codebase.discover();
  const bundled = glob.sync('modules/*/*.info.yml', { cwd: root }).map((file) => basename(file, '.info.yml'));
  const names = (otherSite === undefined ? bundled : catalog.all().map(({ name }) => name)).toSorted();
  const tools = ['cli', 'testing'].map((name) => ({ name: 'core', path: join(root, 'packages', name) }));
  const { loadReference } = await importBuilt('authoring/dist/internal.js');
  /** @type {Reference} */
  const reference = await (await loadReference()).readReference(codebase, names, tools);

  const { BUILT_INS } = await importBuilt('cli/dist/built-ins.js');
  const { findGeneratorCommands } = await importBuilt('cli/dist/generate.js');
  const generatorCommands = await findGeneratorCommands(codebase.root);
  const generators = reference.pluginTypes.find(({ name }) => name === 'Generator')?.plugins ?? [];
  const commands = [
    ...BUILT_INS.map((definition) => toCommand(definition, 'core', undefined)),
    ...generators.map(({ id, module, source }) => {
      const definition = generatorCommands.find((command) => command.id === `generate:${id}`);
      return toCommand(definition, module, source);
    }),
    ...reference.commands,
  ];
  return {
    ...reference,
    commands: commands.toSorted((a, b) => (a.name < b.name ? -1 : 1)),
    modules: new Map(names.map((name) => [name, catalog.get(name)?.description ?? ''])),
  };
}

function toCommand(definition, module, source) {
  return { name: definition.id, module, purpose: definition.description ?? '', source, definition };
}
