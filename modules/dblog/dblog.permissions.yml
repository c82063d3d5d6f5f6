access log:
  title: View the log
  restrict access: true
