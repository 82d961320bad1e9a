packages:
  - packages/*
  - sites/*

allowBuilds:
  esbuild: true
  # Scripts run under this Node, whatever the machine has.
  node: true
