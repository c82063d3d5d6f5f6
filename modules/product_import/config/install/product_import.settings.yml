store: Default store
currency: USD
columns: {}
api:
  attempts: 4
  retry_delay: 0.5
  timeout: 30
