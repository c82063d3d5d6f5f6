parameters:
  # The entity types that get the field `path`.
  path_alias.entity_types: [node]
  # How many aliases each process keeps in memory. With more than this, they are loaded as they are needed.
  path_alias.cache_size: 20000

services:
  path_alias.repository:
    class: ./src/AliasRepository.ts
    arguments: ['@database', '@stamps', '@cache_tags.invalidator', '@path_alias.claims']
  path_alias.claims:
    class: ./src/AliasClaims.ts
    arguments: [!service_closure '@path_alias.manager', '@router.addresses']
    tags: [{ name: address_claimant }]
  path_alias.prefix_list:
    class: ./src/AliasPrefixList.ts
    arguments: ['@cache_tags.collector']
  path_alias.manager:
    class: ./src/AliasManager.ts
    arguments:
      ['@path_alias.repository', '@path_alias.prefix_list', '@language_manager', null, null, '%path_alias.cache_size%']
    tags: [{ name: event_subscriber }, { name: needs_destruction }]
  path_alias.preloader:
    class: ./src/AliasPreloader.ts
    arguments: ['@path_alias.manager', '@path_alias.repository', '@router.route_provider', '@language_manager']
    tags: [{ name: event_subscriber }, { name: path_processor_inbound, priority: 400 }]
  path_alias.path_processor:
    class: ./src/AliasPathProcessor.ts
    arguments: ['@path_alias.manager']
    tags: [{ name: path_processor_inbound, priority: 100 }, { name: path_processor_outbound, priority: 300 }]
