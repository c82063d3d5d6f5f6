hello_world.settings:
  type: object
  additionalProperties: false
  required: [salutation]
  properties:
    salutation: { type: string }
