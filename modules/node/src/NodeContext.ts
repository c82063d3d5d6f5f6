import type { Request } from '@mortise/core';
import { Node } from './Plugin/EntityType/Node.ts';

/** Gives blocks and their conditions the context `node`: the one in the route's path, if the visitor may view it. */
export class NodeContext {
  async getContext({ route }: Request): Promise<Node | undefined> {
    const { node } = route.params;
    return node instanceof Node && (await node.access('view')) ? node : undefined;
  }
}
