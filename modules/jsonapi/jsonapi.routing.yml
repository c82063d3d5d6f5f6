# Access is decided for each entity and field, in the controllers.
jsonapi.resource_list:
  path: /jsonapi
  methods: [GET]
  defaults: { _controller: 'jsonapi.reader:index' }
  requirements: &open { _access: 'TRUE' }
  options: &cached { cache: true }
jsonapi.openapi:
  path: /jsonapi/openapi.json
  methods: [GET]
  defaults: { _controller: 'jsonapi.openapi:show' }
  requirements: *open
  options: *cached

jsonapi.collection:
  path: /jsonapi/{type}/{bundle}
  methods: [GET]
  defaults: { _controller: 'jsonapi.reader:collection' }
  requirements: *open
  options: *cached
jsonapi.individual:
  path: /jsonapi/{type}/{bundle}/{uuid}
  methods: [GET]
  defaults: { _controller: 'jsonapi.reader:individual' }
  requirements: *open
  options: *cached
jsonapi.related:
  path: /jsonapi/{type}/{bundle}/{uuid}/{field}
  methods: [GET]
  defaults: { _controller: 'jsonapi.reader:related' }
  requirements: *open
  options: *cached
jsonapi.relationship:
  path: /jsonapi/{type}/{bundle}/{uuid}/relationships/{field}
  methods: [GET]
  defaults: { _controller: 'jsonapi.reader:relationship' }
  requirements: *open
  options: *cached

jsonapi.create:
  path: /jsonapi/{type}/{bundle}
  methods: [POST]
  defaults: { _controller: 'jsonapi.writer:create' }
  requirements: *open
jsonapi.update:
  path: /jsonapi/{type}/{bundle}/{uuid}
  methods: [PATCH]
  defaults: { _controller: 'jsonapi.writer:update' }
  requirements: *open
jsonapi.delete:
  path: /jsonapi/{type}/{bundle}/{uuid}
  methods: [DELETE]
  defaults: { _controller: 'jsonapi.writer:delete' }
  requirements: *open
jsonapi.relationship.change:
  path: /jsonapi/{type}/{bundle}/{uuid}/relationships/{field}
  methods: [POST, PATCH, DELETE]
  defaults: { _controller: 'jsonapi.writer:changeRelationship' }
  requirements: *open
