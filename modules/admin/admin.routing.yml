admin.index:
  path: /admin
  methods: [GET]
  defaults: { _controller: admin.sections:index, _title: Administration }
  requirements: { _permission: access administration pages }
  options: &admin { _admin_route: true }
admin.config:
  path: /admin/config
  methods: [GET]
  defaults: { _controller: admin.sections:section, _title: Settings }
  requirements: { _permission: access administration pages, _admin_section: admin.config }
  options: *admin
admin.reports:
  path: /admin/reports
  methods: [GET]
  defaults: { _controller: admin.sections:section, _title: Reports }
  requirements: { _permission: access administration pages, _admin_section: admin.reports }
  options: *admin

entity.node.collection:
  path: /admin/content
  methods: [GET]
  defaults: { _controller: ./src/Controller/ListController.ts::content, _title: Content }
  requirements: { _permission: access content overview, _module_dependencies: node }
  options: *admin

entity.user.collection:
  path: /admin/people
  methods: [GET]
  defaults: { _controller: ./src/Controller/ListController.ts::people, _title: People }
  requirements: { _permission: administer users }
  options: *admin
admin.people_add:
  path: /admin/people/create
  defaults: { _entity_form: user.add, _title: Add an account }
  requirements: { _entity_create_access: user }
  options: *admin
admin.roles:
  path: /admin/people/roles
  defaults: { _form: ./src/Form/RolesForm.ts, _title: Roles }
  requirements: { _permission: administer permissions }
  options: *admin
admin.role_delete:
  path: /admin/people/roles/{role}/delete
  defaults: { _form: ./src/Form/RoleDeleteForm.ts }
  requirements: { _permission: administer permissions }
  options: *admin
admin.permissions:
  path: /admin/people/permissions
  defaults: { _form: ./src/Form/PermissionsForm.ts, _title: Permissions }
  requirements: { _permission: administer permissions }
  options: *admin

admin.modules:
  path: /admin/modules
  defaults: { _form: ./src/Form/ModulesForm.ts, _title: Modules }
  requirements: { _permission: administer modules }
  options: *admin
admin.module_uninstall:
  path: /admin/modules/{name}/uninstall
  defaults: { _form: ./src/Form/UninstallForm.ts }
  requirements: { _permission: administer modules }
  options: *admin

admin.queues:
  path: /admin/queues
  defaults: { _form: ./src/Form/QueuesForm.ts, _title: Queues }
  requirements: { _permission: administer queues }
  options: *admin

admin.site_settings:
  path: /admin/config/system/site-information
  defaults: { _form: ./src/Form/SiteSettingsForm.ts, _title: Site settings }
  requirements: { _permission: administer site configuration }
  options: *admin

admin.status:
  path: /admin/reports/status
  defaults: { _form: ./src/Form/StatusForm.ts, _title: Status }
  requirements: { _permission: access site reports }
  options: *admin
admin.wiring_services:
  path: /admin/reports/wiring
  methods: [GET]
  defaults: { _controller: ./src/Controller/WiringController.ts::services, _title: Wiring }
  requirements: { _permission: access site reports }
  options: *admin
admin.wiring_events:
  path: /admin/reports/wiring/events
  methods: [GET]
  defaults: { _controller: ./src/Controller/WiringController.ts::events, _title: Wiring }
  requirements: { _permission: access site reports }
  options: *admin
admin.wiring_routes:
  path: /admin/reports/wiring/routes
  methods: [GET]
  defaults: { _controller: ./src/Controller/WiringController.ts::routes, _title: Wiring }
  requirements: { _permission: access site reports }
  options: *admin
