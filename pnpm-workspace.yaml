packages:
  - packages/*
  - sites/*
  - test/bench

allowBuilds:
  esbuild: true
  # Scripts run under this Node, whatever the machine has.
  node: true
  # The browser engine uses the Chromium that the machine has.
  puppeteer: false
