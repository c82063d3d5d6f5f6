packages:
  - packages/*
  - modules/*
  - apps/*

onlyBuiltDependencies:
  - esbuild

updateNotifier: false

# npm installs the root package.json when it is given the repository's git URL, and cannot read "workspace:".
packageExtensions:
  mortise-workspace:
    dependencies:
      '@mortise/cli': workspace:^
      '@mortise/core': workspace:^
      '@mortise/testing': workspace:^

# They come prebuilt, and their scripts would only look for a compiler.
ignoredBuiltDependencies:
  - '@photostructure/sqlite'
  - better-sqlite3
  - msgpackr-extract
