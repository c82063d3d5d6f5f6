# The build adds the services that outlive it: site, settings, database, stamps and module_installer,
# and for core's own use build_info, config.storage and logger.stream.

parameters:
  # Seconds, for a call that names no timeout of its own.
  http_client.timeout: 30

services:
  event_dispatcher:
    class: ./src/build/site-dispatcher.ts#SiteDispatcher
    arguments: ['@service_container']
  module_handler:
    class: ./src/modules/module-handler.ts#ModuleHandler
    arguments: ['@build_info', '@event_dispatcher', '@service_container']
  class_resolver:
    class: ./src/plugin/class-resolver.ts#ClassResolver
    arguments: ['@build_info', '@service_container']
  destructor:
    class: ./src/build/destructor.ts#Destructor
    arguments: ['@service_container']
  wiring:
    class: ./src/build/wiring.ts#Wiring
    arguments: ['@build_info', '@event_dispatcher', '@router.route_provider']

  # Requests
  request_stack:
    class: '@mortise/core#RequestStack'
  http_kernel:
    class: '@mortise/core#HttpKernel'
    factory: ./src/http/create-kernel.ts#createKernel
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
    class: ./src/render/main-content-view-subscriber.ts#MainContentViewSubscriber
    tags: [{ name: event_subscriber }]
  main_content_renderer.html:
    class: ./src/render/main-content-renderers.ts#HtmlRenderer
    arguments: ['@title_resolver']
    tags: [{ name: render.main_content_renderer, format: html }]
  main_content_renderer.json:
    class: ./src/render/main-content-renderers.ts#JsonRenderer
    arguments: ['@title_resolver']
    tags: [{ name: render.main_content_renderer, format: json }]

  # Routing
  router.builder:
    class: ./src/routing/router-builder.ts#RouterBuilder
    arguments:
      ['@build_info', '@event_dispatcher', '@class_resolver', '@router.callables', '@router.route_provider', '@stamps']
  router.route_provider:
    class: ./src/routing/route-provider.ts#RouteProvider
    arguments: ['@access_manager', '@paramconverter_manager', !tagged_iterator path_processor_inbound]
    tags: [{ name: event_subscriber }]
  router.callables:
    class: ./src/routing/route-callables.ts#RouteCallables
    arguments: ['@class_resolver']
    public: false
    tags: [{ name: access_check, applies_to: _custom_access }]
  access_manager:
    class: ./src/libraries.ts#AccessManager
    public: false
  paramconverter_manager:
    class: ./src/libraries.ts#ParamConverterManager
    arguments: [!tagged_iterator paramconverter]
    public: false
  url_generator:
    class: '@mortise/core#UrlGenerator'
    factory: ./src/routing/create-url-generator.ts#createUrlGenerator
    arguments:
      - '@router.route_provider'
      - '@request_stack'
      - '@settings'
      - !tagged_iterator path_processor_outbound
      - !tagged_iterator route_processor_outbound
  current_route_match:
    class: ./src/routing/current-route-match.ts#CurrentRouteMatch
    arguments: ['@request_stack']
  title_resolver:
    class: ./src/routing/title-resolver.ts#TitleResolver
    arguments: ['@router.callables']

  # Storage
  config.factory:
    class: ./src/config/config-factory.ts#ConfigFactory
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
    class: ./src/storage/key-value.ts#KeyValueFactory
    arguments: ['@database']
  state:
    factory: ['@keyvalue', 'get']
    arguments: [state]
  lock:
    class: ./src/storage/lock.ts#Lock
    arguments: ['@database']

  # Caches
  cache_factory:
    class: ./src/cache/cache-factory.ts#CacheFactory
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
    class: ./src/cache/cache-tags-invalidator.ts#CacheTagsInvalidator
    arguments: ['@database', '@stamps', !tagged_iterator cache_tags_invalidator]
  cache_tags.collector:
    class: ./src/cache/cache-tag-collector.ts#CacheTagCollector
    arguments: ['@request_stack']

  # Plugins
  default_plugin_manager:
    abstract: true
    class: ./src/plugin/plugin-manager.ts#PluginManager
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
    factory: ./src/cron/create-queue-factory.ts#createQueueFactory
    arguments: ['@queue.database']
  queue.database:
    class: ./src/libraries.ts#DatabaseQueueBackend
    arguments: ['@database']
  queue.runner:
    class: '@mortise/core#QueueRunner'
    factory: ./src/cron/create-queue-runner.ts#createQueueRunner
    arguments: ['@queue', '@plugin.manager.queue_worker', '@logger.factory', '@service_container']
  cron:
    class: ./src/cron/cron.ts#Cron
    arguments: ['@service_container']

  # Language
  language_manager:
    class: ./src/language/language-manager.ts#LanguageManager
  string_translation:
    class: ./src/language/string-translation.ts#StringTranslation
    arguments: ['@language_manager', !tagged_iterator string_translator]

  # The rest
  logger.factory:
    class: ./src/log/logger-factory.ts#LoggerFactory
    arguments: ['@logger.stream', !tagged_iterator logger]
  logger.channel_base:
    abstract: true
    factory: ['@logger.factory', 'get']
  http_client:
    class: ./src/http/http-client.ts#HttpClient
    arguments: [!tagged_iterator http_client_middleware, '%http_client.timeout%']
  process:
    class: ./src/system/process-runner.ts#ProcessRunner
  file.mime_type.guesser:
    class: ./src/system/mime-type-guesser.ts#MimeTypeGuesser
  datetime.time:
    class: ./src/http/time.ts#Time
    arguments: ['@request_stack']
