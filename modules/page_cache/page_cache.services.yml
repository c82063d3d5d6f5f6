parameters:
  # How much memory the pages may take in each process.
  page_cache.max_bytes: 33554432

services:
  page_cache.store:
    class: ./src/PageStore.ts
    arguments: ['%page_cache.max_bytes%']
    tags: [{ name: cache_tags_invalidator }, { name: event_subscriber }]
  http_middleware.page_cache:
    class: ./src/PageCache.ts
    arguments: ['@page_cache.store', '@cache_tags.collector']
    tags: [{ name: http_middleware, priority: 200 }]
