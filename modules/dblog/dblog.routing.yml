dblog.overview:
  path: /admin/reports/dblog
  methods: [GET]
  defaults: { _controller: ./src/LogController.ts::overview, _title: Log }
  requirements: { _permission: access log, _module_dependencies: user }
  options: { _admin_route: true }
