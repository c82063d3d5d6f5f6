administer users:
  title: Administer accounts
  description: Add, edit, block and delete accounts. This includes setting their passwords and creating API tokens for them, and so reading and doing all that they may.
  restrict access: true
administer permissions:
  title: Administer roles and permissions
  restrict access: true
access user profiles:
  title: View the pages of other accounts
use api tokens:
  title: Create API tokens for their own account
