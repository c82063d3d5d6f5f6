packages:
  - packages/*
  - modules/*
  - apps/*

onlyBuiltDependencies:
  - better-sqlite3
  - esbuild

updateNotifier: false

# npm installs the root package.json when it is given the repository's git URL, and cannot read "workspace:".
packageExtensions:
  mortise-workspace:
    dependencies:
      '@mortise/cli': workspace:^
      '@mortise/core': workspace:^
      '@mortise/testing': workspace:^

ignoredBuiltDependencies:
  - msgpackr-extract
