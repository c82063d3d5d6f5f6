name: Entity
type: module
description: Stores, validates and queries content with fields and revisions.
package: Core
dependencies: [form, system]
