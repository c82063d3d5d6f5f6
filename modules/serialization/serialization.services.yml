services:
  serializer:
    class: ./src/Serializer.ts
    arguments: [!tagged_iterator normalizer, !tagged_iterator { tag: encoder, index_by: format }]

  serializer.normalizer.entity:
    class: ./src/Normalizer/EntityNormalizer.ts
    arguments: ['@entity_type.manager', '@entity.access']
    tags: [{ name: normalizer, priority: -10 }]
  serializer.normalizer.date:
    class: ./src/Normalizer/DateNormalizer.ts
    tags: [{ name: normalizer, priority: -10 }]
  serializer.normalizer.object:
    class: ./src/Normalizer/ObjectNormalizer.ts
    tags: [{ name: normalizer, priority: -100 }]

  serializer.encoder.json:
    class: ./src/Encoder/JsonEncoder.ts
    tags: [{ name: encoder, format: json }]
  serializer.encoder.xml:
    class: ./src/Encoder/XmlEncoder.ts
    tags: [{ name: encoder, format: xml }]
  serializer.encoder.yaml:
    class: ./src/Encoder/YamlEncoder.ts
    tags: [{ name: encoder, format: yaml }]

  serialization.entity_routes:
    class: ./src/EntityFormats.ts
    arguments: ['@serializer', '@entity.access']
    tags: [{ name: event_subscriber }]
  serialization.error_formats:
    class: ./src/ErrorFormats.ts
    arguments: ['@serializer']
    tags: [{ name: event_subscriber }]
