admin.content:
  {
    title: Content,
    description: 'Find, edit and delete content.',
    route_name: entity.node.collection,
    menu_name: admin,
    weight: -50,
  }
admin.people:
  {
    title: People,
    description: 'Accounts, roles and permissions.',
    route_name: entity.user.collection,
    menu_name: admin,
    weight: -30,
  }
admin.modules:
  {
    title: Modules,
    description: Turn parts of the site on and off.,
    route_name: admin.modules,
    menu_name: admin,
    weight: -20,
  }
admin.queues:
  {
    title: Queues,
    description: Work that is waiting or has failed.,
    route_name: admin.queues,
    menu_name: admin,
    weight: -10,
  }
admin.config:
  {
    title: Settings,
    description: How the site and its modules behave.,
    route_name: admin.config,
    menu_name: admin,
    weight: 10,
  }
admin.reports:
  {
    title: Reports,
    description: 'The log, the status and the wiring.',
    route_name: admin.reports,
    menu_name: admin,
    weight: 20,
  }

admin.site_settings:
  {
    title: Site settings,
    description: 'The name, the slogan and the front page.',
    route_name: admin.site_settings,
    parent: admin.config,
  }
admin.status:
  {
    title: Status,
    description: 'Versions, cron, and what needs attention.',
    route_name: admin.status,
    parent: admin.reports,
    weight: -10,
  }
admin.wiring:
  {
    title: Wiring,
    description: 'Which module made or changed each service, listener and route.',
    route_name: admin.wiring_services,
    parent: admin.reports,
    weight: 10,
  }
