system.site:
  type: object
  additionalProperties: false
  required: [name]
  properties:
    name: { type: string }
    slogan: { type: string }
    mail: { type: string, description: The sender of the site's mail. }
    page:
      type: object
      additionalProperties: false
      properties:
        front: { type: string, description: 'The path that / shows, or nothing for the default.' }
