administer products:
  title: Administer products, stores and currencies
