packages:
  - packages/*
  - e2e
  - e2e/babel-8

# The npm package `node` fetches its binary in an install script.
onlyBuiltDependencies:
  - node

ignoredBuiltDependencies:
  - "@parcel/watcher"
  - "@swc/core"
  - esbuild
  - unrs-resolver
