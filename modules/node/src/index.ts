import type {} from '@mortise/module-user';
import type { Node } from './Plugin/EntityType/Node.ts';

export { Node } from './Plugin/EntityType/Node.ts';

declare module '@mortise/core' {
  interface ConfigMap {
    'node.settings': { items_per_page: number };
  }
}

declare module '@mortise/module-entity' {
  interface EntityMap {
    node: Node;
  }
}
