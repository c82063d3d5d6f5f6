import type { PluginManager } from '@mortise/core';
import type { Block, Condition, ContextProvider, ContextualDefinition } from './Block.ts';

export type { Block, Condition, ContextProvider, Contexts } from './Block.ts';

declare module '@mortise/core' {
  interface TagMap {
    /**
     * Supplies a named value, such as the current node, to blocks and conditions. Tag the service with `{ name:
     * context_provider, context: NAME }`. It is called while a page is rendered, for each plugin that lists NAME in its
     * `contexts`.
     */
    context_provider: ContextProvider;
  }
  interface ServiceMap {
    /** Lists and creates the plugins in `src/Plugin/Block`. The hook `blockInfoAlter` can change their definitions. */
    'plugin.manager.block': PluginManager<Block, ContextualDefinition>;
    /**
     * Lists and creates the plugins in `src/Plugin/Condition`, which decide where a block is shown. The hook
     * `conditionInfoAlter` can change their definitions.
     */
    'plugin.manager.condition': PluginManager<Condition, ContextualDefinition>;
  }
}
