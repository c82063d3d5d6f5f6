dblog.overview:
  title: Log
  description: What the site has done lately, and what went wrong.
  route_name: dblog.overview
  parent: admin.reports
