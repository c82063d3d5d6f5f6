packages:
  - packages/*
  - modules/*
  - apps/*

onlyBuiltDependencies:
  - better-sqlite3
  - esbuild

updateNotifier: false
