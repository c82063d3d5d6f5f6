import { join } from 'node:path';
import { type Container, ContainerBuilder, type Problem } from '@mortise/container';
import {
  CodeLoader,
  loadServices,
  type ModuleCatalog,
  type ModuleInfo,
  MortiseError,
  toProblems,
} from '@mortise/module-loader';
import { loadHooks } from '../hooks/hooks.ts';
import { type InstallFile, loadInstallFiles } from '../modules/install-file.ts';
import { discoverPlugins } from '../plugin/discover-plugins.ts';
import { checkRoutingFiles } from '../routing/check-routing-files.ts';
import type { Codebase } from '../codebase/codebase.ts';
import { CORE, corePackageFolder } from '../codebase/core-package.ts';
import { BuildInfo } from '../codebase/build-info.ts';
import { literal } from '../codebase/definitions.ts';
import { registerAccessChecks } from './passes/register-access-checks.ts';
import { registerDestructibles } from './passes/register-destructibles.ts';
import { registerListeners } from './passes/register-listeners.ts';
import { registerMainContentRenderers } from './passes/register-main-content-renderers.ts';
import { checkTaggedMethods } from './passes/check-tagged-methods.ts';

/** The services that belong to the site, and are the same in each of its builds. */
export type SiteServices = Readonly<Record<(typeof SITE_SERVICE_IDS)[number], () => object>>;

export type Compiled = Readonly<{
  container: Container;
  modules: readonly ModuleInfo[];
  installFiles: ReadonlyMap<string, InstallFile>;
  info: BuildInfo;
}>;

export const SITE_SERVICE_IDS = [
  'site',
  'settings',
  'database',
  'stamps',
  'module_installer',
  'config.storage',
  'logger.stream',
] as const;

/** `modules` are checked for edits together. Without them it has imported nothing yet. */
export function createCodeLoader(
  { root, cacheDirectory }: Codebase,
  catalog: ModuleCatalog,
  modules: readonly ModuleInfo[] = [],
): CodeLoader {
  return new CodeLoader(modules, { catalog, root, core: corePackageFolder(), coreModule: CORE.path, cacheDirectory });
}

/** Turns modules into a container, or throws every mistake in them. Needs no database, and constructs nothing. */
export async function compile(
  codebase: Codebase,
  modules: readonly ModuleInfo[],
  catalog: ModuleCatalog,
  services: SiteServices | undefined,
): Promise<Compiled> {
  const { container, problems, installFiles, info } = await assemble(codebase, modules, catalog, services);
  // The routes are otherwise checked when they are built, which takes a working container.
  if (problems.length > 0) problems.push(...(await checkRoutingFiles(info)));
  MortiseError.throwIfAny(problems);
  return { container: container!, modules, installFiles, info };
}

/** Gets as far as it can. `toolingPass` sees the definitions once modules are done with them. */
export async function assemble(
  codebase: Codebase,
  modules: readonly ModuleInfo[],
  catalog: ModuleCatalog,
  services: SiteServices | undefined,
  toolingPass = codebase.toolingPass,
): Promise<Pick<Compiled, 'installFiles' | 'info'> & { container: Container | undefined; problems: Problem[] }> {
  const { root, yaml } = codebase;
  const code = createCodeLoader(codebase, catalog, modules);
  let container: Container | undefined;
  const builder = new ContainerBuilder({
    onDeprecation: (notice) =>
      queueMicrotask(() => container?.get('logger.factory').get('deprecation').warning('@notice', { notice })),
  });
  const info = new BuildInfo(modules, builder, code, yaml);
  const source = { file: join(CORE.path, 'core.services.yml'), line: 1, column: 1, module: 'core' };
  builder.getDefinition('service_container').source = source;
  builder.attributeChangesTo(() => source);
  builder.set('build_info', info);
  for (const id of SITE_SERVICE_IDS) builder.register(id).setFactory(() => services?.[id]());
  builder.attributeChangesTo(undefined);
  builder.setParameter('site.path', literal(root));
  const paths = modules.map(({ name, path }) => [name, { path: literal(path) }]);
  builder.setParameter('container.modules', Object.fromEntries(paths));
  builder.registerForAutoconfiguration('getSubscribedEvents').addTag('event_subscriber');

  const siteFile = codebase.isolated ? undefined : join(root, 'services');
  const problems: Problem[] = await loadServices(builder, { modules: [CORE, ...modules], siteFile, yaml, code });
  const installFiles = await loadInstallFiles(modules, code, problems);
  info.hooks = await loadHooks(modules, code, problems);
  info.plugins = await discoverPlugins(builder, modules, code, problems);
  if (toolingPass) builder.addCompilerPass(toolingPass, 'beforeRemoving', -100);
  // After the decorators, which take over the tags of what they wrap.
  const passes = [
    registerListeners(info.hooks),
    registerAccessChecks,
    registerMainContentRenderers,
    registerDestructibles,
    checkTaggedMethods,
  ];
  for (const pass of passes) builder.addCompilerPass(pass, 'beforeRemoving', -100);
  try {
    container = builder.compile();
  } catch (error) {
    problems.push(
      ...toProblems(error, {
        code: 'SERVICES_PASS_FAILED',
        message: 'A compiler pass failed',
        hint: 'Run again with --verbose to see which.',
      }),
    );
  }
  return { container, problems, installFiles, info };
}
