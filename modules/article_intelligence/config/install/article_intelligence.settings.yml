endpoint: ''
