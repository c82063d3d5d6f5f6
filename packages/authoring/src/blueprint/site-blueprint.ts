import { join } from 'node:path';
import type { Problem, ServiceClass, SourceLocation } from '@mortise/container';
import {
  type ModuleCatalog,
  type ModuleInfo,
  MortiseError,
  readRoutes,
  toProblems,
  type YamlNode,
} from '@mortise/module-loader';
import { RouteCollection } from '@mortise/routing';
import type { Codebase, PluginDefinition } from '@mortise/runtime';
import { assemble, type BuildInfo, readConfigFolder, readExtensionFile } from '@mortise/runtime/internal';
import { findToolPlugins, type ToolPlugin } from '../find-plugins.ts';
import type { Blueprint } from '../plugins.ts';
import { ModuleCode } from './module-code.ts';
import { findServiceNode, ServicePlans } from './service-plans.ts';

/** Which modules join the enabled ones: those in the site's modules folder, all that it can see, or these. */
export type ModuleChoice = 'local' | 'all' | readonly string[];

/** All that can be read from a site's files. A mistake in them goes to `problems`, and the rest is still read. */
export class SiteBlueprint implements Blueprint {
  readonly modules: readonly ModuleInfo[];
  readonly routes = new RouteCollection();
  /** Those whose `_module_dependencies` are not met. */
  readonly waitingRoutes = new RouteCollection();
  readonly routeCallbacks: Readonly<{ callable: string; source: SourceLocation }>[] = [];
  readonly config = new Map<string, YamlNode>();
  readonly code: ModuleCode;
  readonly checks: ToolPlugin<'Check'>[] = [];

  private constructor(
    readonly codebase: Codebase,
    readonly catalog: ModuleCatalog,
    readonly info: BuildInfo,
    readonly services: ServicePlans,
    readonly problems: Problem[],
  ) {
    this.modules = info.modules;
    this.code = new ModuleCode(info.modules, info.code);
  }

  /** Throws only if a module that was asked for by name does not exist. */
  static async read(codebase: Codebase, choice: ModuleChoice): Promise<SiteBlueprint> {
    const catalog = codebase.discover();
    const problems: Problem[] = [];
    const modules = chooseModules(codebase, catalog, choice, problems);
    let services: ServicePlans | undefined;
    const built = await assemble(codebase, modules, catalog, undefined, (builder) => {
      services = new ServicePlans(builder, codebase.yaml);
    });
    // A module's pass may have thrown before ours ran.
    services ??= new ServicePlans(built.info.builder, codebase.yaml);
    const site = new SiteBlueprint(codebase, catalog, built.info, services, [...problems, ...built.problems]);
    site.#readRoutes();
    site.#readConfig();
    site.checks.push(...(await findToolPlugins('Check', modules, built.info.code, site.problems)));
    return site;
  }

  findYaml(kind: string): YamlNode[] {
    return this.modules.flatMap((module) => this.attempt(() => this.info.findYaml(module, kind)) ?? []);
  }

  findPlugins<Declared = object>(type: string): PluginDefinition<Declared>[] {
    const found = this.info.plugins.get(type) ?? [];
    return found.map(({ definition, ...origin }) => ({ ...definition, ...origin }) as PluginDefinition<Declared>);
  }

  searchCode(pattern: RegExp, module?: string): ReturnType<ModuleCode['search']> {
    const isWanted = (name: string): boolean =>
      module === undefined ? !this.catalog.get(name)!.packaged : name === module;
    return this.code.search(
      pattern,
      this.code.files.filter((file) => isWanted(file.module)),
    );
  }

  loadClass(name: string, source: SourceLocation | undefined): Promise<ServiceClass> {
    return this.info.code.loadClass(name, source);
  }

  /** The class that the id's author gave it, whatever others have put in its place. */
  async findFirstClass(id: string): Promise<ServiceClass | undefined> {
    const written = findServiceNode(this.info.builder.getHistory(id)[0]?.source, this.codebase.yaml)?.get('class');
    return written?.text === undefined
      ? undefined
      : this.loadClass(written.text, written.source).catch(() => undefined);
  }

  /** Notes what `read` throws as a problem. */
  attempt<T>(read: () => T): T | undefined {
    try {
      return read();
    } catch (error) {
      this.problems.push(...toProblems(error));
      return undefined;
    }
  }

  #readRoutes(): void {
    for (const file of this.findYaml('routing')) {
      const { callbacks, problems } = readRoutes(file, this.routes);
      this.routeCallbacks.push(...callbacks);
      this.problems.push(...problems);
    }
    const isThere = (name: string): boolean => this.modules.some((module) => module.name === name.trim());
    for (const [name, route] of this.routes) {
      const groups = route.getRequirement('_module_dependencies')?.split('+') ?? [];
      if (groups.every((group) => group.split(',').some(isThere))) continue;
      this.routes.remove(name);
      this.waitingRoutes.add(name, route);
    }
  }

  #readConfig(): void {
    const { root, yaml } = this.codebase;
    const folders = [
      ...this.modules.map(({ name, path }) => [join(path, 'config', 'install'), name] as const),
      [join(root, 'config'), undefined] as const,
    ];
    for (const [folder, module] of folders) {
      for (const entry of this.attempt(() => readConfigFolder(folder, yaml, module)) ?? []) this.config.set(...entry);
    }
    this.config.delete('core.extension');
  }
}

function chooseModules(
  codebase: Codebase,
  catalog: ModuleCatalog,
  choice: ModuleChoice,
  problems: Problem[],
): ModuleInfo[] {
  const names =
    typeof choice === 'string'
      ? catalog.all().flatMap(({ name, packaged }) => (choice === 'all' || !packaged ? [name] : []))
      : [...choice];
  MortiseError.throwIfAny(catalog.problemsOf(names.filter((name) => !catalog.get(name))));
  try {
    names.push(...readExtensionFile(codebase));
  } catch (error) {
    problems.push(...toProblems(error));
  }
  problems.push(...catalog.problemsOf(names));

  // A mistake in an info file must not hide those in the module's other files, so such a module comes last.
  const modules = catalog.resolve(names.filter((name) => catalog.problemsOf([name]).length === 0));
  const seen = new Set(modules.map(({ name }) => name));
  const add = (name: string): void => {
    const module = catalog.get(name);
    if (!module || seen.has(name)) return;
    seen.add(name);
    for (const dependency of module.dependencies) add(dependency.name);
    modules.push(module);
  };
  names.forEach(add);
  return modules;
}
