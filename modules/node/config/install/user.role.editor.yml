label: Editor
weight: 0
permissions:
  - access administration pages
  - access content overview
  - create article content
  - create page content
  - delete any article content
  - delete any page content
  - edit any article content
  - edit any page content
  - revert all revisions
  - view all revisions
  - view any unpublished content
