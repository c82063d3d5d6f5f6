name: 'JSON:API'
type: module
description: Serves every entity type at /jsonapi.
package: Core
dependencies: [entity, system, user]
concurrent: true
