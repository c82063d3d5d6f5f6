name: Entity
type: module
description: Stores, validates and queries content with fields and revisions.
package: Core
concurrent: true
dependencies: [form, system]
