name: Product
type: module
description: Adds stores, currencies, products and their variations.
package: Commerce
dependencies: [entity, system, user]
concurrent: true
