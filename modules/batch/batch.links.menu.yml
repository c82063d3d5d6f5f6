batch.list:
  title: Batches
  description: Long work, and how far it has got.
  route_name: batch.list
  parent: admin.reports
