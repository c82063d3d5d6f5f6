name: BullMQ queues
type: module
description: Moves chosen queues to BullMQ on Redis.
package: Core
concurrent: true
