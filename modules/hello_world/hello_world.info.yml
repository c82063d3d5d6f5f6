name: Hello World
type: module
description: Greets visitors. An example of services, events and access.
package: Examples
dependencies: [user]
concurrent: true
