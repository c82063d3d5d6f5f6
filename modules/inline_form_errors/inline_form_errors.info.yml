name: Inline Form Errors
type: module
description: Shows a form's errors beside their fields.
package: Core
dependencies: [form, system]
concurrent: true
