services:
  product_import.importer:
    class: ./src/Importer.ts
    arguments: ['@batch', '@config.factory', '@product_import.staging']
  product_import.staging:
    class: ./src/Staging.ts
    arguments: ['@database']
  product_import.finder:
    class: ./src/ProductFinder.ts
    arguments: ['@entity_type.manager', '@product_import.writer']
  product_import.writer:
    class: ./src/ProductWriter.ts
    arguments: ['@entity_type.manager']

  product_import.reader:
    class: ./src/Reader/SourceReader.ts
    arguments: ['@product_import.reader.csv', '@product_import.reader.json']
  product_import.reader.csv:
    class: ./src/Reader/CsvReader.ts
  product_import.reader.json:
    class: ./src/Reader/JsonApiReader.ts
    arguments: ['@http_client', '@config.factory']

  # Change detection, which nothing above knows of.
  product_import.observer:
    class: ./src/EventSubscriber/ChangeObserver.ts
    arguments: ['@keyvalue', '@entity_type.manager']
    tags: [{ name: event_subscriber }]
  product_import.recorder:
    class: ./src/EventSubscriber/ChangeRecorder.ts
    arguments: ['@keyvalue']
    tags: [{ name: event_subscriber }]
