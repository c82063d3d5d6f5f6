# The build adds the services that outlive it: site, settings, database, stamps and module_installer,
# and for core's own use build_info, config.storage and logger.stream.

parameters:
  # Seconds, for a call that names no timeout of its own.
  http_client.timeout: 30

services:
  event_dispatcher:
    class: ./src/services.ts#SiteDispatcher
    arguments: ['@service_container']
  module_handler:
    class: ./src/services.ts#ModuleHandler
    arguments: ['@build_info', '@event_dispatcher', '@service_container']
  class_resolver:
    class: ./src/services.ts#ClassResolver
    arguments: ['@build_info', '@service_container']
  destructor:
    class: ./src/services.ts#Destructor
    arguments: ['@service_container']
  wiring:
    class: ./src/services.ts#Wiring
    arguments: ['@build_info', '@event_dispatcher', '@router.route_provider']

  # Requests
  request_stack:
    class: '@mortise/core#RequestStack'
  http_kernel:
    class: '@mortise/core#HttpKernel'
    factory: ./src/services.ts#createKernel
    arguments:
      [
        '@event_dispatcher',
        '@request_stack',
        !tagged_iterator http_middleware,
        '@router.callables',
        '@logger.factory',
        '@settings',
      ]
  main_content_view_subscriber:
    class: ./src/services.ts#MainContentViewSubscriber
    tags: [{ name: event_subscriber }]
  main_content_renderer.html:
    class: ./src/services.ts#HtmlRenderer
    arguments: ['@title_resolver']
    tags: [{ name: render.main_content_renderer, format: html }]
  main_content_renderer.json:
    class: ./src/services.ts#JsonRenderer
    arguments: ['@title_resolver']
    tags: [{ name: render.main_content_renderer, format: json }]

  # Routing
  router.builder:
    class: ./src/services.ts#RouterBuilder
    arguments:
      ['@build_info', '@event_dispatcher', '@class_resolver', '@router.callables', '@router.route_provider', '@stamps']
  router.route_provider:
    class: ./src/services.ts#RouteProvider
    arguments: ['@access_manager', '@paramconverter_manager', !tagged_iterator path_processor_inbound]
    tags: [{ name: event_subscriber }]
  router.addresses:
    class: ./src/services.ts#Addresses
    arguments: ['@router.route_provider', !tagged_iterator address_claimant, '@keyvalue', '@stamps', '@logger.factory']
    tags: [{ name: event_subscriber }, { name: needs_destruction }]
  router.health_claims:
    class: ./src/services.ts#HealthClaims
    arguments: ['@settings', '@router.addresses']
    public: false
    tags: [{ name: address_claimant }]
  router.callables:
    class: ./src/services.ts#RouteCallables
    arguments: ['@class_resolver']
    public: false
    tags: [{ name: access_check, applies_to: _custom_access }]
  access_manager:
    class: ./src/services.ts#AccessManager
    public: false
  paramconverter_manager:
    class: ./src/services.ts#ParamConverterManager
    arguments: [!tagged_iterator paramconverter]
    public: false
  url_generator:
    class: '@mortise/core#UrlGenerator'
    factory: ./src/services.ts#createUrlGenerator
    arguments:
      - '@router.route_provider'
      - '@request_stack'
      - '@settings'
      - !tagged_iterator path_processor_outbound
      - !tagged_iterator route_processor_outbound
  current_route_match:
    class: ./src/services.ts#CurrentRouteMatch
    arguments: ['@request_stack']
  title_resolver:
    class: ./src/services.ts#TitleResolver
    arguments: ['@router.callables']

  # Storage
  config.factory:
    class: ./src/services.ts#ConfigFactory
    arguments:
      [
        '@config.storage',
        '@settings',
        '@database',
        '@event_dispatcher',
        '@cache_tags.collector',
        '@cache_tags.invalidator',
      ]
  keyvalue:
    class: ./src/services.ts#KeyValueFactory
    arguments: ['@database']
  state:
    factory: ['@keyvalue', 'get']
    arguments: [state]
  lock:
    class: ./src/services.ts#Lock
    arguments: ['@database']

  # Caches
  cache_factory:
    class: ./src/services.ts#CacheFactory
    arguments: ['@database', '@stamps', '@cache_tags.collector', '@cache_tags.invalidator']
  cache.default:
    factory: ['@cache_factory', 'get']
    arguments: [default]
    tags: [{ name: cache.bin }]
  cache.data:
    factory: ['@cache_factory', 'get']
    arguments: [data]
    tags: [{ name: cache.bin }]
  cache_tags.invalidator:
    class: ./src/services.ts#CacheTagsInvalidator
    arguments: ['@database', '@stamps', !tagged_iterator cache_tags_invalidator]
  cache_tags.collector:
    class: ./src/services.ts#CacheTagCollector
    arguments: ['@request_stack']

  # Plugins
  default_plugin_manager:
    abstract: true
    class: ./src/services.ts#PluginManager
    arguments: ['@class_resolver', '@module_handler']
  plugin.manager.queue_worker:
    parent: default_plugin_manager
    tags: [{ name: plugin_manager, type: QueueWorker, method: processItem, alter: queueInfo }]
  plugin.manager.command:
    parent: default_plugin_manager
    tags: [{ name: plugin_manager, type: Command, method: execute, alter: commandInfo }]

  # Queues and cron
  queue:
    class: '@mortise/core#QueueFactory'
    factory: ./src/services.ts#createQueueFactory
    arguments: ['@queue.database']
  queue.database:
    class: ./src/services.ts#DatabaseQueueBackend
    arguments: ['@database']
  queue.runner:
    class: '@mortise/core#QueueRunner'
    factory: ./src/services.ts#createQueueRunner
    arguments: ['@queue', '@plugin.manager.queue_worker', '@logger.factory', '@service_container']
  cron:
    class: ./src/services.ts#Cron
    arguments: ['@service_container']

  # Language
  language_manager:
    class: ./src/services.ts#LanguageManager
  string_translation:
    class: ./src/services.ts#StringTranslation
    arguments: ['@language_manager', !tagged_iterator string_translator]

  # The rest
  logger.factory:
    class: ./src/services.ts#LoggerFactory
    arguments: ['@logger.stream', !tagged_iterator logger]
  logger.channel_base:
    abstract: true
    factory: ['@logger.factory', 'get']
  http_client:
    class: ./src/services.ts#HttpClient
    arguments: [!tagged_iterator http_client_middleware, '%http_client.timeout%']
  process:
    class: ./src/services.ts#ProcessRunner
  file.mime_type.guesser:
    class: ./src/services.ts#MimeTypeGuesser
  datetime.time:
    class: ./src/services.ts#Time
    arguments: ['@request_stack']
