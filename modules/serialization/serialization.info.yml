name: Serialization
type: module
description: Turns entities and objects into JSON, XML and YAML, and back.
package: Core
dependencies: [entity]
concurrent: true
