sources:
  - name: meta
    description: What the warehouse records about itself.
    tables:
      - name: warehouse
        description: One row.
        columns:
          - {name: format_version, data_type: integer, description: "Version of the stored layout of raw, inputs and meta."}
          - {name: model_version, data_type: varchar, description: "Hash of the dbt project that built the models."}

      - name: built_surveys
        description: One row per survey whose models are built.
        columns:
          - {name: survey_id, data_type: varchar, description: "The survey."}
          - {name: fingerprint, data_type: varchar, description: "Hash of the file, settings, inputs and models that it was built from."}
      - name: check_results
        description: One row per expectation and survey or input, from its latest run.
        columns:
          - {name: survey_id, data_type: varchar, description: "The survey; null for a check of imported inputs."}
          - {name: suite, data_type: varchar, description: "What was checked."}
          - {name: check_name, data_type: varchar, description: "Name of the rule within the suite."}
          - {name: rule, data_type: varchar, description: "The rule in words."}
          - {name: severity, data_type: varchar, description: "error or warning."}
          - {name: result, data_type: varchar, description: "passed, warning, failed or crashed."}
          - {name: unexpected_rows, data_type: bigint, description: "Rows that break the rule."}
          - {name: checked_rows, data_type: bigint, description: "Rows that were checked."}
          - {name: observed, data_type: varchar, description: "What was found, in words."}
