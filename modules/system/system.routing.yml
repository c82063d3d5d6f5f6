system.asset:
  path: /assets/{module}/{file}
  methods: [GET]
  defaults:
    _controller: system.assets:serve
  requirements:
    _access: 'TRUE'
