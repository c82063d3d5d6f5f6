label: Administrator
weight: 100
is_admin: true
permissions: []
