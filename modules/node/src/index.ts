import type {} from '@mortise/module-user';
import type { Node } from './Plugin/EntityType/Node.ts';

export { Node } from './Plugin/EntityType/Node.ts';

declare module '@mortise/core' {
  interface ConfigMap {
    /** `items_per_page` is the number of nodes on each page of the list at `/node`. */
    'node.settings': { items_per_page: number };
  }
}

declare module '@mortise/module-entity' {
  interface EntityMap {
    /** A piece of content, such as an article or a page. */
    node: Node;
  }
}
