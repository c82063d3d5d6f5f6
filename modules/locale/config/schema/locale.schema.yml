locale.settings:
  type: object
  additionalProperties: false
  required: [default_language, languages]
  properties:
    default_language: { type: string }
    languages: { type: array, items: { type: string }, description: Empty offers all that have a translation. }
    accept_language: { type: boolean, description: Whether a path without a prefix follows the browser. }
