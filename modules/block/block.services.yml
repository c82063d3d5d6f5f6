services:
  plugin.manager.block:
    parent: default_plugin_manager
    tags: [{ name: plugin_manager, type: Block, method: build, alter: blockInfo }]
  plugin.manager.condition:
    parent: default_plugin_manager
    tags: [{ name: plugin_manager, type: Condition, method: evaluate, alter: conditionInfo }]
  block.regions:
    class: ./src/BlockRegions.ts
    arguments:
      - '@config.factory'
      - '@plugin.manager.block'
      - '@plugin.manager.condition'
      - !tagged_iterator { tag: context_provider, index_by: context }
      - '@renderer'
      - '@logger.factory'
      - '@cache_tags.collector'
