name: Product Import
type: module
description: Imports products from a CSV file or a JSON API, writing only what has changed.
package: Commerce
dependencies: [batch, entity, form, product, system]
concurrent: true
