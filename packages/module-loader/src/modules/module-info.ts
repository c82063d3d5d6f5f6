import { basename, dirname } from 'node:path';
import type { Problem, SourceLocation } from '@mortise/container';
import { toProblems } from '../mortise-error.ts';
import { checkWiringShape } from '../yaml/shape.ts';
import type { YamlNode } from '../yaml/yaml-node.ts';
import type { YamlReader } from '../yaml/yaml-reader.ts';
import { infoShape } from './info-shape.ts';
import { readManifest } from './packages.ts';
import { FORMAT_VERSION, satisfies } from './versions.ts';

export type ModuleDependency = Readonly<{ name: string; constraint: string | undefined; source: SourceLocation }>;

/** What a module's info file says. */
export type ModuleInfo = Readonly<{
  /** The machine name, from the file's name. */
  name: string;
  label: string;
  description: string;
  package: string;
  version: string | undefined;
  /** Its folder. */
  path: string;
  /** Found among the site's packages, and not in its modules folder. */
  packaged: boolean;
  dependencies: readonly ModuleDependency[];
  configure: string | undefined;
  hidden: boolean;
  required: boolean;
  /** Its listeners are safe while other entities are being saved, so saves need not take turns for its sake. */
  concurrent?: boolean;
  lifecycle: string;
  source: SourceLocation;
  /** What is wrong with this module itself. */
  problems: readonly Problem[];
  /** What is odd but harmless. */
  warnings: readonly Problem[];
}>;

export const INFO_FILE = /^([^.].*)\.info\.ya?ml$/;
const DEPENDENCY = /^(?:[\w.-]+:)?\s*(\w+)\s*(?:\((.*)\))?$/s;

/** Plumbing: returns a problem if the text is not a valid machine name for a module. */
export function checkModuleName(name: string): Problem | undefined {
  if (/^[a-z][a-z\d_]{0,49}$/.test(name) && name !== 'core') return undefined;
  const tidied = name
    .replace(/(?<=[a-z\d])(?=[A-Z])/g, '_')
    .toLowerCase()
    .replace(/[^a-z\d]+/g, '_')
    .replace(/^[\d_]+|_$/g, '');
  const example = tidied === '' || tidied === name ? 'my_module' : tidied.slice(0, 50);
  return {
    code: 'MODULE_INVALID_NAME',
    message: `"${name}" cannot be the name of a module.`,
    hint: `Use up to 50 lower-case letters, digits and underscores, starting with a letter, as in "${example}". "core" is taken.`,
  };
}

/**
 * Reads a module's info file. Never throws: an unreadable file gives a module with problems. Returns undefined if the
 * file describes something else, such as a theme.
 */
export function readModuleInfo(file: string, packaged: boolean, yaml: YamlReader): ModuleInfo | undefined {
  const name = INFO_FILE.exec(basename(file))![1]!;
  const path = dirname(file);
  const source = { file, line: 1, column: 1, module: name };
  const problems: Problem[] = [];
  let node: YamlNode | undefined;
  try {
    node = yaml.read(file, name);
  } catch (error) {
    problems.push(...toProblems(error));
  }
  if (node && node.get('type')?.value !== 'module') return undefined;

  const badName = checkModuleName(name);
  if (badName) problems.push({ ...badName, source });
  // Drupal lets modules add keys of their own, so only one that looks like a typo is an error.
  const warnings: Problem[] = [];
  for (const problem of node ? checkInfo(node, name) : []) {
    const harmless = problem.code === 'YAML_UNKNOWN_KEY' && !problem.hint?.startsWith('Did you mean');
    (harmless ? warnings : problems).push(problem);
  }
  const text = (key: string): string | undefined => node?.get(key)?.text;
  const version = text('version') === 'VERSION' ? FORMAT_VERSION : text('version');
  return {
    name,
    label: text('name') ?? name,
    description: text('description') ?? '',
    package: text('package') ?? 'Other',
    version: version ?? readManifest(path).version,
    path,
    packaged,
    dependencies: (node?.get('dependencies')?.items() ?? []).flatMap((item) => readDependency(item, problems)),
    configure: text('configure'),
    hidden: node?.get('hidden')?.value === true,
    required: node?.get('required')?.value === true,
    concurrent: node?.get('concurrent')?.value === true,
    lifecycle: text('lifecycle') ?? 'stable',
    source,
    problems,
    warnings,
  };
}

function checkInfo(node: YamlNode, name: string): Problem[] {
  const problems = checkWiringShape(node, infoShape, `Module "${name}"`);
  if (!node.get('name') && problems.some(({ code }) => code === 'YAML_UNKNOWN_KEY')) {
    problems.push(...checkWiringShape(node, { required: ['name'] }, `Module "${name}"`));
  }
  const requirement = node.get('core_version_requirement');
  const fits = requirement?.text === undefined || satisfies(FORMAT_VERSION, requirement.text);
  if (!fits) {
    problems.push({
      code: 'MODULE_INCOMPATIBLE',
      message: `Module "${name}" has the core_version_requirement "${requirement!.text}", which ${fits === false ? `excludes ${FORMAT_VERSION}` : 'is not a version constraint'}.`,
      source: requirement!.source,
      hint: 'Mortise reads the file formats of Drupal 11. Allow ^11, or remove the key.',
    });
  }
  return problems;
}

function readDependency({ text, source }: YamlNode, problems: Problem[]): ModuleDependency[] {
  if (text === undefined) return [];
  const [, name, constraint] = DEPENDENCY.exec(text.trim()) ?? [];
  if (name !== undefined && (constraint === undefined || satisfies(undefined, constraint) !== undefined)) {
    return [{ name, constraint, source }];
  }
  const hint = 'Write a machine name, with an optional constraint in brackets: "node" or "node (>=1.2, <2.0)".';
  problems.push({ code: 'MODULE_INVALID_DEPENDENCY', message: `"${text}" is not a dependency.`, source, hint });
  return [];
}
