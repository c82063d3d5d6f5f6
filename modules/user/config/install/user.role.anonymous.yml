label: Anonymous
weight: -20
permissions:
  - access content
