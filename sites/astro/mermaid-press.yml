# The look of every diagram on the site, in light and dark.
theme: ocean
mermaid:
  sequence:
    mirrorActors: false
fit: responsive
viewer: true
