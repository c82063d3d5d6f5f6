name: Path Alias
type: module
description: Gives pages readable addresses.
package: Core
concurrent: true
dependencies: [entity, form]
