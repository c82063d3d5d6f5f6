access content:
  title: View published content
