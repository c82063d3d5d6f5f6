administer batches:
  title: View and resume everyone's batches
