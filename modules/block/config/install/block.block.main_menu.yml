plugin: menu
region: header
weight: 0
label: Main menu
settings:
  menu: main
