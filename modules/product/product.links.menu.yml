product.list:
  { title: Products, description: The catalogue., route_name: entity.product.collection, menu_name: admin, weight: -40 }
