name: Locale
type: module
description: Translates the interface from .po files, in the language of each visitor.
package: Core
concurrent: true
