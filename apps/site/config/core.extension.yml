module: {}
