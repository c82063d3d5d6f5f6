services:
  plugin.manager.batch_step:
    parent: default_plugin_manager
    tags: [{ name: plugin_manager, type: BatchStep, method: process, alter: batchStepInfo }]
  batch:
    class: ./src/Batches.ts
    arguments: ['@keyvalue', '@database', '@plugin.manager.batch_step', '@queue', '@current_user']
