entity.field.*:
  type: object
  additionalProperties: false
  required: [type]
  properties:
    type: { type: string }
    label: { type: string }
    description: { type: string }
    required: { type: boolean }
    multiple: { type: boolean }
    max_values: { type: integer, minimum: 1 }
    translatable: { type: boolean }
    renamed_from: { type: string }
    default: {}
    unique: { type: boolean }
    case_sensitive: { type: boolean }
    read_only: { type: boolean }
    internal: { type: boolean }
    form: { type: boolean }
    display: { type: boolean }
    weight: { type: number }
    constraints: { type: object, additionalProperties: { type: [object, 'null'] } }
    max_length: { type: integer, minimum: 1 }
    scale: { type: integer, minimum: 0, maximum: 30 }
    min_scale: { type: integer, minimum: 0, maximum: 30 }
    options: { type: object, additionalProperties: { type: string } }
    target_type: { type: string }
    target_types: { type: array, items: { type: string } }
    format: { type: string }
    target_bundles: { type: array, items: { type: string } }
    settings: { type: object }
entity.html_format.*:
  type: object
  additionalProperties: false
  required: [elements]
  properties:
    label: { type: string }
    elements:
      type: object
      description: The allowed elements, each with a list of its allowed attributes.
      additionalProperties: { type: [array, 'null'], items: { type: string } }
    schemes: { type: array, items: { type: string }, description: What an address may start with. }
entity.settings:
  type: object
  additionalProperties: false
  properties:
    query_time_limit: { type: number, minimum: 0, description: The seconds that a query may take during a request. 0 is no limit. }
    keep_revisions: { type: integer, minimum: 0, description: How many revisions of each language cron keeps. 0 keeps all. }
