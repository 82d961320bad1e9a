packages:
  - packages/*
  - sites/*
  - test/bench

allowBuilds:
  # Docusaurus needs neither script.
  "@swc/core": false
  core-js: false
  esbuild: true
  # The browser engine uses the Chromium that the machine has.
  puppeteer: false

overrides:
  # pnpm would install this optional peer for the root, and so for `npm start`. The example sites list it themselves.
  mermaid-press>astro: "-"
