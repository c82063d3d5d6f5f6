import { METHODS } from 'node:http';
import { type Container, didYouMean, type Problem } from '@mortise/container';
import { toProblems } from '@mortise/module-loader';
import { AccessManager, ParamConverterManager, type Route } from '@mortise/routing';
import { checkHasController, createClassResolver, RouteCallables } from '@mortise/runtime/internal';
import type { SiteBlueprint } from '../blueprint/site-blueprint.ts';
import type { Finding } from '../plugins.ts';
import { findParameterClass, hasUnknownConverters } from './converters.ts';

type Named = readonly [name: string, route: Route];

const FILTERS = ['_format', '_content_type_format', '_module_dependencies'];

/** What building the routes would refuse, and the routes that nobody could ever reach. */
export async function checkRoutes(site: SiteBlueprint): Promise<Finding[]> {
  const { services } = site;
  const ids = services.publicIds();
  const classes = createClassResolver(site.info, { has: (id: string) => ids.has(id) } as Container);
  const callables = new RouteCallables(classes);
  const access = new AccessManager();
  for (const { applies_to: key } of services.taggedWith('access_check').flatMap(({ tags }) => tags.access_check!)) {
    access.addCheck(String(key), () => ({ access: () => false }));
  }
  const converters = new ParamConverterManager([
    { applies: (definition, name) => findParameterClass(site, name, definition) !== undefined, convert: () => null },
  ]);
  const moduleKeys = site.checks.flatMap(({ definition }) => definition.routeKeys ?? []);
  const errors: Problem[] = [];
  const sound: Named[] = [];
  for (const [name, route] of site.routes) {
    if (!moduleKeys.some((key) => route.hasDefault(key))) errors.push(...checkHasController(name, route));
    errors.push(...(await callables.resolve(name, route)));
    try {
      access.compile(route);
      if (!hasUnknownConverters(site)) converters.compile(route);
      sound.push([name, route]);
    } catch (error) {
      errors.push(...toProblems(error, { message: `Route "${name}"`, source: route.source }));
    }
  }
  for (const { callable, source } of site.routeCallbacks) {
    await classes.resolveCallable(callable, source).catch((error: unknown) => errors.push(...toProblems(error)));
  }
  const warnings = [
    ...sound.flatMap((named) => [...findDeadEnds(named, moduleKeys), ...findShadow(named, sound)]),
    ...[...site.waitingRoutes].flatMap((named) => findMisspeltModules(named, site)),
  ];
  return [
    ...errors.map((problem) => ({ ...problem, severity: 'error' as const })),
    ...warnings.map((problem) => ({ ...problem, severity: 'warning' as const })),
  ];
}

function unreachable([name, route]: Named, part: string, reason: string, hint: string): Problem {
  const source = route.getSourceOf(part) ?? route.source;
  return { code: 'CHECK_UNREACHABLE_ROUTE', message: `Route "${name}" ${reason}.`, source, hint };
}

function* findDeadEnds(named: Named, moduleKeys: readonly string[]): Generator<Problem> {
  const [name, route] = named;
  const placeholders = route.getPlaceholders();
  const keys = Object.keys(route.getRequirements()).filter((key) => !placeholders.includes(key));
  if (!keys.some((key) => key.startsWith('_') && !FILTERS.includes(key))) {
    const hint = "Add one, such as _access: 'TRUE' or _permission.";
    yield unreachable(named, '', 'has no access requirement, so it is closed to everyone', hint);
  }
  const fixed = route.getRequirement('_access');
  if (fixed !== undefined && fixed !== 'TRUE' && fixed !== 'FALSE') {
    yield unreachable(named, 'requirements._access', `has _access: '${fixed}', which lets nobody in`, "Write 'TRUE'.");
  }
  if (/[?#]/.test(route.getPath())) {
    yield unreachable(
      named,
      'path',
      'can never match, as a path ends before "?" or "#"',
      'Read request.query instead.',
    );
  }
  for (const method of route.getMethods().filter((each) => !METHODS.includes(each))) {
    const hint = `${didYouMean(method, METHODS)}Write them as [GET, POST].`;
    yield unreachable(named, 'methods', `can never match "${method}", which is not an HTTP method`, hint);
  }
  for (const key of keys.filter((each) => !each.startsWith('_'))) {
    yield {
      code: 'CHECK_UNKNOWN_PLACEHOLDER',
      message: `Route "${name}" has a pattern for "${key}", but its path has no {${key}}.`,
      source: route.getSourceOf(`requirements.${key}`),
      hint: `${didYouMean(key, placeholders)}Correct the name, or remove the pattern.`,
    };
  }
  const known = ['_controller', '_title', '_title_callback', ...moduleKeys];
  for (const key of Object.keys(route.getDefaults()).filter((each) => each.startsWith('_') && !known.includes(each))) {
    const suggestion = didYouMean(key, known.slice(1));
    if (suggestion === '') continue;
    yield {
      code: 'CHECK_UNKNOWN_ROUTE_KEY',
      message: `Route "${name}" has the default "${key}", which no module reads.`,
      source: route.getSourceOf(`defaults.${key}`),
      hint: `${suggestion}Correct the key, or remove it.`,
    };
  }
}

function findMisspeltModules(named: Named, { catalog }: SiteBlueprint): Problem[] {
  const names = catalog.all().map(({ name }) => name);
  const needed = (named[1].getRequirement('_module_dependencies')?.split(/[+,]/) ?? []).map((name) => name.trim());
  return needed
    .filter((name) => !names.includes(name) && didYouMean(name, names) !== '')
    .map((name) =>
      unreachable(
        named,
        'requirements._module_dependencies',
        `waits for "${name}", which is not a module`,
        didYouMean(name, names).trim(),
      ),
    );
}

/** Between routes that fit a request equally well, the first by name wins. */
function findShadow(named: Named, all: readonly Named[]): Problem[] {
  const [name, route] = named;
  const rivals = all.filter(([other, rival]) => other < name && covers(rival, route));
  const takers = route.getMethods().map((method) => rivals.find(([, rival]) => rival.getMethods().includes(method)));
  if (takers.length === 0 || takers.includes(undefined)) return [];
  const hint = 'Give one of them another path, other methods or a pattern. To change a route, reuse its name.';
  return [unreachable(named, 'path', `can never match, as "${takers[0]![0]}" takes all of its requests`, hint)];
}

function covers(rival: Route, route: Route): boolean {
  const [wide, narrow] = [segmentsOf(rival), segmentsOf(route)];
  return (
    FILTERS.slice(0, 2).every((key) => rival.getRequirement(key) === route.getRequirement(key)) &&
    wide.length === narrow.length &&
    narrow.every(({ pattern, optional }, index) => {
      const other = wide[index]!;
      const takesAll = other.pattern === pattern || (other.pattern === '{}' && pattern.includes('{'));
      return takesAll && other.optional === optional;
    })
  );
}

/** With each placeholder's requirement in place of its name. */
function segmentsOf(route: Route): { pattern: string; optional: boolean }[] {
  const segments = route.getPath().replace(/\/+$/, '').split('/');
  return segments.map((segment) => ({
    pattern: segment.replace(/\{(\w+)\}/g, (_, name: string) => `{${route.getRequirement(name) ?? ''}}`),
    optional: route.getPlaceholders().some((name) => segment.includes(`{${name}}`) && route.hasDefault(name)),
  }));
}
