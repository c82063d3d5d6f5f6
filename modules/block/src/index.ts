import type { PluginManager } from '@mortise/core';
import type { Block, Condition, ContextProvider, ContextualDefinition } from './Block.ts';

export type { Block, Condition, ContextProvider, Contexts } from './Block.ts';

declare module '@mortise/core' {
  interface TagMap {
    context_provider: ContextProvider;
  }
  interface ServiceMap {
    'plugin.manager.block': PluginManager<Block, ContextualDefinition>;
    'plugin.manager.condition': PluginManager<Condition, ContextualDefinition>;
  }
}
