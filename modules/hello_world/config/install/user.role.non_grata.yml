label: Non grata
weight: 50
permissions: []
