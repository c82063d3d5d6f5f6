dblog.settings:
  type: object
  additionalProperties: false
  properties:
    row_limit: { type: integer, minimum: 1 }
    level: { enum: [debug, info, notice, warning, error, critical, alert, emergency] }
