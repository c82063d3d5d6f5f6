row_limit: 1000
level: info
