hello_world.hello:
  path: /hello
  defaults:
    _controller: ./src/Controller/HelloWorldController.ts::hello
    _title: Hello
  requirements:
    _permission: access content
