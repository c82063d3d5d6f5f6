services:
  language_manager:
    class: ./src/ConfigurableLanguageManager.ts
    arguments: ['@config.factory', '@request_stack', !service_closure '@locale.translations']
    tags:
      - { name: event_subscriber }
      - { name: path_processor_inbound, priority: 300 }
      - { name: path_processor_outbound, priority: 100 }
  locale.translations:
    class: ./src/Translations.ts
    arguments:
      [
        '@module_handler',
        '%site.path%',
        '@keyvalue',
        '@database',
        '@stamps',
        '@cache_tags.collector',
        '@cache_tags.invalidator',
      ]
    tags: [{ name: string_translator }, { name: event_subscriber }, { name: needs_destruction }]
