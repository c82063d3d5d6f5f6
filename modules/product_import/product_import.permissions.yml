import products:
  title: Import products
  description: The site then reads any file or address that they name.
  restrict access: true
