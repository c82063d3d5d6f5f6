name: Node
type: module
description: Adds content types, node pages, revisions and a front page.
package: Core
dependencies: [entity, form, system, user]
concurrent: true
