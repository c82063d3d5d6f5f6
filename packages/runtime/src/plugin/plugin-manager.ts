import { didYouMean, type ServiceClass, type SourceLocation } from '@mortise/container';
import { MortiseError } from '@mortise/module-loader';
import type { FoundPlugin } from '../codebase/found.ts';
import type { ModuleHandler } from '../hooks/module-handler.ts';
import type { ClassResolver } from './class-resolver.ts';

/** A plugin's `static definition`, with its class and the module that provides it. */
export type PluginDefinition<Declared = object> = Declared & {
  id: string;
  class: ServiceClass;
  provider: string;
  source: SourceLocation;
};

export class PluginSet {
  readonly type: string;
  readonly alter: string | undefined;
  readonly plugins: readonly FoundPlugin[];

  constructor(type: string, alter: string | undefined, plugins: readonly FoundPlugin[]) {
    this.type = type;
    this.alter = alter;
    this.plugins = plugins;
  }
}

/** Knows the plugins of one type: the classes in each module's `src/Plugin/TYPE` that have a `static definition`. */
export class PluginManager<Plugin = object, Declared = object> {
  readonly #classes: ClassResolver;
  readonly #modules: ModuleHandler;
  #found = new PluginSet('', undefined, []);
  #definitions: Map<string, PluginDefinition<Declared>> | undefined;

  constructor(classes: ClassResolver, modules: ModuleHandler) {
    this.#classes = classes;
    this.#modules = modules;
  }

  /** @internal Called by the build, for the `plugin_manager` tag. */
  setPlugins(found: PluginSet): void {
    this.#found = found;
  }

  /** By id, after the alter hook that the manager's tag names. */
  getDefinitions(): ReadonlyMap<string, PluginDefinition<Declared>> {
    if (this.#definitions) return this.#definitions;
    const { plugins, alter } = this.#found;
    const definitions = new Map(
      plugins.map(({ definition, ...origin }) => [
        definition.id,
        { ...definition, ...origin } as PluginDefinition<Declared>,
      ]),
    );
    if (alter !== undefined) this.#modules.alterSync(alter, definitions);
    return (this.#definitions = definitions);
  }

  hasDefinition(id: string): boolean {
    return this.getDefinitions().has(id);
  }

  getDefinition(id: string): PluginDefinition<Declared> {
    const definition = this.getDefinitions().get(id);
    if (definition) return definition;
    const ids = [...this.getDefinitions().keys()];
    throw new MortiseError({
      code: 'PLUGIN_NOT_FOUND',
      message: `There is no ${this.#found.type} plugin "${id}".`,
      hint: `${didYouMean(id, ids)}Enable the module that provides it. There are: ${ids.join(', ') || 'none'}.`,
    });
  }

  /** A new one each time, through `static create(container, configuration, id, definition)` if the class has it. */
  createInstance(id: string, configuration: Readonly<Record<string, unknown>> = {}): Plugin {
    const definition = this.getDefinition(id);
    return this.#classes.construct<Plugin>(definition.class, configuration, id, definition);
  }
}
