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
    target_bundles: { type: array, items: { type: string } }
    settings: { type: object }
