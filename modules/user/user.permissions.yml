administer users:
  title: Administer accounts
  description: Add, edit, block and delete any account.
  restrict access: true
administer permissions:
  title: Administer roles and permissions
  restrict access: true
access user profiles:
  title: View the pages of other accounts
use api tokens:
  title: Create API tokens for their own account
