services:
  node.context:
    class: ./src/NodeContext.ts
    tags: [{ name: context_provider, context: node }]
