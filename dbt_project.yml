name: fertility_warehouse
version: "0.1.0"
profile: fertility_warehouse
require-dbt-version: ">=1.11.0"

test-paths: [tests/dbt]

flags:
  send_anonymous_usage_stats: false

on-run-start:
  - "{{ require_own_materializations() }}{{ create_missing_sources() }}"
on-run-end:
  - "{{ record_built_surveys(results) }}{{ drop_scratch() }}"

seeds:
  fertility_warehouse:
    +docs: {node_color: saddlebrown}

# Unit tests are for work on this project: `dbt test` in another would find no scratch tables.
unit_tests:
  fertility_warehouse:
    +enabled: "{{ ('fertility_scratch' in target.attach | string) | as_bool }}"

# A tag names the pipeline that `fertility` reruns when its surveys or inputs change.
# A pipeline reads only the stored tables of those before it: scratch tables last for one run.
# The materializations `scratch` and `by_survey` are explained in macros/project.
models:
  fertility_warehouse:
    staging:
      +docs: {node_color: gray}
      +materialized: ephemeral
      inputs:
        +materialized: view
    microdata:
      +docs: {node_color: purple}
      +materialized: by_survey
      +tags: [surveys]
      +access: public
      +contract: {enforced: true}
      +persist_docs: {relation: true, columns: true}
    intermediate:
      +materialized: ephemeral
      breakdowns:
        +tags: [surveys]
      fertility:
        +tags: [surveys]
      determinants:
        +tags: [surveys]
      indicators:
        +tags: [surveys]
      family_planning:
        +tags: [family_planning]
      population:
        +tags: [population]
    marts:
      +docs: {node_color: chocolate}
      +materialized: table
      +access: public
      +contract: {enforced: true}
      +persist_docs: {relation: true, columns: true}
      fertility:
        +materialized: by_survey
        +tags: [surveys]
      indicators:
        +materialized: by_survey
        +tags: [surveys]
      determinants:
        +materialized: view
      family_planning:
        +tags: [family_planning]
      population:
        +tags: [population]
