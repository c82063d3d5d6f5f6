product.view: { title: View, route_name: entity.product.canonical, base_route: entity.product.canonical }
product.edit: { title: Edit, route_name: entity.product.edit_form, base_route: entity.product.canonical }
product.delete: { title: Delete, route_name: entity.product.delete_form, base_route: entity.product.canonical }
product.list: { title: Products, route_name: entity.product.collection, base_route: entity.product.collection }
