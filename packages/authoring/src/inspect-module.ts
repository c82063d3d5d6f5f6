import { readdirSync, realpathSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { ContainerBuilder, type Problem } from '@mortise/container';
import {
  CodeLoader,
  discoverModules,
  findPackage,
  type ModuleInfo,
  MortiseError,
  parseClassSpec,
  readModuleInfo,
  readRoutes,
  readServices,
  toProblems,
  type YamlNode,
  YamlReader,
} from '@mortise/module-loader';
import { RouteCollection } from '@mortise/routing';
import type { Codebase } from '@mortise/runtime';
import { CORE, createCodeLoader, SITE_SERVICE_IDS } from '@mortise/runtime/internal';
import { CORE_TAGS } from './core-tags.ts';
import { findToolPlugins } from './find-plugins.ts';
import {
  addCallable,
  addRouteNeeds,
  addServiceNeeds,
  addSupplies,
  DRUPAL_ROUTE_KEYS,
  type Kind,
  type Names,
  noNames,
} from './names-in-yaml.ts';

/** What a module's YAML declares, and what of that the site lacks. */
export type Inspection = Readonly<{
  name: string;
  dependencies: string[];
  /** With the aliases. */
  services: string[];
  routes: string[];
  errors: Problem[];
  /** What the module names, and neither it nor the site has. */
  missing: Record<Kind, string[]>;
}>;

const CORE_ROUTE_KEYS = [
  '_controller',
  '_title',
  '_title_callback',
  '_access',
  '_format',
  '_content_type_format',
  '_module_dependencies',
  'parameters',
];

/** Reads a module's YAML, and runs none of its code. */
export async function inspectModule(codebase: Codebase, directory: string): Promise<Inspection> {
  const yaml = new YamlReader();
  const module = readInfo(resolve(directory), yaml);
  // A module for another version of Drupal is what a porter starts from.
  const errors = module.problems.filter(({ code }) => code !== 'MODULE_INCOMPATIBLE');
  const read = (kind: string): YamlNode | undefined => {
    try {
      return yaml.find(join(module.path, `${module.name}.${kind}`), module.name);
    } catch (error) {
      errors.push(...toProblems(error));
      return undefined;
    }
  };
  const [servicesFile, routingFile] = [read('services'), read('routing')];
  const services = (servicesFile?.get('services')?.entries() ?? []).filter(([id]) => !id.startsWith('_'));
  const routes = (routingFile?.entries() ?? []).filter(([name]) => name !== 'route_callbacks');
  if (servicesFile) errors.push(...readServices(servicesFile, new ContainerBuilder()));
  if (routingFile) errors.push(...checkRouting(routingFile));

  const needs = noNames();
  for (const { name } of module.dependencies) needs.modules.add(name);
  for (const [id, node] of services) addServiceNeeds(id, node, needs);
  for (const [, node] of routes) addRouteNeeds(node, needs);
  for (const { text } of routingFile?.get('route_callbacks')?.items() ?? []) addCallable(text, needs);
  const has = await findSupplies(codebase, module, yaml);
  addSupplies(servicesFile, has);
  const lacking = (kind: Kind): string[] => [...needs[kind]].filter((name) => !has[kind].has(name)).toSorted();
  return {
    name: module.name,
    dependencies: module.dependencies.map(({ name }) => name),
    services: services.map(([id]) => id),
    routes: routes.map(([name]) => name),
    errors,
    missing: {
      modules: lacking('modules'),
      services: lacking('services'),
      tags: lacking('tags'),
      routeKeys: lacking('routeKeys'),
      classes: lacking('classes')
        .filter((name) => !has.services.has(name) || services.some(([id]) => id === name))
        .filter(isMissingFrom(codebase, module, yaml)),
    },
  };
}

function readInfo(folder: string, yaml: YamlReader): ModuleInfo {
  const isFolder = statSync(folder, { throwIfNoEntry: false })?.isDirectory();
  const files = isFolder ? readdirSync(folder).filter((name) => /^[^.].*\.info\.ya?ml$/.test(name)) : [];
  const [module, twin] = files.flatMap((name) => readModuleInfo(join(realpathSync(folder), name), false, yaml) ?? []);
  if (module && !twin) return module;
  throw new MortiseError({
    code: 'MODULE_NOT_FOUND',
    message: twin ? `${folder} has more than one info file: ${files.join(', ')}.` : `There is no module in ${folder}.`,
    hint: 'Name a folder that has one NAME.info.yml, with "type: module" in it.',
  });
}

function checkRouting(file: YamlNode): Problem[] {
  const routes = new RouteCollection();
  const problems = readRoutes(file, routes).problems.filter(
    ({ code, message }) =>
      code !== 'YAML_UNKNOWN_KEY' || !DRUPAL_ROUTE_KEYS.some((key) => message.endsWith(`"${key}".`)),
  );
  for (const [name, route] of routes) {
    try {
      route.getPlaceholders();
    } catch (error) {
      problems.push(...toProblems(error, { message: `Route "${name}"` }));
    }
  }
  return problems;
}

/** What core and the site's other modules offer, whether or not they are enabled. */
async function findSupplies(codebase: Codebase, module: ModuleInfo, yaml: YamlReader): Promise<Names> {
  const catalog = codebase.discover();
  const others = catalog.all().filter(({ path }) => path !== module.path);
  const checks = await findToolPlugins('Check', others, createCodeLoader(codebase, catalog), []);
  const has: Names = {
    ...noNames(),
    modules: new Set(others.map(({ name }) => name)),
    services: new Set(['service_container', ...SITE_SERVICE_IDS]),
    tags: new Set(CORE_TAGS),
    routeKeys: new Set([...CORE_ROUTE_KEYS, ...checks.flatMap(({ definition }) => definition.routeKeys ?? [])]),
  };
  const stems = [CORE, ...others].map(({ name, path }) => join(path, `${name}.services`));
  for (const stem of [...stems, ...(codebase.isolated ? [] : [join(codebase.root, 'services')])]) {
    try {
      addSupplies(yaml.find(stem), has);
    } catch {
      // Another module's broken file is for "mortise check" to report.
    }
  }
  return has;
}

/** Looks for the file of a class, and does not open it. */
function isMissingFrom(codebase: Codebase, module: ModuleInfo, yaml: YamlReader): (name: string) => boolean {
  const own = discoverModules({ folders: [module.path] }, yaml);
  const catalog = codebase.discover();
  return (name) => {
    const spec = parseClassSpec(name);
    if (!spec) return true;
    if (spec.kind === 'package') {
      const packageName = /^(?:@[^/]+\/)?[^/]+/.exec(spec.specifier)![0];
      return (
        packageName !== '@mortise/core' && ![module.path, codebase.root].some((from) => findPackage(packageName, from))
      );
    }
    const owner = spec.module ?? module.name;
    const holder = [own, catalog].find((each) => each.get(owner));
    return !holder || !new CodeLoader([], { catalog: holder, root: codebase.root }).findFile(owner, spec.path);
  };
}
