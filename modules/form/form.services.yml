services:
  form_builder:
    class: ./src/FormBuilder.ts
    arguments: ['@module_handler', '@form_error_handler', '@form_renderer', '@class_resolver']
  form_renderer:
    class: ./src/FormRenderer.ts
    arguments: ['@renderer', '@cache_tags.collector']
  form_error_handler:
    class: ./src/FormErrorHandler.ts
    arguments: ['@messenger']
  form.routes:
    class: ./src/FormRoutes.ts
    arguments: ['@class_resolver', !service_closure '@form_builder']
    tags: [{ name: event_subscriber }]
  form.status:
    class: ./src/FormStatus.ts
    tags: [{ name: event_subscriber }]
