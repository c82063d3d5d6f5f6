entity.product.collection:
  path: /admin/products
  methods: [GET]
  defaults: { _entity_list: product, _title: Products }
  requirements: { _permission: administer products }
  options: &admin { _admin_route: true }
entity.product.canonical:
  path: /product/{product}
  methods: [GET]
  defaults: { _entity_view: product }
  requirements: { _entity_access: product.view, product: '\d+' }
  options: { cache: true }
entity.product.edit_form:
  path: /product/{product}/edit
  defaults: { _entity_form: product.edit, _title: Edit product }
  requirements: { _entity_access: product.update, product: '\d+' }
  options: *admin
entity.product.delete_form:
  path: /product/{product}/delete
  defaults: { _entity_form: product.delete }
  requirements: { _entity_access: product.delete, product: '\d+' }
  options: *admin
entity.product_variation.edit_form:
  path: /product/variation/{product_variation}/edit
  defaults: { _entity_form: product_variation.edit, _title: Edit variation }
  requirements: { _entity_access: product_variation.update, product_variation: '\d+' }
  options: *admin
