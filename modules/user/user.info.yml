name: User
type: module
description: Adds accounts, roles, permissions, sessions and API tokens.
package: Core
dependencies: [entity, form, system]
concurrent: true
