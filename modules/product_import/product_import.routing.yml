product_import.form:
  path: /admin/products/import
  defaults: { _form: ./src/ImportForm.ts, _title: Import products }
  requirements: { _permission: import products }
  options: { _admin_route: true }
