node.front:
  path: /node
  methods: [GET]
  defaults: { _controller: ./src/NodeController.ts::front }
  requirements: { _permission: access content }
  options: { cache: true, front_page: true }
node.add_page:
  path: /node/add
  methods: [GET]
  defaults: { _controller: ./src/NodeController.ts::addPage, _title: Add content }
  requirements: { _entity_create_access: node }
  options: { _admin_route: true }
node.add:
  path: /node/add/{node_type}
  defaults: { _entity_form: node.add }
  requirements: { _entity_create_access: 'node:{node_type}' }
  options: { _admin_route: true }

entity.node.canonical:
  path: /node/{node}
  methods: [GET]
  defaults: { _entity_view: node }
  requirements: { _entity_access: node.view, node: '\d+' }
  options: { cache: true }
entity.node.edit_form:
  path: /node/{node}/edit
  defaults: { _entity_form: node.edit }
  requirements: { _entity_access: node.update, node: '\d+' }
  options: { _admin_route: true }
entity.node.delete_form:
  path: /node/{node}/delete
  defaults: { _entity_form: node.delete }
  requirements: { _entity_access: node.delete, node: '\d+' }
  options: { _admin_route: true }
entity.node.version_history:
  path: /node/{node}/revisions
  methods: [GET]
  defaults: { _controller: ./src/RevisionController.ts::history }
  requirements: { _entity_access: node.view revisions, node: '\d+' }
  options: { _admin_route: true }
entity.node.revision:
  path: /node/{node}/revisions/{revision}/view
  methods: [GET]
  defaults: { _controller: ./src/RevisionController.ts::view }
  requirements: { _entity_access: node.view revisions, node: '\d+', revision: '\d+' }
node.revision_revert_confirm:
  path: /node/{node}/revisions/{revision}/revert
  defaults: { _form: ./src/Form/RevertForm.ts }
  requirements: { _entity_access: node.revert, node: '\d+', revision: '\d+' }
  options: { _admin_route: true }
