batch.list:
  path: /admin/reports/batches
  methods: [GET]
  defaults: { _controller: ./src/BatchList.ts::show, _title: Batches }
  requirements: { _permission: administer batches }
  options: { _admin_route: true }
batch.progress:
  path: /batch/{batch}
  defaults: { _form: ./src/ProgressForm.ts }
  requirements: { _user_is_logged_in: 'TRUE' }
  options: { _admin_route: true }
