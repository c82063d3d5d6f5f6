name: Page Cache
type: module
description: Answers anonymous visitors from memory.
package: Core
concurrent: true
