max_page_size: 50
max_include_depth: 4
max_includes: 20
max_filters: 32
cors:
  allowed_origins: []
