import { existsSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import glob from 'fast-glob';
import { parse } from 'yaml';

/**
 * What a package offers by name, outside its types. Each line is one fact, so that less is always a missing line.
 * @param {string} folder
 */
export async function describeWiring(folder) {
  const find = (pattern) => glob.sync(pattern, { cwd: folder, absolute: true });
  const read = (file) => parse(readFileSync(file, 'utf8'), { logLevel: 'error' }) ?? {};
  const nameOf = (file) => basename(file).replace(/(?:\.info|\.schema)?\.\w+$/, '');
  const keysOf = (pattern) => find(pattern).flatMap((file) => Object.keys(read(file)));
  const facts = [
    ...find('*.info.yml').map((file) => `module ${nameOf(file)}`),
    ...find('*.services.yml').flatMap((file) => describeServices(read(file))),
    ...find('*.routing.yml').flatMap((file) => describeRoutes(read(file))),
    ...keysOf('*.permissions.yml')
      .filter((name) => name !== 'permission_callbacks')
      .map((name) => `permission ${name}`),
    ...keysOf('*.links.{menu,task}.yml').map((id) => `link ${id}`),
    ...find('templates/*.liquid').map((file) => `template ${nameOf(file)}`),
    ...find('schemas/*.json').flatMap((file) => describeKeys(`key ${nameOf(file)}`, read(file))),
    ...find('config/schema/*.yml')
      .flatMap((file) => Object.entries(read(file)))
      .flatMap(([name, schema]) => describeKeys(`config ${name}`, schema)),
  ];
  for (const file of find('dist/Plugin/*/*.js')) {
    const type = basename(join(file, '..'));
    // The compiler leaves behind the output of a source that is gone.
    if (!existsSync(join(folder, 'src/Plugin', type, `${nameOf(file)}.ts`))) continue;
    for (const { definition } of Object.values(await import(pathToFileURL(file).href))) {
      if (definition) facts.push(`plugin ${type} ${definition.id}`, ...describePlugin(type, definition));
    }
  }
  for (const file of find('dist/built-ins.js'))
    facts.push(...(await import(pathToFileURL(file).href)).BUILT_INS.flatMap(describeCommand));
  return [...new Set(facts)].toSorted((a, b) => (a < b ? -1 : 1)).join('\n');
}

function describeServices({ parameters = {}, services: { _defaults: defaults, ...services } = {} }) {
  const tags = Object.values(services).flatMap((service) => service?.tags ?? []);
  return [
    ...Object.keys(parameters).map((name) => `parameter ${name}`),
    ...Object.entries(services).flatMap(([id, service]) => [
      `service ${id}`,
      ...((service?.public ?? defaults?.public ?? true) ? [`service ${id} is public`] : []),
    ]),
    ...tags.flatMap(({ name, type, alter, applies_to: requirement }) => [
      ...(name === 'plugin_manager' ? [`plugin ${type}`] : []),
      ...(name === 'plugin_manager' && alter ? [`hook ${alter}Alter`] : []),
      ...(name === 'access_check' && requirement ? [`requirement ${requirement}`] : []),
    ]),
  ];
}

function describeRoutes({ route_callbacks: _callbacks, ...routes }) {
  const methodsOf = (route) => [route.methods ?? ['GET', 'POST']].flat();
  return Object.entries(routes).flatMap(([name, route]) => {
    const target = routes[route.alias] ?? route;
    return methodsOf(target).map((method) => `route ${name} ${method} ${target.path}`);
  });
}

function describeKeys(prefix, schema, path = '') {
  const { properties = {}, additionalProperties: others, items, required = [] } = schema;
  const below = (key, inner) => describeKeys(prefix, inner, path === '' ? key : `${path}.${key}`);
  return [
    ...Object.entries(properties).flatMap(([key, inner]) => {
      const fact = `${prefix} ${path === '' ? key : `${path}.${key}`}`;
      const facts = [fact, ...(required.includes(key) ? [`${fact} is required`] : [])];
      return [...facts, ...(inner.enum ?? []).map((value) => `${fact} takes ${value}`), ...below(key, inner)];
    }),
    ...[others, items].flatMap((inner) => (typeof inner === 'object' ? below('*', inner) : [])),
  ];
}

function describePlugin(type, definition) {
  const { id, fields = {}, options = {}, routeKeys = [] } = definition;
  if (type === 'Command') return describeCommand(definition);
  if (type === 'Generator') return Object.keys(options).map((flag) => `command generate:${id} --${flag}`);
  if (type === 'EntityType') return Object.keys(fields).map((name) => `field ${id}.${name}`);
  return routeKeys.map((key) => `route key ${key}`);
}

function describeCommand({ id, aliases = [], arguments: args = {}, options = {} }) {
  const names = Object.keys(args);
  const least = names.filter((name) => name.startsWith('<')).length;
  const counts = Array.from({ length: names.length - least + 1 }, (_, more) => least + more);
  return [
    ...aliases.map((alias) => `command ${id} as ${alias}`),
    ...[...counts, ...(names.at(-1)?.includes('...') ? ['more'] : [])].map(
      (count) => `command ${id} with ${count} arguments`,
    ),
    ...Object.keys(options).flatMap((flags) =>
      flags.match(/(?<=^|[ ,])-[\w-]+/g).map((flag) => `command ${id} ${flag}${/[<[]/.test(flags) ? ' VALUE' : ''}`),
    ),
  ];
}
