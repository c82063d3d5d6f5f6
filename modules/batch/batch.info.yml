name: Batch
type: module
description: Runs long work in steps that resume after a crash.
package: Core
dependencies: [form, system, user]
concurrent: true
