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
    arguments: ['@entity_type.manager', '@class_resolver', '@module_handler', '@?current_user']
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
    class: ./src/model/ConfigGuard.ts
    arguments: ['@entity_type.manager', '@entity_field.manager', '@plugin.manager.constraint', '@database', '@keyvalue']
    tags: [{ name: event_subscriber }]
  entity.index_keeper:
    class: ./src/model/IndexKeeper.ts
    arguments: ['@entity_type.manager', '@entity_field.manager', '@database']
    tags: [{ name: event_subscriber }]
