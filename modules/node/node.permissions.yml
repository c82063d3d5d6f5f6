administer nodes:
  title: Administer content
  description: View, edit and delete all content, and change its author and date.
  restrict access: true
view own unpublished content:
  title: View their own drafts
view any unpublished content:
  title: View all drafts
view all revisions:
  title: View the history of content
  description: It holds what was once a draft.
revert all revisions:
  title: Revert content that they may edit
permission_callbacks:
  - ./src/NodePermissions.ts::byType
