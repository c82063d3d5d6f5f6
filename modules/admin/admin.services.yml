services:
  admin.sections:
    class: ./src/Controller/SectionController.ts
    arguments: ['@menu.links', '@renderer']
    tags: [{ name: access_check, applies_to: _admin_section }]
