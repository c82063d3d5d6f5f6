name: System
type: module
description: Renders pages from Liquid templates, with a theme, messages and menus.
package: Core
concurrent: true
