name: Article Intelligence
type: module
description: Sends new articles to an endpoint. An example of hooks and queues.
package: Examples
dependencies: [entity, node]
concurrent: true
