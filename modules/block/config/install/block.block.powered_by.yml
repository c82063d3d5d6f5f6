plugin: text
region: footer
weight: 0
settings:
  text: Built with Mortise
