mail.settings:
  type: object
  additionalProperties: false
  required: [directory]
  properties:
    smtp_url: { type: string, description: 'Set it in site.yml, so that its password is never exported.' }
    directory: { type: string, description: Where messages go without an smtp_url. }
