name: Admin
type: module
description: Adds pages for content, people, modules, queues and settings.
package: Core
dependencies: [block, entity, form, system, user]
concurrent: true
