import type { PluginManager } from '@mortise/core';
import type { Block, Condition, ContextualDefinition } from './Block.ts';

export type { Block, Condition, ContextProvider, Contexts } from './Block.ts';

declare module '@mortise/core' {
  interface ServiceMap {
    'plugin.manager.block': PluginManager<Block, ContextualDefinition>;
    'plugin.manager.condition': PluginManager<Condition, ContextualDefinition>;
  }
}
