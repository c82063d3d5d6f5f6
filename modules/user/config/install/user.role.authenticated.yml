label: Logged in
weight: -10
permissions:
  - access content
