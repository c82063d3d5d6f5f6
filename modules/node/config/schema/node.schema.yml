node.type.*:
  type: object
  additionalProperties: false
  properties:
    name: { type: string }
    description: { type: string }
    translatable: { type: boolean, description: Its nodes can have translations. }
    promote: { type: boolean, description: False keeps it off the front page. }
    fields: { type: [object, 'null'], additionalProperties: { type: object, required: [type], properties: { options: { additionalProperties: { type: string } } } } }
node.settings:
  type: object
  additionalProperties: false
  required: [items_per_page]
  properties:
    items_per_page: { type: integer, minimum: 1, maximum: 1000 }
