packages:
  - packages/*
  - templates/*

# These ship their binaries as packages, so their install scripts are not needed.
ignoredBuiltDependencies:
  - '@parcel/watcher'
  - '@swc/core'
  - esbuild
  - unrs-resolver
