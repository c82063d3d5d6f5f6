access administration pages:
  title: Use the administration pages
access content overview:
  title: View the list of content
administer modules:
  title: Administer modules
  restrict access: true
administer queues:
  title: Administer queues
  restrict access: true
administer site configuration:
  title: Administer site settings
  restrict access: true
access site reports:
  title: View the status and the wiring of the site
  restrict access: true
