plugin: language_switcher
region: footer
weight: -10
label: ''
