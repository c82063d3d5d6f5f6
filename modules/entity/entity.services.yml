services:
  plugin.manager.entity_type:
    parent: default_plugin_manager
    tags: [{ name: plugin_manager, type: EntityType, method: save, alter: entityType }]
  plugin.manager.field_type:
    parent: default_plugin_manager
    tags: [{ name: plugin_manager, type: FieldType, method: schema, alter: fieldInfo }]
  plugin.manager.constraint:
    parent: default_plugin_manager
    tags: [{ name: plugin_manager, type: Constraint, method: validate, alter: constraintInfo }]
  plugin.manager.entity_backend:
    parent: default_plugin_manager
    tags: [{ name: plugin_manager, type: EntityBackend, method: scan, alter: entityBackendInfo }]

  entity_type.manager:
    class: ./src/EntityTypeManager.ts
    arguments: ['@plugin.manager.entity_type', '@service_container']
  entity_field.manager:
    class: ./src/definitions/EntityFieldManager.ts
    arguments: ['@entity_type.manager', '@plugin.manager.field_type', '@config.factory', '@module_handler']
  entity.validator:
    class: ./src/validation/EntityValidator.ts
    arguments: ['@entity_field.manager', '@plugin.manager.constraint', '@module_handler']
  entity.access:
    class: ./src/access/EntityAccess.ts
    arguments: ['@entity_type.manager', '@class_resolver', '@module_handler', '@?current_user', '@entity.query_rules']
    tags: [{ name: access_check, applies_to: _entity_access }]
  entity.renderer:
    class: ./src/render/EntityRenderer.ts
    arguments:
      [
        '@entity_type.manager',
        '@entity_field.manager',
        '@entity.access',
        '@renderer',
        '@router.route_provider',
        '@module_handler',
      ]
  entity.html_formats:
    class: ./src/HtmlFormats.ts
    arguments: ['@config.factory']
  entity.usage:
    class: ./src/EntityUsage.ts
    arguments: ['@entity_type.manager', '@entity.models', '@database', '@cache_tags.collector']

  entity.models:
    class: ./src/model/Models.ts
    arguments: ['@database', '@stamps', '@entity_field.manager', !service_closure '@entity.model_keeper']
    tags: [{ name: needs_destruction }]
  entity.sequences:
    class: ./src/sql/Sequences.ts
    arguments: ['@database']
  entity.stores:
    class: ./src/TypeStores.ts
    arguments:
      [
        '@entity_type.manager',
        '@entity_field.manager',
        '@plugin.manager.entity_backend',
        '@entity.models',
        '@database',
        '@service_container',
      ]
  entity.query_rules:
    class: ./src/access/QueryRules.ts
    arguments:
      ['@entity_type.manager', '@entity_field.manager', '@entity.stores', '@module_handler', '@cache_tags.collector']
  entity.query_runner:
    class: ./src/query/QueryRunner.ts
    arguments:
      [
        '@entity_type.manager',
        '@entity_field.manager',
        '@entity.stores',
        '@entity.access',
        '@entity.query_rules',
        '@database',
        '@config.factory',
        '@module_handler',
        '@language_manager',
        '@request_stack',
        '@cache_tags.collector',
      ]
  entity.concurrency:
    class: ./src/storage/Concurrency.ts
    arguments: ['@entity_type.manager', '@entity_field.manager', '@plugin.manager.constraint', '@module_handler']
  entity.storage_factory:
    class: ./src/storage/StorageFactory.ts
    arguments:
      [
        '@entity.stores',
        '@entity.models',
        '@entity_field.manager',
        '@entity.validator',
        '@entity.access',
        '@entity.query_runner',
        '@entity.concurrency',
        '@entity.sequences',
        '@database',
        '@module_handler',
        '@cache_tags.invalidator',
        '@datetime.time',
        '@cache_tags.collector',
      ]

  entity.create_access:
    class: ./src/routing/CreateAccessCheck.ts
    arguments: ['@entity.access', '@entity_field.manager']
    tags: [{ name: access_check, applies_to: _entity_create_access }]
  entity.converter:
    class: ./src/routing/EntityConverter.ts
    arguments: ['@entity_type.manager']
    tags: [{ name: paramconverter }]
  entity.routes:
    class: ./src/routing/EntityRoutes.ts
    arguments: ['@entity_type.manager']
    tags: [{ name: event_subscriber }]
  entity.controller:
    class: ./src/routing/EntityController.ts
    arguments:
      ['@entity_type.manager', '@entity_field.manager', '@entity.renderer', '@renderer', '@router.route_provider']

  entity.config_guard:
    class: ./src/changes/ConfigGuard.ts
    arguments:
      [
        '@entity_type.manager',
        '@entity_field.manager',
        '@plugin.manager.constraint',
        '@entity.models',
        '@entity.model_review',
      ]
    tags: [{ name: event_subscriber }]
  entity.model_review:
    class: ./src/changes/ModelReview.ts
    arguments: ['@entity_field.manager', '@entity.stores', '@entity.validator', '@database', '@keyvalue']
  entity.model_keeper:
    class: ./src/changes/ModelKeeper.ts
    arguments:
      [
        '@entity_type.manager',
        '@entity_field.manager',
        '@entity.stores',
        '@entity.models',
        '@entity.model_review',
        '@entity.reindexer',
        '@entity.sequences',
        '@database',
        '@stamps',
        '@logger.factory',
      ]
    tags: [{ name: event_subscriber }, { name: needs_destruction }]
  entity.reindexer:
    class: ./src/changes/Reindexer.ts
    arguments:
      ['@entity_type.manager', '@entity.stores', '@entity.models', '@entity.sequences', '@database', '@logger.factory']
    tags: [{ name: needs_destruction }]
  entity.pruner:
    class: ./src/changes/Pruner.ts
    arguments:
      [
        '@entity_type.manager',
        '@entity.stores',
        '@entity.sequences',
        '@database',
        '@config.factory',
        '@cache_tags.invalidator',
      ]
  entity.status:
    class: ./src/EntityStatus.ts
    arguments: ['@entity_type.manager', '@entity.concurrency', '@entity.reindexer', '@module_handler', '@database']
