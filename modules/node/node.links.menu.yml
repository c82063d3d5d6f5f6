node.add_page: { title: Add content, route_name: node.add_page, menu_name: admin, weight: -45 }
