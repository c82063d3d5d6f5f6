block.block.*:
  type: object
  additionalProperties: false
  required: [plugin, region]
  properties:
    plugin: { type: string }
    region: { type: string, description: 'The default theme has toolbar, header, sidebar and footer.' }
    status: { type: boolean }
    weight: { type: number }
    label: { type: string }
    settings: { type: object }
    visibility: { type: object, additionalProperties: { type: [object, 'null'] } }
