services:
  jsonapi.resource_types:
    class: ./src/ResourceTypes.ts
    arguments: ['@entity_type.manager', '@entity_field.manager']
    tags: [{ name: path_processor_inbound, priority: 150 }]
  jsonapi.reader:
    class: ./src/ReadController.ts
    arguments:
      ['@jsonapi.resource_types', '@entity_type.manager', '@entity.access', '@config.factory', '@language_manager']
  jsonapi.writer:
    class: ./src/WriteController.ts
    arguments: ['@jsonapi.resource_types', '@jsonapi.reader', '@entity_type.manager', '@entity.access', '@database']
  jsonapi.openapi:
    class: ./src/OpenApi.ts
    arguments: ['@jsonapi.resource_types', '@entity.validator', '@config.factory']
  jsonapi.errors:
    class: ./src/ErrorDocuments.ts
    tags: [{ name: event_subscriber }]
  http_middleware.jsonapi_cors:
    class: ./src/Cors.ts
    arguments: ['@config.factory']
    # Outside the page cache, so that one cached answer serves every origin.
    tags: [{ name: http_middleware, priority: 250 }]
  http_middleware.jsonapi_negotiation:
    class: ./src/Negotiation.ts
    # Outside the page cache too, so that a cached answer makes no difference.
    tags: [{ name: http_middleware, priority: 240 }]
