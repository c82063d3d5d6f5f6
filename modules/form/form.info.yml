name: Form
type: module
description: Builds, validates and submits forms.
package: Core
dependencies: [system]
concurrent: true
