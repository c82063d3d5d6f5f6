system.home:
  title: Home
  route_name: <front>
  menu_name: main
  weight: -10
