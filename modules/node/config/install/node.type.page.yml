name: Page
description: Lasting content, such as an "About us" page.
promote: false
fields:
  body:
    type: text
    label: Body
