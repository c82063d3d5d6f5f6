import type {
  CacheTagCollector,
  ConfigData,
  ConfigFactory,
  LoggerFactory,
  Markup,
  PluginManager,
  Request,
  ServiceLocator,
} from '@mortise/core';
import type { Renderer } from '@mortise/module-system';
import type { Block, Condition, ContextProvider, Contexts, ContextualDefinition } from './Block.ts';

/** The config `block.block.ID`. */
type Placement = Readonly<{
  plugin: string;
  region: string;
  status?: boolean;
  weight?: number;
  label?: string;
  settings?: ConfigData;
  /** Settings by condition. All have to hold. */
  visibility?: Readonly<Record<string, ConfigData | null>>;
}>;

type Placed = Placement & {
  readonly id: string;
  block?: Block;
  templates?: readonly string[];
  conditions?: [id: string, condition: Condition, negate: boolean][];
};

const PREFIX = 'block.block.';

/** Renders the blocks that the `block.block.*` config places in a page's regions. */
export class BlockRegions {
  readonly #placed: () => Placed[];

  constructor(
    config: ConfigFactory,
    private readonly blocks: PluginManager<Block, ContextualDefinition>,
    private readonly conditions: PluginManager<Condition, ContextualDefinition>,
    private readonly providers: ServiceLocator<ContextProvider>,
    private readonly renderer: Renderer,
    private readonly loggers: LoggerFactory,
    private readonly collector: CacheTagCollector,
  ) {
    this.#placed = config.derive(() =>
      config
        .listAll(PREFIX)
        .map((name) => ({ ...(config.get(name).get() as Placement), id: name.slice(PREFIX.length) }))
        // A block is left out if the module of its plugin, or of one of its conditions, is disabled.
        .filter(
          ({ plugin, status = true, visibility }) =>
            status &&
            blocks.hasDefinition(plugin) &&
            Object.keys(visibility ?? {}).every((id) => conditions.hasDefinition(id)),
        )
        .toSorted((a, b) => (a.weight ?? 0) - (b.weight ?? 0)),
    );
  }

  /** Renders the blocks into their regions. A block that throws is logged and skipped. */
  async fill(regions: Record<string, Markup[]>, request: Request): Promise<void> {
    for (const placed of this.#placed()) {
      try {
        const markup = await this.#build(placed, request);
        if (markup) (regions[placed.region] ??= []).push(markup);
      } catch (error) {
        this.collector.preventCaching();
        this.loggers.get('block').error('Block @id failed: @error', { id: placed.id, error });
      }
    }
  }

  async #build(placed: Placed, request: Request): Promise<Markup | undefined> {
    const { id, plugin, label, settings, visibility } = placed;
    placed.conditions ??= Object.entries(visibility ?? {}).map(([name, own]) => [
      name,
      this.conditions.createInstance(name, own ?? {}),
      own?.negate === true,
    ]);
    for (const [name, condition, negate] of placed.conditions) {
      const contexts = await this.#contextsOf(this.conditions.getDefinition(name), request);
      if ((contexts !== undefined && (await condition.evaluate(contexts, request))) === negate) return undefined;
    }
    const definition = this.blocks.getDefinition(plugin);
    const contexts = definition.contexts ? await this.#contextsOf(definition, request) : {};
    const content =
      contexts && (await (placed.block ??= this.blocks.createInstance(plugin, settings)).build(contexts, request));
    placed.templates ??= [`block--${id}`, `block--${plugin}`, 'block'];
    return content ? this.renderer.render(placed.templates, { id, label, content }) : undefined;
  }

  async #contextsOf({ contexts: names = [] }: ContextualDefinition, request: Request): Promise<Contexts | undefined> {
    const contexts: Record<string, unknown> = {};
    for (const name of names) {
      contexts[name] = await this.providers.get(name)?.getContext(request);
      if (contexts[name] === undefined) return undefined;
    }
    return contexts;
  }
}
