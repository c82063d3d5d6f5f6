import type { Node } from '../EntityType/Node.ts';

/** Holds on the pages of a node of one of the `bundles`. */
export class NodeType {
  static definition = { id: 'node_type', label: 'Content types', contexts: ['node'] };

  constructor(private readonly settings: { bundles?: readonly string[] }) {}

  evaluate(contexts: Readonly<Record<string, unknown>>): boolean {
    return [this.settings.bundles].flat().includes((contexts.node as Node).bundle);
  }
}
