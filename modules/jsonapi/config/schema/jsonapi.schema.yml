jsonapi.settings:
  type: object
  additionalProperties: false
  required: [max_page_size, max_include_depth, max_includes, max_filters, cors]
  properties:
    max_page_size: { type: integer, minimum: 1 }
    max_include_depth: &count { type: integer, minimum: 0 }
    max_includes: *count
    max_filters: *count
    cors:
      type: object
      additionalProperties: false
      required: [allowed_origins]
      properties:
        allowed_origins: { type: array, items: { type: string }, description: 'Such as https://example.com, or * for all.' }
