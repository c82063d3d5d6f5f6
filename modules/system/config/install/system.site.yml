name: Mortise
slogan: ''
mail: ''
page:
  front: ''
