services:
  renderer:
    class: ./src/Renderer.ts
    arguments: ['@module_handler', '%site.path%', '@string_translation', '@url_generator']
  messenger:
    class: ./src/Messenger.ts
    arguments: ['@request_stack', '@keyvalue', '@cache_tags.collector']
  system.message_keeper:
    class: ./src/EventSubscriber/MessageKeeper.ts
    arguments: ['@messenger']
    tags: [{ name: event_subscriber }]
  menu.links:
    class: ./src/MenuLinks.ts
    arguments: ['@module_handler', '@router.route_provider', '@url_generator']
    tags: [{ name: event_subscriber }]
  system.assets:
    class: ./src/Assets.ts
    arguments: ['@module_handler', '%site.path%', '@file.mime_type.guesser', '@url_generator']
  page_renderer:
    class: ./src/PageRenderer.ts
    arguments:
      [
        '@renderer',
        '@title_resolver',
        '@messenger',
        '@menu.links',
        '@system.assets',
        '@config.factory',
        '@language_manager',
        '@module_handler',
        '@url_generator',
      ]
    tags: [{ name: render.main_content_renderer, format: html }]
  system.error_pages:
    class: ./src/EventSubscriber/ErrorPages.ts
    arguments: ['@page_renderer', '@renderer', '@router.route_provider', '@url_generator']
    tags: [{ name: event_subscriber }]
  system.claims:
    class: ./src/SystemClaims.ts
    arguments: ['@module_handler', '%site.path%', '@config.factory', '@router.addresses']
    public: false
    tags: [{ name: address_claimant }]
  system.front_page:
    class: ./src/FrontPage.ts
    arguments: ['@config.factory']
    tags: [{ name: event_subscriber }, { name: path_processor_inbound, priority: 200 }]
