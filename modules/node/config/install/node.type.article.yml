name: Article
description: News and posts. Published ones are listed on the front page.
promote: true
fields:
  body:
    type: text
    label: Body
