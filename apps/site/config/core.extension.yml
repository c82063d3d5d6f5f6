module:
  admin: 0
  article_intelligence: 0
  block: 0
  dblog: 0
  entity: 0
  form: 0
  hello_world: 0
  jsonapi: 0
  mail: 0
  node: 0
  page_cache: 0
  path_alias: 0
  system: 0
  user: 0
