plugin: menu
region: toolbar
weight: 0
label: Administration
settings:
  menu: admin
