services:
  language_manager:
    class: ./src/ConfigurableLanguageManager.ts
    arguments:
      [
        '@config.factory',
        '@request_stack',
        !service_closure '@locale.translations',
        !service_closure '@locale.prefixes',
      ]
    tags:
      - { name: event_subscriber }
      - { name: path_processor_inbound, priority: 300 }
      - { name: path_processor_outbound, priority: 100 }
  locale.prefixes:
    class: ./src/LanguagePrefixes.ts
    arguments: [!service_closure '@language_manager', '@router.addresses', '@database']
    tags: [{ name: address_claimant }, { name: event_subscriber }]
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
        '@router.addresses',
      ]
    tags: [{ name: string_translator }, { name: event_subscriber }, { name: needs_destruction }]
