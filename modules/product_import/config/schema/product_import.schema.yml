product_import.settings:
  type: object
  additionalProperties: false
  required: [store, currency, api]
  properties:
    store: { type: string }
    currency: { type: string }
    columns: { type: object, additionalProperties: { type: string }, description: CSV headers by field. }
    api:
      type: object
      additionalProperties: false
      required: [attempts, retry_delay, timeout]
      properties:
        attempts: { type: integer, minimum: 1 }
        retry_delay: { type: number, minimum: 0 }
        timeout: { type: number, minimum: 0 }
