link_lifetime: 86400
flood:
  ip_limit: 50
  ip_window: 3600
  user_limit: 5
  user_window: 21600
