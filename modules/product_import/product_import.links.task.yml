product_import.form: { title: Import, route_name: product_import.form, base_route: entity.product.collection }
