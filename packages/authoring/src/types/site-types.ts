import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { type Shape, toProblems } from '@mortise/module-loader';
import type { Route } from '@mortise/routing';
import type { SiteBlueprint } from '../blueprint/site-blueprint.ts';
import { TypeNames } from './type-names.ts';
import { objectType, specifier, typeOfExample, typeOfShape } from './type-text.ts';

type Members = (readonly [name: string, type: string])[];

/** Writes var/types/site.d.ts, unless it says this already. */
export async function writeSiteTypes(site: SiteBlueprint): Promise<void> {
  const folder = join(site.codebase.root, 'var', 'types');
  const file = join(folder, 'site.d.ts');
  const text = await declareSiteTypes(new TypeNames(site, folder));
  if (existsSync(file) && readFileSync(file, 'utf8') === text) return;
  mkdirSync(folder, { recursive: true });
  writeFileSync(`${file}.${process.pid}`, text);
  renameSync(`${file}.${process.pid}`, file);
}

/** The declarations that give a site's code the types of its services and config. */
export async function declareSiteTypes(names: TypeNames): Promise<string> {
  const { site } = names;
  const maps = { ServiceMap: await serviceTypes(names), RouteMap: routeTypes(site), ConfigMap: configTypes(site) };
  const lines = [
    '// Written by "mortise check" and "mortise dev". What a module declares by hand is imported first, and so wins.',
    'import type { ServiceMap as Services } from "@mortise/core";',
    ...declaringFiles(names).map((file) => `import ${specifier(names.folder, file)};`),
    '',
    'declare module "@mortise/core" {',
    ...Object.entries(maps).flatMap(([map, members]) => [
      `  interface ${map} {`,
      ...members.map(([name, type]) => `    ${JSON.stringify(name)}: ${type};`).toSorted(),
      '  }',
    ]),
    '}',
  ];
  for (const { plugin, definition } of site.checks) {
    try {
      if (plugin.declareTypes) lines.push('', await plugin.declareTypes(site));
    } catch (error) {
      site.problems.push(
        ...toProblems(error, { code: 'CHECK_FAILED', message: `The check "${definition.id}" failed` }),
      );
    }
  }
  return `${lines.join('\n')}\n`;
}

function declaringFiles(names: TypeNames): string[] {
  const declares = (file: string): boolean => {
    const typed = file.replace(/\.(m?)js$/, '.d.$1ts');
    return existsSync(typed) && /^\s*declare module /m.test(readFileSync(typed, 'utf8'));
  };
  return names.site.code.files.map(({ file }) => file).filter((file) => names.includes(file) && declares(file));
}

/** A service has the type that its author gave it, as whoever replaces or decorates it has to keep to that. */
async function serviceTypes(names: TypeNames): Promise<Members> {
  const { site } = names;
  const isCores = (id: string): boolean =>
    id === 'service_container' || site.info.builder.getHistory(id)[0]?.source?.module === 'core';
  const typeOf = async (id: string, chain: readonly string[]): Promise<string> => {
    const plan = site.services.layersOf(id).at(-1);
    if (!plan || chain.includes(id)) return 'any';
    const other = (each: string): Promise<string> =>
      site.services.publicIds().has(each) && !chain.includes(each)
        ? Promise.resolve(`Services[${JSON.stringify(each)}]`)
        : typeOf(each, [...chain, id]);
    const type = await site.findFirstClass(id);
    const owner = site.services.nameOf(plan);
    if (!type && owner !== id) return other(owner);
    if (type ?? plan.class) return names.instanceOf(type ?? plan.class);
    return plan.factory ? `ReturnType<${await names.ofCallable(plan.factory, other)}>` : 'any';
  };
  const members: Members = [];
  for (const id of site.services.publicIds()) if (!isCores(id)) members.push([id, await typeOf(id, [])]);
  return members;
}

function routeTypes(site: SiteBlueprint): Members {
  const paramsOf = (route: Route): string =>
    objectType(placeholdersOf(route).map((name) => [name, 'string | number', route.hasDefault(name)]));
  return [...site.routes].map(([name, route]) => [name, paramsOf(route)]);
}

/** None for a path that cannot be read, which is reported with its route. */
export function placeholdersOf(route: Route): readonly string[] {
  try {
    return route.getPlaceholders();
  } catch {
    return [];
  }
}

/** From a module's `config/schema`, or else from the values that the config has. */
function configTypes(site: SiteBlueprint): Members {
  const shapes = new Map<string, Shape>();
  for (const { name, path } of site.modules) {
    const folder = join(path, 'config', 'schema');
    for (const file of existsSync(folder) ? readdirSync(folder).filter((each) => /\.schema\.ya?ml$/.test(each)) : []) {
      const read = site.attempt(() => site.codebase.yaml.read(join(folder, file), name).toJS());
      for (const [pattern, shape] of Object.entries(read ?? {})) if (shape) shapes.set(pattern, shape as Shape);
    }
  }
  const patterns = [...shapes.keys()].filter((each) => each.endsWith('*')).toSorted((a, b) => b.length - a.length);
  const names = new Set([...site.config.keys(), ...[...shapes.keys()].filter((each) => !each.endsWith('*'))]);
  return [...names].map((name) => {
    const shape = shapes.get(name) ?? shapes.get(patterns.find((each) => name.startsWith(each.slice(0, -1))) ?? '');
    const example = site.attempt(() => site.config.get(name)?.toJS()) ?? {};
    // Drupal's schemas, which a ported module may still have, are of another kind.
    const isShape = shape?.properties !== undefined || shape?.additionalProperties !== undefined;
    return [name, isShape ? typeOfShape({ ...shape, type: 'object' }, example) : typeOfExample(example)];
  });
}
