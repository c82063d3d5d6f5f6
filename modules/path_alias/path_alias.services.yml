parameters:
  # The entity types that get the field `path`.
  path_alias.entity_types: [node]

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
      ['@path_alias.repository', '@path_alias.prefix_list', '@language_manager', '@cache.data', '@datetime.time']
    tags: [{ name: event_subscriber }, { name: needs_destruction }]
  path_alias.path_processor:
    class: ./src/AliasPathProcessor.ts
    arguments: ['@path_alias.manager']
    tags: [{ name: path_processor_inbound, priority: 100 }, { name: path_processor_outbound, priority: 300 }]
