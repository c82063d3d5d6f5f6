name: Database Log
type: module
description: Keeps recent log records in the database.
package: Core
dependencies: [system]
concurrent: true
