name: Path Alias
type: module
description: Gives pages readable addresses.
package: Core
dependencies: [entity, form]
