site_name: Parcel
site_description: A small job queue on top of Postgres
site_url: https://example.com/parcel/
site_dir: dist

nav:
  - index.md
  - jobs.md
  - running.md

theme:
  name: material
  font: false
  features:
    - navigation.instant
  palette:
    - scheme: default
      media: "(prefers-color-scheme: light)"
      primary: teal
      toggle:
        icon: material/weather-night
        name: Switch to dark mode
    - scheme: slate
      media: "(prefers-color-scheme: dark)"
      primary: teal
      toggle:
        icon: material/weather-sunny
        name: Switch to light mode

markdown_extensions:
  - admonition
  - pymdownx.details
  - pymdownx.highlight
  - pymdownx.tabbed:
      alternate_style: true
  - pymdownx.superfences:
      custom_fences:
        - name: mermaid
          class: mermaid
          format: !!python/name:pymdownx.superfences.fence_code_format

hooks:
  - diagrams.py

extra:
  mermaid_press:
    theme: site
    fit: responsive
    viewer: true
    render: !ENV [MERMAID_PRESS_RENDER, auto]
