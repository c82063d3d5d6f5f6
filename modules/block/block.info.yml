name: Block
type: module
description: Places blocks in the theme's regions.
package: Core
dependencies: [system]
concurrent: true
