plugin: menu
region: header
weight: 10
label: Account
settings:
  menu: account
