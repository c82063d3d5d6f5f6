import type { Problem } from '@mortise/container';
import { readRoutes, toProblems } from '@mortise/module-loader';
import { AccessManager, RouteCollection } from '@mortise/routing';
import type { BuildInfo } from '../codebase/build-info.ts';
import { ClassResolver } from '../plugin/class-resolver.ts';
import { RouteCallables } from './route-callables.ts';

/** What is wrong in the routing files, as far as can be told without a container. */
export async function checkRoutingFiles(info: BuildInfo): Promise<Problem[]> {
  const problems: Problem[] = [];
  const routes = new RouteCollection();
  for (const module of info.modules) {
    try {
      const file = info.findYaml(module, 'routing');
      if (file) problems.push(...readRoutes(file, routes).problems);
    } catch (error) {
      problems.push(...toProblems(error));
    }
  }
  const callables = new RouteCallables(new ClassResolver(info, undefined));
  const access = new AccessManager();
  for (const { applies_to: key } of Object.values(info.builder.findTaggedServiceIds('access_check')).flat())
    access.addCheck(String(key), () => ({ access: () => false }));
  for (const [name, route] of routes) {
    if (route.hasRequirement('_module_dependencies')) continue;
    problems.push(...(await callables.resolve(name, route)));
    try {
      access.compile(route);
    } catch (error) {
      // Only a typo is certain, as the service that decides a requirement may be among the broken ones.
      const found = toProblems(error, { message: `Route "${name}"`, source: route.source });
      problems.push(...found.filter(({ hint }) => hint?.startsWith('Did you mean')));
    }
  }
  return problems;
}
