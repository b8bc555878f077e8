# `make site` builds the manual into site/. It is strict: any warning below fails the build.
site_name: Fertility warehouse
strict: true
use_directory_urls: false  # So that the pages open from a folder, with no server.

validation:
  omitted_files: warn
  absolute_links: warn
  unrecognized_links: warn
  anchors: warn

theme:
  name: readthedocs
  highlightjs: false  # It would be fetched from the network.
  navigation_depth: 3
extra_css: [site.css]

markdown_extensions:
  - pymdownx.superfences
  - toc: {permalink: true, toc_depth: 3}

hooks: [scripts/reference_pages.py]

plugins:
  - search
  - mkdocstrings:
      handlers:
        python:
          paths: [ingest]
          options:
            heading_level: 3
            merge_init_into_class: true
            members_order: source
            separate_signature: true
            show_labels: false
            show_root_full_path: false
            show_root_heading: true
            show_signature_annotations: true
            show_source: false
            signature_crossrefs: true
            filters: ["!^_"]

nav:
  - Start:
      - README.md
      - tutorial.md
      - glossary.md
  - Tasks:
      - loading.md
      - refused.md
      - checking.md
      - tables.md
      - breakdowns.md
      - comparing.md
      - inputs.md
      - studies.md
      - planning.md
      - countries.md
      - cost-analysis.md
      - report.md
      - maps.md
      - sharing.md
      - bi.md
      - python.md
      - dbt.md
      - upkeep.md
  - How files are read:
      - files.md
      - surveys.md
      - extracts.md
  - Methods:
      - methods.md
      - indicators.md
      - histories.md
      - projections.md
      - plan-method.md
      - hiv.md
      - base-data.md
      - costs.md
      - validation.md
      - demo.md
  - Reference:
      - reference/commands.md
      - reference/marts.md
      - reference/indicators.md
      - reference/microdata.md
      - reference/inputs.md
      - reference/python.md
  - Development:
      - architecture.md
      - speed.md
