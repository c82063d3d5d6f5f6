article_intelligence.settings:
  type: object
  additionalProperties: false
  properties:
    endpoint: { type: string, description: Gets each new article as a POST. Empty calls nothing. }
